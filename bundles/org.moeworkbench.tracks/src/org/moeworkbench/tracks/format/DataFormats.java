package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.io.text.Encodings;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;

/** Opens a data file by what it holds, not by its name. */
public final class DataFormats {

  private DataFormats() {}

  /** Opens a file. A workbook's path may end in {@code #sheet}. */
  public static Table open(Path path, TableHints hints) {
    Path file = Workbook.file(path);
    try {
      byte[] head;
      InputException.require(
          !Files.exists(file) || Files.isDirectory(file) || Files.isRegularFile(file),
          file + ": this is a pipe or a device, which cannot be read twice; save it as a file");
      try (InputStream in = Files.newInputStream(file)) {
        head = in.readNBytes(8);
      }
      if (Encodings.starts(head, 'P', 'K', 3, 4)) {
        return Workbook.open(
            file,
            file.equals(path)
                ? ""
                : path.getFileName()
                    .toString()
                    .substring(file.getFileName().toString().length() + 1),
            hints.expected());
      }
      InputException.require(
          !Encodings.starts(head, 0xD0, 0xCF, 0x11, 0xE0),
          file
              + ": this is an old .xls or a password-protected workbook; save it as plain .xlsx or"
              + " CSV");
      TextFile text = new TextFile(file, Encodings.starts(head, 0x1F, 0x8B), hints.encoding());
      if (hints.format().isEmpty() && RtklibFormat.recognises(text.head())) {
        return RtklibFormat.open(text);
      }
      if (hints.format().isEmpty() && DebriefFormat.recognises(text.head())) {
        return DebriefFormat.open(text);
      }
      return TextLayouts.open(text, hints);
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
  }
}
