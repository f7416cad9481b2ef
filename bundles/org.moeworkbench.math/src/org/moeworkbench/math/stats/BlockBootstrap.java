package org.moeworkbench.math.stats;

import java.util.SplittableRandom;

/**
 * A circular block bootstrap over the cells into which a run's time is cut.
 *
 * <p>Blocks are three correlation times long. Cutting still loses some of the correlation, and few
 * blocks give a rough variance, so {@link #estimate} scales the variance up and gives it few
 * degrees of freedom. Without that, equal systems are called different two or three times too
 * often.
 */
public final class BlockBootstrap {
  /** Fewer cells than this say too little about their own correlation. */
  public static final int LEAST_CELLS = 8;

  private static final double CORRELATION_TIMES = 3;

  private final int cells;
  private final int length;
  private final double memory;

  /** Plans blocks for series whose longest {@link #correlationTime} is as given. */
  public BlockBootstrap(int cells, double correlationTime) {
    this.cells = cells;
    memory = Math.max(0, (correlationTime - 1 / correlationTime) / 2);
    length =
        (int) Math.max(1, Math.min(cells / 3, Math.round(CORRELATION_TIMES * correlationTime)));
  }

  /**
   * Returns a series' integrated autocorrelation time, at least 1: the sum of its autocorrelations
   * up to Geyer's first pair of lags that is not positive.
   *
   * @param deviations from the series' mean; 0 where it has no value
   */
  public static double correlationTime(double[] deviations) {
    double variance = covariance(deviations, 0);
    if (!(variance > 1e-24)) {
      return 1;
    }
    double time = -1;
    int lag = 0;
    for (double bound = 2; lag + 1 < deviations.length / 2; lag += 2) {
      bound =
          Math.min(
              bound, (covariance(deviations, lag) + covariance(deviations, lag + 1)) / variance);
      if (bound <= 0) {
        break;
      }
      time += 2 * bound;
    }
    // Taking the mean out lowers each of the summed correlations by about time / length.
    return Math.max(1, time / Math.max(0.5, 1 - 2.0 * lag / deviations.length));
  }

  private static double covariance(double[] deviations, int lag) {
    double sum = 0;
    for (int i = lag; i < deviations.length; i++) {
      sum += deviations[i] * deviations[i - lag];
    }
    return sum;
  }

  /** Returns the cells in a block. */
  public int length() {
    return length;
  }

  /** Draws the first cells of the blocks of one replicate. */
  public int[] draw(SplittableRandom random) {
    return random.ints((cells + length - 1) / length, 0, cells).toArray();
  }

  /**
   * Returns the sums over one replicate's blocks, which together are as long as the run.
   *
   * @param running for each cell and one more, the sums over the cells before it
   */
  public double[] sum(double[][] running, int[] starts) {
    double[] sums = new double[running[0].length];
    int left = cells;
    for (int start : starts) {
      int end = start + Math.min(length, left);
      left -= length;
      double[] before = running[start];
      double[] after = running[Math.min(end, cells)];
      double[] wrapped = running[Math.max(0, end - cells)];
      for (int i = 0; i < sums.length; i++) {
        sums[i] += after[i] - before[i] + wrapped[i];
      }
    }
    return sums;
  }

  /** Returns a statistic of the run, with its variance taken from that of its replicates. */
  public Estimate estimate(double value, double replicateVariance) {
    double share = (double) length / cells;
    double kept = (1 - share) * Math.max(0.5, 1 - memory / length);
    return new Estimate(value, replicateVariance / kept, 1.5 * (1 / share - 1));
  }
}
