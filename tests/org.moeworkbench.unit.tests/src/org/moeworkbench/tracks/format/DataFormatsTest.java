package org.moeworkbench.tracks.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.io.table.Table;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingFormat;
import org.moeworkbench.tracks.spi.RecordingTable;

/** How plug-ins' formats are asked, and how their faults are told. */
class DataFormatsTest {

  @TempDir Path folder;

  private record Probe(Function<String, List<String>> cells) implements RecordingFormat {
    @Override
    public String name() {
      return "probe";
    }

    @Override
    public Optional<RecordingTable> open(RecordingFile file) {
      return file.firstLines().contains("PROBE")
          ? Optional.of(
              file.lineByLine(
                  List.of("time", "x [km]"),
                  line -> line.equals("PROBE") ? List.of() : cells.apply(line)))
          : Optional.empty();
    }
  }

  private Table open(String text, Function<String, List<String>> cells) {
    return DataFormats.open(
            Moe.write(folder, "log.txt", text),
            TableHints.NONE,
            List.of(new PlainTableFormat(), new Probe(cells)))
        .table();
  }

  @Test
  void aPlugInIsAskedFirstAndMayDecline() {
    Table table = open("PROBE\n1 2\n", line -> List.of(line.split(" ")));
    assertEquals("probe", table.format());
    assertEquals("km", table.headings().get(1).unit());
    assertEquals(List.of(List.of("1", "2")), table.firstRows(5));
    assertEquals("text parted by commas", open("time,x\n1,2\n", line -> List.of()).format());
  }

  private String fault(Function<String, List<String>> cells) {
    return assertThrows(InputException.class, () -> open("PROBE\n\n1 2\n", cells).firstRows(5))
        .getMessage();
  }

  @Test
  void itsFaultsNameTheirPlaceAndAreNotOurs() {
    assertTrue(
        fault(
                line -> {
                  throw new InputException("no checksum");
                })
            .endsWith("log.txt:3: no checksum"));
    assertTrue(
        fault(line -> List.of("1"))
            .endsWith("log.txt:3: the format 'probe' gave 1 cell for 2 headings"));
    assertTrue(
        fault(line -> List.of(line.substring(99)))
            .contains("the plug-in format 'probe' failed on it"));
  }
}
