package org.moeworkbench.tracks.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.io.table.Heading;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.spi.RecordingTable;

/** A plug-in's table as the readers need it, with the plug-in's faults laid at its door. */
record PluginTable(String name, String format, RecordingTable table) implements Table {
  /** Carries a reader's own exception through the plug-in's code. */
  private static final class ReaderFault extends RuntimeException {
    private final RuntimeException fault;

    ReaderFault(RuntimeException fault) {
      this.fault = fault;
    }
  }

  static InputException failure(String file, String format, Throwable cause) {
    return new InputException(
        file
            + ": the plug-in format "
            + Names.quote(format)
            + " failed on it ("
            + cause
            + "); tell the plug-in's maker");
  }

  @Override
  public List<Heading> headings() {
    return table.headings().stream().map(Heading::of).toList();
  }

  @Override
  public void read(Visitor visitor, Consumer<Message> warnings) {
    Cells cells = new Cells();
    int columns = table.headings().size();
    try {
      table.read(
          (line, row) -> {
            InputException.require(
                row.size() == columns,
                name
                    + ":"
                    + line
                    + ": the format "
                    + Names.quote(format)
                    + " gave "
                    + Numbers.count(row.size(), "cell")
                    + " for "
                    + Numbers.count(columns, "heading"));
            cells.set(line, row);
            try {
              return visitor.visit(cells);
            } catch (RuntimeException e) {
              throw new ReaderFault(e);
            }
          });
    } catch (ReaderFault e) {
      throw e.fault;
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IOException e) {
      throw FileFaults.reading(Path.of(name), e);
    } catch (RuntimeException | LinkageError e) {
      throw failure(name, format, e);
    }
  }
}
