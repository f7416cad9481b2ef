package org.moeworkbench.math.stats;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;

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

  /** Plans the blocks for a statistic, from what each cell adds to it. */
  public BlockBootstrap(double[] series) {
    cells = series.length;
    double mean = StatUtils.mean(series);
    double time = correlationTime(Arrays.stream(series).map(value -> value - mean).toArray());
    memory = (time - 1 / time) / 2;
    // Lengths come in steps of √2, so that statistics can share their replicates.
    double steps = Math.rint(2 * Math.log(CORRELATION_TIMES * time) / Math.log(2));
    length = (int) Math.min(cells / 3, Math.round(Math.pow(2, steps / 2)));
  }

  /**
   * Returns the integrated autocorrelation time, at least 1: the sum of the autocorrelations up to
   * Geyer's first pair of lags that is not positive.
   */
  private static double correlationTime(double[] deviations) {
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
