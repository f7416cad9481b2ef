package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.service.Services;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.spi.RecordingFormat;

/** Opens a data file by what it holds, not by its name: each installed format is asked in turn. */
public final class DataFormats {
  private static final Comparator<RecordingFormat> PLUG_INS_FIRST =
      Comparator.comparingInt(
              (RecordingFormat format) ->
                  format instanceof BuiltInFormat own ? own.recognition().ordinal() : -1)
          .thenComparing(RecordingFormat::name);

  private DataFormats() {}

  /** Opens a file. A workbook's path may end in {@code #sheet}. */
  public static FormattedTable open(Path path, TableHints hints) {
    return open(path, hints, Services.all(RecordingFormat.class));
  }

  static FormattedTable open(Path path, TableHints hints, List<RecordingFormat> formats) {
    try {
      OfferedFile file = new OfferedFile(path, hints);
      for (RecordingFormat format : formats.stream().sorted(PLUG_INS_FIRST).toList()) {
        // A format that the user names is one of those with no mark of their own.
        if (!hints.format().isEmpty()
            && format instanceof BuiltInFormat own
            && own.recognition() == BuiltInFormat.Recognition.MARKED_LINES) {
          continue;
        }
        Optional<FormattedTable> table =
            format instanceof BuiltInFormat own
                ? own.table(file)
                : ofPlugIn(format, file).map(FormattedTable::new);
        if (table.isPresent()) {
          return table.get();
        }
      }
      throw new InputException(path + ": no installed format can read it");
    } catch (IOException e) {
      throw FileFaults.reading(Workbook.file(path), e);
    }
  }

  private static Optional<Table> ofPlugIn(RecordingFormat format, OfferedFile file)
      throws IOException {
    String name = file.path().toString();
    try {
      return format.open(file).map(table -> new PluginTable(name, format.name(), table));
    } catch (InputException e) {
      throw e.at(name);
    } catch (RuntimeException | LinkageError e) {
      throw PluginTable.failure(name, format.name(), e);
    }
  }
}
