package org.moeworkbench.math.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits against the exact ones that SciPy gives. */
class LimitsTest {

  @Test
  void yesOrNoTrialsGetClopperAndPearsonsLimits() {
    // binomtest(7, 40).proportion_ci()
    Limits limits =
        Limits.ofBoundedMean(
            new Estimate(7 / 40.0, 7 / 40.0 * 33 / 40 / 40, Double.POSITIVE_INFINITY));
    assertEquals(0.073382729, limits.low(), 1e-6);
    assertEquals(0.327790133, limits.high(), 1e-6);
  }

  @Test
  void aCountGetsPoissonsLimitsInUnitsOfItsBursts() {
    // gamma.ppf(0.025, 4) and gamma.ppf(0.975, 5)
    assertEquals(3 * 1.089865374, Limits.ofCount(12, 3).low(), 1e-7);
    assertEquals(3 * 10.241588675, Limits.ofCount(12, 3).high(), 1e-7);
    assertEquals(-Math.log(0.025), Limits.ofCount(0, 1).high(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.25, 1",
    "1e-9, 1e-19, 30",
    "0.999999999, 1e-19, 30",
    "0.5, 1e-14, 100",
    "1.1, 0.01, 10",
    "0.01, 1e-4, 1"
  })
  void limitsHoldTheirMeanAndStayInsideZeroToOne(double mean, double variance, double freedom) {
    Limits limits = Limits.ofBoundedMean(new Estimate(mean, variance, freedom));
    assertTrue(
        0 <= limits.low()
            && limits.low() < Math.min(1, mean)
            && Math.min(1, mean) <= limits.high()
            && limits.high() <= 1,
        limits.toString());
  }
}
