package org.moeworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Splitting single lines. */
class LineSplitterTest {

  @Test
  void quotesKeepADelimiterInItsCell() {
    assertEquals(List.of("a,b", "", "c"), LineSplitter.split("\"a,b\",, c", ','));
  }

  @Test
  void betweenSpacesAUnitStaysWithItsNameAndATimeWithItsDate() {
    assertEquals(
        List.of("time", "x [km]"), LineSplitter.header("% time  x [km]", LineSplitter.SPACES));
    assertEquals(
        List.of("2025-03-10 14:05:00", "7"),
        LineSplitter.row("2025-03-10 14:05:00 7", LineSplitter.SPACES, 2));
  }
}
