package org.moeworkbench.math.stats;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/** How long a series remembers its past. */
public final class Autocorrelation {
  /** Smaller deviations are rounding. */
  private static final double LEAST_VARIANCE = 1e-20;

  private Autocorrelation() {}

  /**
   * Returns the integrated autocorrelation time: how many steps make one independent observation.
   * It is the longer of two estimates, since each fails where the other works.
   */
  public static double time(double[] series) {
    double mean = StatUtils.mean(series);
    double[] deviations = Arrays.stream(series).map(value -> value - mean).toArray();
    double squares = products(deviations, 0);
    return squares > LEAST_VARIANCE * series.length
        ? Math.max(
            1,
            Math.max(fromFirstLag(deviations, squares), fromInitialSequence(deviations, squares)))
        : 1;
  }

  /**
   * That of a first-order autoregression, which serves for short series once the bias of its
   * coefficient is taken out.
   */
  private static double fromFirstLag(double[] deviations, double squares) {
    int length = deviations.length;
    double seen = products(deviations, 1) / squares;
    double correlation = Math.min(seen + (1 + 4 * seen) / length, 1 - 2.0 / length);
    return (1 + correlation) / (1 - correlation);
  }

  /**
   * Geyer's initial monotone sequence, which also finds a slow drift under fast noise. It ends at
   * the first pair of lags that could be chance.
   */
  private static double fromInitialSequence(double[] deviations, double squares) {
    int length = deviations.length;
    double time = -1;
    int lag = 0;
    for (double pair = 2; lag + 1 < length / 2; lag += 2) {
      pair = Math.min(pair, (products(deviations, lag) + products(deviations, lag + 1)) / squares);
      if (pair <= 2 / Math.sqrt(length)) {
        break;
      }
      time += 2 * pair;
    }
    // Taking the mean out lowers each of the summed correlations by about time / length.
    return lag > 2 ? time / Math.max(0.5, 1 - 2.0 * lag / length) : 1;
  }

  private static double products(double[] deviations, int lag) {
    double sum = 0;
    for (int i = lag; i < deviations.length; i++) {
      sum += deviations[i] * deviations[i - lag];
    }
    return sum;
  }
}
