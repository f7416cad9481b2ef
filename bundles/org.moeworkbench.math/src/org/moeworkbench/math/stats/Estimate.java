package org.moeworkbench.math.stats;

import java.util.List;

/**
 * A mean and how well it is known.
 *
 * @param mean NaN if there is nothing to average
 * @param variance of the mean; 0 if it is exact, NaN if it is unknown
 * @param freedom the degrees of freedom of that variance
 */
public record Estimate(double mean, double variance, double freedom) {
  /** Differences of MOEs up to this size are rounding. */
  public static final double ROUNDING = 1e-12;

  /** No value. */
  public static final Estimate ABSENT = new Estimate(Double.NaN, Double.NaN, 0);

  /** Returns a value with no sampling error. */
  public static Estimate exact(double value) {
    return new Estimate(value, 0, Double.POSITIVE_INFINITY);
  }

  /** Returns a weighted sum of independent estimates, with Welch and Satterthwaite's freedom. */
  public static Estimate sum(List<Estimate> terms, double[] weights) {
    double mean = 0;
    double variance = 0;
    double spread = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        Estimate term = terms.get(i);
        double part = weights[i] * weights[i] * term.variance;
        mean += weights[i] * term.mean;
        variance += part;
        spread += part * part / term.freedom;
      }
    }
    return new Estimate(
        mean, variance, spread > 0 ? variance * variance / spread : Double.POSITIVE_INFINITY);
  }

  /** Returns whether there is a value. */
  public boolean isPresent() {
    return !Double.isNaN(mean);
  }

  /** Returns whether it has no sampling error. */
  public boolean isExact() {
    return variance == 0;
  }

  /** Returns half the width of the 95% interval; NaN if the variance is unknown. */
  public double margin() {
    return variance > 0 ? Student.critical(freedom) * Math.sqrt(variance) : variance;
  }

  /** Returns the two-sided p value of the true mean's being 0; NaN if the variance is unknown. */
  public double p() {
    if (Math.abs(mean) <= ROUNDING) {
      return 1;
    }
    if (Double.isNaN(mean) || Double.isNaN(variance)) {
      return Double.NaN;
    }
    return variance == 0 ? 0 : Student.twoSided(mean / Math.sqrt(variance), freedom);
  }

  /** Returns the same difference the other way round. */
  public Estimate negated() {
    return new Estimate(0 - mean, variance, freedom);
  }
}
