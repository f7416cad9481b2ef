package org.moeworkbench.engine.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.math.InputException;

/**
 * What a run's folder holds, as a value that can travel. Paths are relative, with slashes.
 *
 * @param folders those within it
 */
record FolderContent(List<String> folders, Map<String, byte[]> files) {
  private static final long MOST_BYTES = 128L << 20;

  /** Reads a folder. A link to a file counts as the file, and other links are left out. */
  static FolderContent of(Path folder) throws IOException {
    FolderContent content = new FolderContent(new ArrayList<>(), new TreeMap<>());
    if (!Files.isDirectory(folder)) {
      return content;
    }
    long size = 0;
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.toList()) {
        String name = folder.relativize(path).toString().replace(File.separatorChar, '/');
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          content.folders.add(name);
        } else if (Files.isRegularFile(path)) {
          size += Files.size(path);
          InputException.require(
              size <= MOST_BYTES,
              "left more in its folder than the "
                  + (MOST_BYTES >> 20)
                  + " MB that a worker sends back; have it delete its working files");
          content.files.put(name, Files.readAllBytes(path));
        }
      }
    }
    return content;
  }

  /** Writes it into an empty folder. */
  void writeTo(Path folder) throws IOException {
    for (String name : folders) {
      Files.createDirectories(within(folder, name));
    }
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(within(folder, file.getKey()), file.getValue());
    }
  }

  private static Path within(Path folder, String name) throws IOException {
    Path path = folder.resolve(FileFaults.path(name)).normalize();
    if (!path.startsWith(folder)) {
      throw new IOException(name + " is no name of a file here");
    }
    return path;
  }
}
