package org.moeworkbench.engine.lots;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/**
 * A worker's copies of a {@link FileParcel}'s files. Under the root they lie as they do on the
 * driver, so relative paths between them hold.
 *
 * @param scratch a folder beside them, in which lots may be made
 */
public record FileMirror(Path root, Path scratch) {
  /** Unpacks a parcel into a new folder within another. */
  static FileMirror unpack(Path archive, Path parent) throws IOException {
    Path own = Files.createTempDirectory(parent, "moe-").toRealPath();
    FileMirror mirror =
        new FileMirror(
            Files.createDirectory(own.resolve("files")),
            Files.createDirectory(own.resolve("scratch")));
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
        ZipEntry entry = Objects.requireNonNull(entries.nextElement());
        Path copy = mirror.at(entry.getName());
        Files.createDirectories(entry.isDirectory() ? copy : copy.getParent());
        if (!entry.isDirectory()) {
          try (InputStream in = zip.getInputStream(entry)) {
            Files.copy(in, copy);
          }
          if (FileParcel.EXECUTABLE.equals(entry.getComment())) {
            copy.toFile().setExecutable(true);
          }
        }
      }
    }
    return mirror;
  }

  /** Returns the copy at a {@linkplain FileParcel#placeOf place}. */
  public Path at(String place) {
    return Path.of(root.toString(), place);
  }

  /**
   * Puts a model, or a part of one, in the folder at a place, so that its paths name the copies.
   */
  public void settle(EObject model, String folder) {
    new ResourceImpl(URI.createFileURI(at(folder).resolve("model.moe").toString()))
        .getContents()
        .add(model);
  }
}
