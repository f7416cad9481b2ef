package org.moeworkbench.spreadsheet.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.moeworkbench.math.InputException;

/** A range that is typed by itself. */
class TypedCellTest {
  @Test
  void itGivesItsEndsInOrderWithTheirUnits() {
    for (String text : List.of("30-40", "30 to 40", "35 ± 5", "35 +- 5", "40–30")) {
      assertEquals(Optional.of(List.of("30", "40")), TypedCell.range(text), text);
    }
    assertEquals(Optional.of(List.of("1.5 h", "2.5 h")), TypedCell.range("1,5-2,5 h"));
    assertEquals(Optional.of(List.of("50 min", "1 h")), TypedCell.range("1 h to 50 min"));
    assertEquals(Optional.of(List.of("-5", "-2")), TypedCell.range("-5 to -2"));
  }

  @Test
  void theNotationIsNoRange() {
    for (String text :
        List.of(
            "", "-5", "1e-3", "2 s-1", "normal(5, 1)", "interval(-2, -1)", "[1, -2]", "<= -3")) {
      assertEquals(Optional.empty(), TypedCell.range(text), text);
    }
  }

  @Test
  void endsThatAreInDoubtAreRefused() {
    assertThrows(InputException.class, () -> TypedCell.range("35 ± 5%"));
    assertThrows(InputException.class, () -> TypedCell.range("1,250-1,500"));
  }
}
