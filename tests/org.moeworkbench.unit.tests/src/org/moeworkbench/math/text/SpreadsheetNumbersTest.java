package org.moeworkbench.math.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.math.InputException;

/** Numbers in the forms of English, German, French and Swiss spreadsheets. */
class SpreadsheetNumbersTest {
  private static String plain(String cell, String beside) {
    return new SpreadsheetNumbers(List.of(cell, beside)).plain(cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,5 | 2 | 1.5",
        "0,125 kg | 2 | 0.125 kg",
        "1,250.50 | 2 | 1250.50",
        "1.250,50 | 2 | 1250.50",
        "1 250 000 | 2 | 1250000",
        "1'250 | 2 | 1250",
        "1,250 | 0.5 | 1250",
        "1,250 | 0,5 | 1.250",
        "1.250 | 0,5 | 1250",
        "1.250 | 2 | 1.250",
        "€90k | 2 | 90 k€",
        "-$1,250,000 | 2 | -1250000 $",
        ">= 7,5 h | 2 | >= 7.5 h",
        "1,5E+03 | 2 | 1.5E+03",
        "normal(1,250) | 2 | normal(1,250)",
        "1,2,3 | 2 | 1,2,3",
        "21.12.2026 | 2 | 21.12.2026",
        "5 1/s | 2 | 5 1/s"
      })
  void aNumberIsReadAsItsSheetMeantIt(String cell, String beside, String expected) {
    assertEquals(expected, plain(cell, beside));
  }

  @Test
  void aMarkThatNothingSettlesIsNamed() {
    assertEquals(
        "'1,250' may mean 1250 or 1.250; write the one that is meant",
        assertThrows(InputException.class, () -> plain("1,250", "7")).getMessage());
    assertThrows(
        InputException.class, () -> new SpreadsheetNumbers(List.of("0,5", "0.5")).plain("1.250"));
  }
}
