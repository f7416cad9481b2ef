package org.moeworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moeworkbench.math.InputException;

/** Blocks to and from a spreadsheet's clipboard. */
class TabbedTextTest {
  @Test
  void aBlockIsReadWhateverItsLineEndsAndQuotes() {
    assertEquals(
        List.of(
            List.of("a", "", "5\" disk"),
            List.of("two lines", "say \"hi\"", ""),
            List.of("", "", ""),
            List.of("\"open", "1 200", "")),
        TabbedText.parse(
            "a\t\t5\" disk\r\n\"two\nlines\"\t\"say \"\"hi\"\"\"\r\r\"open\t1\u00a0200\n"));
  }

  @Test
  void textIsNeverAFormulaAndComesBackWhole() {
    List<List<String>> rows =
        List.of(List.of("=1+1", "-2.5 dB", "-2+A1", "@home", "\"a\" b", ">= 8"));
    assertEquals("'=1+1\t-2.5 dB\t'-2+A1\t'@home\t\"\"\"a\"\" b\"\t>= 8", TabbedText.of(rows));
    assertEquals(rows, TabbedText.parse(TabbedText.of(rows)));
  }

  @Test
  void aHugeBlockIsRefused() {
    assertThrows(InputException.class, () -> TabbedText.parse("1\t2\n".repeat(10_001)));
  }
}
