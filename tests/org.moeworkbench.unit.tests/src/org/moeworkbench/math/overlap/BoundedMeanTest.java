package org.moeworkbench.math.overlap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Lower and upper expectations, against values that are worked out by hand. */
class BoundedMeanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ramp(best=10, worst=0) | interval(2, 6) | 0.2 | 0.4 | 0.6",
        "ramp(best=2 h, worst=0 h) | interval(30 min, 1 h) | 0.25 | 0.375 | 0.5",
        "ramp(best=10, worst=0) | interval(3, 3) | 0.3 | 0.3 | 0.3",
        // The peak lies inside, and is a millionth as wide as the interval; its area is √(2π) s.
        "gaussian(0.001, centre=123.456) | interval(0, 1000) | 0 | 0.0000025066282746 | 1",
        // A window includes its ends.
        "window(1, 2) | interval(2, 3) | 0 | 0 | 1",
        ">= 2 | interval(2, 3) | 1 | 1 | 1",
        "abs(ramp(best=0, worst=4)) | interval(-2, 2) | 0.5 | 0.75 | 1",
        "ramp(best=10, worst=0) | belief([0, 2]: 0.5, 5: 0.25, [6, 10]: 0.25) | 0.275 | 0.375 |"
            + " 0.475",
        // The cut is [2α, 8 - 6α].
        "ramp(best=10, worst=0) | fuzzy(0, 2, 8) | 0.1 | 0.3 | 0.5",
        // The cut [2α, 4 - 2α] reaches 3 up to α = ½, where a share (1 - 2α)/(4 - 4α) of it is
        // accepted.
        ">= 3 | fuzzy(0, 2, 4) | 0 | 0.0767132048600137 | 0.5",
        "classes(fishing boat: 1, tanker: 0.5, other: 0) | belief(fishing boat: 0.4, [Tanker,"
            + " other]: 0.6) | 0.4 | 0.55 | 0.7",
        "correct() | belief(E: 0.5, [E, N]: 0.5, truth=E) | 0.5 | 0.75 | 1",
        "ramp(best=10, worst=0) | unknown(uniform(2, 6)) | 0.4 | 0.4 | 0.4",
        "classes(E: 1, N: 0.5) | unknown(classes(E: 0.5, N: 0.5)) | 0.75 | 0.75 | 0.75"
      })
  void hold(String function, String figure, double lower, double moe, double upper) {
    Tree result = Moe.score(function, "--observed", figure).json();
    assertEquals(lower, result.number("lower"), 1e-8);
    assertEquals(moe, result.number("moe"), 1e-8);
    assertEquals(upper, result.number("upper"), 1e-8);
  }

  @Test
  void aDipBetweenTwoUsersPeaksIsFound() {
    Tree result =
        Moe.score(
                "gaussian(1, centre=-2)",
                "--accept",
                "gaussian(1, centre=2)",
                "--observed",
                "interval(-1.3, 1.9)")
            .json();
    assertEquals(Math.exp(-2), result.number("lower"), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "interval(3, 1) | swap them",
        "interval([0, 0], [1, 1]) | not a vector",
        "interval(0, 1, axes=[a]) | joint distribution",
        "fuzzy(1, 3, 2) | rising order",
        "fuzzy(1, 2) | lacks high",
        "belief([0, 1]: 0.6, [1, 2]: 0.6) | sum to 1",
        "belief([0, 1, 2]: 1) | two ends",
        "unknown(interval(0, 1)) | leave unknown out",
        "unknown | interval(low, high)"
      })
  void nonsenseIsRefused(String figure, String cause) {
    Moe.score("gaussian(1)", "--observed", figure).refuses(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interval(0, 1)", "unknown(normal(0, 1))"})
  void whereTheyAreNotDefinedTheyAreRefused(String figure) {
    Moe.score("gaussian(1)", "--observed", figure, "--observed", "normal(0, 1)")
        .refuses("fusion is not defined");
    Moe.score("gaussian(1)", "--observed", figure, "--reference-error", "normal(0, 1)")
        .refuses("reference error");
    Moe.score("gaussian(1)", "--observed", "0", "--reference-error", figure)
        .refuses("a reference error is a distribution");
    Moe.score("window(0, 2)", "--observed", figure, "--coverage").refuses("coverage");
  }
}
