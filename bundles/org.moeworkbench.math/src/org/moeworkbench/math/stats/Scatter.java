package org.moeworkbench.math.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a sample shows of the uncertainty of its mean.
 *
 * @param variance of the mean; NaN if the sample is too small to tell
 * @param freedom the degrees of freedom of that variance
 * @param observations how many independent ones the sample is worth
 * @param flatness from 0 to 1; see {@link Ties#flatness}
 */
public record Scatter(double variance, double freedom, double observations, double flatness) {
  /** That of a figure which is stated and not sampled. */
  public static final Scatter EXACT =
      new Scatter(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  /** That of too small a sample. */
  public static final Scatter UNKNOWN = new Scatter(Double.NaN, 1, 1, 1);

  /** A shorter series says too little about its own correlation. */
  public static final int LEAST_STEPS = 8;

  /**
   * The correlation time is itself an estimate, so each stretch gives less than one degree of
   * freedom.
   */
  private static final double FREEDOM_PER_STRETCH = 0.7;

  /**
   * A flat series cannot show its correlation. So many steps are taken as independent, and beyond
   * them the root of the rest.
   */
  private static final double FLAT_STEPS = 20;

  /** Returns that of independent observations. */
  public static Scatter ofIndependent(double[] values) {
    int count = values.length;
    return count < 2
        ? UNKNOWN
        : new Scatter(
            StatUtils.variance(values) / count, count - 1, count, ties(values).flatness(1));
  }

  /**
   * Returns that of a series in time, which holds fewer independent stretches than steps.
   *
   * @param leastTime the correlation time that it is known to have at least
   */
  public static Scatter ofSeries(double[] values, double leastTime) {
    int steps = values.length;
    if (steps < LEAST_STEPS) {
      return UNKNOWN;
    }
    double time = Math.min(steps / 2.0, Math.max(leastTime, Autocorrelation.time(values)));
    double stretches = steps / time;
    double flatness = ties(values).flatness(time);
    double ifFlat =
        Math.min(Math.min(steps, Math.sqrt(FLAT_STEPS * steps)), Math.max(FLAT_STEPS, stretches));
    return new Scatter(
        StatUtils.populationVariance(values) / (stretches - 1),
        Math.max(2, FREEDOM_PER_STRETCH * (stretches - 1)),
        flatness * ifFlat + (1 - flatness) * stretches,
        flatness);
  }

  private static Ties ties(double[] values) {
    Ties ties = new Ties();
    Arrays.stream(values).forEach(ties::add);
    return ties;
  }

  /** Returns a mean with this variance. */
  public Estimate around(double mean) {
    return new Estimate(mean, variance, freedom);
  }

  /**
   * Returns the limits that its lack of scatter leaves to a mean; they have no width if it has
   * plenty.
   */
  public Limits unseenLimits(double mean) {
    return Limits.ofUnseenOutcomes(mean, observations / flatness);
  }

  /** Returns the standard error that stands for those limits, for a difference of two means. */
  public double unseenError() {
    return Limits.unseenShare(observations / flatness) / 2;
  }

  /**
   * Returns the standard error under which a difference that never varies is about as significant
   * as a sign test finds it.
   */
  public double signTestError(double difference) {
    return Math.abs(difference) * Math.sqrt(flatness / observations);
  }
}
