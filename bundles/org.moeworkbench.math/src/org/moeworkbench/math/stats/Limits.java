package org.moeworkbench.math.stats;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;

/** The 95% limits of a quantity that cannot be negative; NaN if it has none. */
public record Limits(double low, double high) {
  /** No limits. */
  public static final Limits NONE = new Limits(Double.NaN, Double.NaN);

  private static final double TAIL = Student.LEVEL / 2;

  /**
   * With this many successes and failures, the score interval equals the exact one to a few parts
   * in a thousand of its width.
   */
  private static final double MANY = 1e5;

  /** Returns limits of no width, which add nothing to a {@link #union}. */
  public static Limits at(double value) {
    return new Limits(value, value);
  }

  /**
   * Returns the limits of a mean of scores from 0 to 1, after Korn and Graubard (1998): Clopper and
   * Pearson's limits for the number of yes-or-no trials that would have this variance, with fewer
   * trials where the variance is itself uncertain.
   */
  public static Limits ofBoundedMean(Estimate mean) {
    double share = Math.min(1, mean.mean());
    double error = Math.min(0.5, Math.sqrt(mean.variance()));
    if (!(error > Estimate.ROUNDING)) {
      return Double.isNaN(error) ? NONE : at(share);
    }
    // Only a debiased mean can lie nearer to an end than its standard error.
    double trials =
        Math.max(share * (1 - share), error * (1 - error))
            / mean.variance()
            / Student.widening(mean.freedom());
    double successes = trials * share;
    double failures = trials - successes;
    if (Math.min(successes, failures) > MANY) {
      double z = Student.critical(Double.POSITIVE_INFINITY);
      double half = z * Math.sqrt(successes * failures / trials + z * z / 4);
      return new Limits(
          (successes + z * z / 2 - half) / (trials + z * z),
          (successes + z * z / 2 + half) / (trials + z * z));
    }
    return share <= 0.5
        ? new Limits(
            betaQuantile(successes, failures + 1, TAIL),
            betaQuantile(successes + 1, failures, 1 - TAIL))
        : new Limits(
            1 - betaQuantile(failures + 1, successes, 1 - TAIL),
            1 - betaQuantile(failures, successes + 1, TAIL));
  }

  private static double betaQuantile(double alpha, double beta, double probability) {
    return alpha == 0
        ? 0
        : new BetaDistribution(null, alpha, beta, 1e-15).inverseCumulativeProbability(probability);
  }

  /**
   * Returns the limits of a mean that so many observations cannot rule out, however alike they are:
   * a share of {@link #unseenShare} may score 0, or 1.
   */
  public static Limits ofUnseenOutcomes(double mean, double observations) {
    double unseen = unseenShare(observations);
    return new Limits(mean * (1 - unseen), mean + (1 - mean) * unseen);
  }

  /**
   * Returns the largest share of outcomes that so many observations could plausibly all have
   * missed: 17% for 20.
   */
  public static double unseenShare(double observations) {
    return 1 - Math.pow(TAIL, 1 / observations);
  }

  /** Returns the exact Poisson limits of a count whose events come in bursts of some size. */
  public static Limits ofCount(double count, double burst) {
    double bursts = count / burst;
    return new Limits(
        bursts == 0 ? 0 : burst * gammaQuantile(bursts, TAIL),
        burst * gammaQuantile(bursts + 1, 1 - TAIL));
  }

  private static double gammaQuantile(double shape, double probability) {
    return new GammaDistribution(null, shape, 1, 1e-12).inverseCumulativeProbability(probability);
  }

  /** Returns whether there are limits. */
  public boolean isPresent() {
    return !Double.isNaN(low);
  }

  /** Returns the narrowest limits that hold both; none if either is absent. */
  public Limits union(Limits other) {
    return new Limits(Math.min(low, other.low), Math.max(high, other.high));
  }

  /** Returns the same in another unit. */
  public Limits times(double factor) {
    return new Limits(low * factor, high * factor);
  }
}
