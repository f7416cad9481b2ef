package org.moeworkbench.engine.lots;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;

/**
 * The files that travel with some lots. Equal parcels hold the same.
 *
 * @param folder the model's
 * @param carried those whose content the lots need
 * @param named those that need only exist for the model to be valid; they arrive empty
 */
public record FileParcel(Path folder, List<DataFile> carried, List<DataFile> named) {
  /** The comment on the entry of a file that can be started. */
  static final String EXECUTABLE = "executable";

  /** Returns where a file of the driver lies in a worker's {@link FileMirror}. */
  public static String placeOf(Path file) {
    return file.toAbsolutePath()
        .normalize()
        .toString()
        .replace(File.separatorChar, '/')
        .replaceFirst("^/*(?:([A-Za-z]):(?=/))?", "$1");
  }

  /**
   * Writes it as a ZIP file.
   *
   * @throws InputException if a file is no longer as it was planned
   */
  public void pack(Path archive) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry(placeOf(folder) + "/"));
      Map<String, Path> packed = new HashMap<>();
      for (DataFile data : carried) {
        Cancellation.proceed();
        Path file = Workbook.file(data.path());
        Path earlier = packed.putIfAbsent(placeOf(file), file);
        if (earlier == null) {
          ZipEntry entry = new ZipEntry(placeOf(file));
          entry.setComment(Files.isExecutable(file) ? EXECUTABLE : "");
          zip.putNextEntry(entry);
          Files.copy(file, zip);
        } else {
          InputException.require(
              Files.isSameFile(earlier, file),
              earlier
                  + " and "
                  + file
                  + " would be one file on a worker, which has no links; name them without '..'");
        }
        InputException.require(
            data.equals(DataFile.of(data.path())),
            file + " changed while it was being sent to the workers; evaluate again");
      }
      for (DataFile data : named) {
        Path file = Workbook.file(data.path());
        if (packed.putIfAbsent(placeOf(file), file) == null) {
          zip.putNextEntry(new ZipEntry(placeOf(file)));
        }
      }
    }
  }
}
