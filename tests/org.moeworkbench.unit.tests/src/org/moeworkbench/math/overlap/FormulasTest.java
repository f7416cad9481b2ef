package org.moeworkbench.math.overlap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;

/**
 * The formulas of the paper's section 3. Expected values are worked by hand, or by SciPy 1.10 where
 * marked.
 */
class FormulasTest {
  private static double moe(String function, String observed, String more) {
    List<String> options =
        more == null ? List.of() : Stream.of(more.split("&")).map(String::strip).toList();
    return Moe.score(function, "--observed", observed, options).moe();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # (1), and coverage
          window(1, 5)                | uniform(0, 2)          |                | 0.5
          window(1, 5)                | uniform(0, 2)          | --coverage     | 0.25
          window([0, 0], [4, 5])      | uniform([2, 3], [9, 9]) | --coverage    | 0.2
          # (3), (6), (36), and the ends of a window
          gaussian(2)                 | -2                     |                | 0.6065306597126334
          cauchy(2, centre=1)         | [3, 4]                 |                | 0.2
          window(0.1 km, 0.3 km)      | 300 m                  |                | 1
          window(-1, 1)               | normal(1, 0)           |                | 1
          # (8): 3/5, and (17): erf(1/sqrt 2)
          gaussian(3)                 | normal(0, 4)           |                | 0.6
          window(-1, 1)               | normal(0, 1)           |                | 0.6826894921370859
          # (9) to (11): 3/5 on the one common axis
          gaussian(cov=[[9, 1], [1, 7]], axes=[a, b]) | normal([5, 0], cov=[[2, 1], [1, 16]], axes=[c, a]) | | 0.6
          window([0, 0], [1, 1], axes=[a, b])         | uniform([0, 7], [4, 9], axes=[b, c])               | | 0.25
          # (12) to (15), (19)
          table(1: 1, 3: 0)           | discrete(1: 0.25, 2: 0.75) |            | 0.625
          classes(E: 0.6, n: 0.3)     | classes(N: 0.5, e: 0.5) |               | 0.75
          correct()                   | classes(E: 0.33, N: 0.33, F: 0.33, truth=N) | | 0.3333333333333333
          byTruth(F: classes(F: 1), E: classes(E: 2, F: 1)) | classes(E: 0.2, F: 0.8, truth=E) | | 0.6
          abs(ramp(best=1, worst=3))  | samples(-2, 0, 4)      |                | 0.5
          ramp(best=1, worst=0)       | triangular(0, 0, 1)    |                | 0.3333333333333333
          window(0, 2)                | lognormal(median=2, sigma=3) |          | 0.5
          gaussian(3)                 | rayleigh(4)            |                | 0.36
          # (21): variances 32 and 32 fuse to 16
          gaussian(3)                 | normal(-1, cov=[[32]]) | --observed & normal(1, cov=[[32]]) | 0.6
          window(0, 1.5)              | uniform(0, 2)          | --observed & uniform(1, 9)          | 0.5
          window(0, 1.5)              | samples(1, 2, 7)       | --observed & triangular(0, 0, 4)    | 0.6
          window([0, 0], [1.5, 9])    | uniform([0, 0], [2, 2]) | --observed & uniform([1, 1], [3, 3]) | 0.5
          # (22) to (24): values 1, 1/2 and 1/5
          window(0, 9) | 1 | --accept & cauchy(1) & cauchy(0.5)                                 | 0.5666666666666667
          window(0, 9) | 1 | --accept & cauchy(1) & cauchy(0.5) & --order & 2                   | 0.5163977794943222
          window(0, 9) | 1 | --accept & cauchy(1) & cauchy(0.5) & --order & 2 & --weights & 1,2,3 | 0.4472135954999579
          window(0, 9) | 1 | --accept & cauchy(1) & cauchy(0.5) & --order & all & --weights & 1,2,3 | 0.4641588833612779
          # One user's value, exp(-800), underflows; its fourth root does not.
          gaussian(1) | 40 | --accept & window(0, 99) & window(0, 99) & window(0, 99) & --order & all | 1.3838965267367376e-87
          # (28), (33), and method.md's example of the debiased correction
          window(0, 1)                | 0.5                    | --reference-error & uniform(0, 2)    | 0.25
          gaussian(3)                 | [0, 0, 0]              | --reference-error & normal(0, 4)     | 0.216
          gaussian(3)                 | [0, 0]                 | --reference-error & normal([0, 0], cov=[[8, 8], [8, 8]]) | 0.6
          gaussian(1) | normal(0, cov=[[0.89]]) | --reference-error & normal(0, 0.5) & --correction & debiased | 0.7808688094430304
          gaussian(1)                 | 0                      | --reference-error & normal(0, 0.5) & --correction & debiased | 1
          # Units
          gaussian(1 nmi)             | 1.852 km               |                | 0.6065306597126334
          gaussian(cov=[[4 km^2]])    | 2000 m                 |                | 0.6065306597126334
          """)
  void agreeWithHandWorkedValues(String function, String observed, String more, double expected) {
    assertEquals(expected, moe(function, observed, more), 1e-9 * expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          window(0, 1.5)              | [0.5, -0.3, 1]   | --reference-error & normal(0, 0.7)    | 0.4737029804414722 | 1e-8
          window(0, 1.5)              | normal([0.5, -0.3, 1], [0.7, 0.7, 0.70000001]) |         | 0.4737029804414722 | 1e-6
          window(0, 2)                | [1.5, 1]         | --reference-error & normal(0, 0.5)    | 0.603064545291931  | 1e-8
          window([-0.5, -1], [1, 0.5]) | normal([0.2, -0.1], cov=[[1, 0.95], [0.95, 1]]) |       | 0.4532466106896305 | 1e-6
          cauchy(1.3) | normal([0.4, -0.2, 1], cov=[[0.5, 0.1, 0], [0.1, 0.3, 0.05], [0, 0.05, 0.8]]) | | 0.4653907714791304 | 1e-6
          ramp(best=0.5, worst=2)     | [0.8, -0.5]      | --reference-error & uniform(-1, 1)    | 0.5602269571350037 | 1e-6
          cauchy(0.7)                 | rayleigh(1.2)    | --reference-error & uniform(-0.3, 0.5) | 0.2511001396164458 | 1e-8
          gaussian(2) | rayleigh(1.5) | --observed & lognormal(median=2, sigma=0.4) & triangular(0, 1, 4) | 0.6881275736347218 | 1e-8
          gaussian(1) | normal(1, 2)  | --observed & uniform(0, 3) & --reference-error & normal(0, 0.5)   | 0.4423954465476815 | 1e-8
          # A circle that only just cuts a box's corner
          window(0, 1)                | uniform([0.7, 0.7], [10, 10]) |                          | 1.164028080653792e-6 | 1e-10
          """)
  void agreeWithSciPy(
      String function, String observed, String more, double expected, double tolerance) {
    assertEquals(expected, moe(function, observed, more), tolerance);
  }

  @Test
  void aboveThreeDimensionsTheErrorIsReported() {
    // The chi-squared law with five degrees at 4.
    assertEquals(
        0.4505840486472198,
        Moe.score("window(0, 2)", "--observed", "normal([0, 0, 0, 0, 0], 1)")
            .says("quasi-Monte-Carlo", "error")
            .moe(),
        2e-3);
  }

  @Test
  void theResultSaysWhichAxesRemainAndWhichCorrectionWasUsed() {
    Moe.score(
            "gaussian(cov=[[1, 0], [0, 1]], axes=[a, b])",
            "--observed",
            "samples([1, 2], axes=[b, c])")
        .prints("axes b only", "c, a");
    assertEquals(
        "paper",
        Moe.score("gaussian(1)", "--observed", "1", "--reference-error", "normal(0, 1)")
            .json()
            .text("correction"));
  }

  @Test
  void aBareRampOnSignedValuesIsWarnedOf() {
    Moe.score("ramp(best=1, worst=2)", "--observed", "normal(0, 1)")
        .says("abs(ramp(best=1, worst=2))");
    assertEquals("", Moe.score("ramp(best=1, worst=2)", "--observed", "rayleigh(1)").err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gaussian(-1)                    | 1                           | must be positive
          gausian(1)                      | 1                           | did you mean
          gaussian(1, centr=2)            | 1                           | centre
          gaussian(0,5)                   | 1                           | decimals take a point
          gaussian(1                      | 1                           | at character 11
          gaussian(0.5 M)                 | 1                           | nmi
          gaussian(1 s)                   | 1 m                         | units do not match
          gaussian(1e999)                 | 1                           | too large
          ramp(1, 2)                      | 1                           | best=b
          window(2, 1)                    | 1                           | swap
          table(0: 1.5)                   | 1                           | from 0 to 1
          gaussian(cov=[[1, 1], [1, 1]])  | [0, 0]                      | singular
          gaussian(cov=[[1, 0], [0, 1]])  | [0, 0, 0]                   | same size
          gaussian(1)                     | normal(0, -1)               | cannot be negative
          gaussian(1)                     | normal([0, 0], cov=[[1, 2], [2, 1]]) | not a covariance
          gaussian(1)                     | normal([0, 0], cov=[[1, 0.5], [0, 1]]) | not symmetric
          gaussian(1)                     | discrete(1: 0.5, 2: 0.4)    | sum to 0.9
          gaussian(1)                     | classes(E: 1)               | class
          classes(E: 1)                   | classes(X: 1)               | none in common
          correct()                       | classes(E: 1)               | true class
          byTruth(E: classes(E: 1))       | classes(E: 1, truth=F)      | does not list the true class
          """)
  void badNotationIsRefusedWithItsCause(String function, String observed, String cause) {
    Moe.score(function, "--observed", observed).refuses(cause);
  }

  @Test
  void impossibleCombinationsAreRefused() {
    Moe.score("gaussian(1)", "--observed", "uniform(0, 1)", "uniform(2, 3)")
        .refuses("do not overlap");
    Moe.score("gaussian(1)", "--observed", "1", "--coverage").refuses("coverage");
    Moe.score("gaussian(1)", "--observed", "1", "--weights", "1,2").refuses("--weights");
    Moe.score("gaussian(1)", "--observed", "1", "--order", "0").refuses("--order");
    Moe.score("gaussian(1)", "--observed", "1", "--gate", "1").refuses("--gate");
    Moe.score(
            "gaussian(1)",
            "--observed",
            "1",
            "--reference-error",
            "normal(0, 1)",
            "--correction",
            "debiased")
        .refuses("smaller");
    Moe.score(
            "cauchy(9)",
            "--observed",
            "1",
            "--reference-error",
            "normal(0, 1)",
            "--correction",
            "debiased")
        .refuses("gaussian");
    Moe.score("abs(".repeat(5000), "--observed", "1").refuses("limit");
  }
}
