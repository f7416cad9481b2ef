package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.io.text.Encodings;
import org.moeworkbench.io.text.TextFile;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingTable;

/** A file as the formats see it. Its text is decoded once, when the first of them asks. */
final class OfferedFile implements RecordingFile {
  private static final int MAGIC_BYTES = 8;

  private final Path path;
  private final String sheet;
  private final TableHints hints;
  private final byte[] magic;
  private @Nullable TextFile text;
  private @Nullable TextLayout layout;
  private @Nullable Table plainTable;

  /** Takes a path that may end in {@code #sheet}. */
  OfferedFile(Path named, TableHints hints) throws IOException {
    this.hints = hints;
    path = Workbook.file(named);
    sheet =
        path.equals(named)
            ? ""
            : named.getFileName().toString().substring(path.getFileName().toString().length() + 1);
    InputException.require(
        !Files.exists(path) || Files.isDirectory(path) || Files.isRegularFile(path),
        path + ": this is a pipe or a device, which cannot be read twice; save it as a file");
    try (InputStream in = Files.newInputStream(path)) {
      magic = in.readNBytes(MAGIC_BYTES);
    }
  }

  @Override
  public Path path() {
    return path;
  }

  /** Returns its bytes, unpacked if it is gzipped. */
  InputStream bytes() throws IOException {
    return TextFile.bytes(path, isGzipped());
  }

  private boolean isGzipped() {
    return startsWith(0x1F, 0x8B);
  }

  private boolean isWorkbook() {
    InputException.require(
        !startsWith(0xD0, 0xCF, 0x11, 0xE0),
        path
            + ": this is an old .xls or a password-protected workbook; save it as plain .xlsx or"
            + " CSV");
    return startsWith('P', 'K', 3, 4);
  }

  /**
   * Returns the layout of its text, if it has no header and is of a format; see {@link
   * TextLayout#isBare}.
   */
  Optional<TextLayout> bare(String format, Predicate<double[]> shape) {
    return isWorkbook() || !layout().isBare(format, shape)
        ? Optional.empty()
        : Optional.of(layout());
  }

  private TextLayout layout() {
    TextLayout known = layout;
    if (known == null) {
      known = new TextLayout(text(), hints);
      layout = known;
    }
    return known;
  }

  /** Returns it as an ordinary table, or refuses a file that is none. */
  Table plainTable() throws IOException {
    Table known = plainTable;
    if (known == null) {
      known = isWorkbook() ? Workbook.open(path, sheet, hints.expected()) : layout().table();
      plainTable = known;
    }
    return known;
  }

  TableHints hints() {
    return hints;
  }

  private boolean startsWith(int... bytes) {
    return Encodings.starts(magic, bytes);
  }

  /** Returns its text, or refuses a file that is none. */
  TextFile text() {
    TextFile known = text;
    if (known == null) {
      try {
        known = new TextFile(path, isGzipped(), hints.encoding());
      } catch (IOException e) {
        throw FileFaults.reading(path, e);
      }
      text = known;
    }
    return known;
  }

  @Override
  public List<String> firstLines() {
    try {
      return isWorkbook() ? List.of() : text().head();
    } catch (InputException e) {
      // If no format takes the file, the last one asks for its text and so gives the reason.
      return List.of();
    }
  }

  @Override
  public RecordingTable lineByLine(List<String> headings, Function<String, List<String>> cells) {
    return new BuiltInTable(
        new LineTable(text(), "text", headings.stream().map(Heading::of).toList(), cells::apply));
  }
}
