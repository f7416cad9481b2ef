package org.moeworkbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.unit.Unit;

/** Each form of function can be dragged, and keeps its form and its unit. */
class FunctionHandlesTest {
  private static FunctionHandles.Move move(String function, String handle) {
    return FunctionHandles.of(function, Unit.METRE, "y").stream()
        .filter(each -> each.name().equals(handle))
        .findFirst()
        .orElseThrow()
        .move();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gaussian(2) | width | 3.04 | gaussian(3)",
        "gaussian(2) | centre | 1 | gaussian(2, centre=1)",
        "cauchy(0.002 km, centre=1) | width | 4 | cauchy(0.003 km, centre=0.001 km)",
        "window(1, 2) | high end | 2.53 | window(1, 2.5)",
        ">= 8 m | low end | 7 | >= 7 m",
        "abs(ramp(best=1, worst=5)) | useless | 4 | abs(ramp(best=1, worst=4))",
        "ramp(worst=1, best=5) | useless | 2 | ramp(best=5, worst=2)",
        "table(0: 100%, 2: 50%, 5: 0) | point 2 | 3 | table(0: 1, 3: 0.25, 5: 0)",
        "window([0, 0], [1, 2], axes=[x, y]) | high end | 3 | window([0, 0], [1, 3], axes=[x, y])",
        "gaussian(cov=[[4, 1], [1, 9]], axes=[x, y]) | width | 6 | gaussian(cov=[[4, 2], [2, 36]],"
            + " centre=[0, 0], axes=[x, y])",
        "classes(E: 0.6, F: 0.3) | F | 0 | classes(E: 1, F: 0.25)",
        "byTruth(E: classes(E: 1, F: 0), F: classes(F: 1)) | E as F | 0 | byTruth(E: classes(E: 1,"
            + " F: 0.25), F: classes(F: 1))"
      })
  void aDragGivesRoundNotation(String function, String handle, double to, String expected) {
    assertEquals(expected, move(function, handle).to(to, 0.251, 0.1));
  }

  @Test
  void aDragNeverTurnsAFunctionRound() {
    assertThrows(
        InputException.class, () -> move("ramp(best=1, worst=5)", "useless").to(0, 0, 0.1));
    assertThrows(InputException.class, () -> move("gaussian(2)", "width").to(-1, 0, 0.1));
  }
}
