package org.moeworkbench.math.stats;

import java.io.Serializable;

/**
 * The count, mean and scatter of many series at once. Summaries of parts merge into the whole's.
 */
public final class Moments implements Serializable {
  private final int[] counts;
  private final double[] means;
  private final double[] squares;

  /** Makes so many empty series. */
  public Moments(int size) {
    counts = new int[size];
    means = new double[size];
    squares = new double[size];
  }

  /** Adds a value to a series by Welford's update. NaN is no value. */
  public void add(int series, double value) {
    if (!Double.isNaN(value)) {
      double step = value - means[series];
      means[series] += step / ++counts[series];
      squares[series] += step * (value - means[series]);
    }
  }

  /** Adds all the values that the other has seen. */
  public void merge(Moments other) {
    for (int i = 0; i < counts.length; i++) {
      if (other.counts[i] > 0) {
        double step = other.means[i] - means[i];
        double share = (double) other.counts[i] / (counts[i] + other.counts[i]);
        means[i] += step * share;
        squares[i] += other.squares[i] + step * step * counts[i] * share;
        counts[i] += other.counts[i];
      }
    }
  }

  /** Returns a copy of so many series, from one on. */
  public Moments part(int first, int size) {
    Moments part = new Moments(size);
    System.arraycopy(counts, first, part.counts, 0, size);
    System.arraycopy(means, first, part.means, 0, size);
    System.arraycopy(squares, first, part.squares, 0, size);
    return part;
  }

  /** Returns the number of series. */
  public int size() {
    return counts.length;
  }

  /** Returns how many values a series has. */
  public int count(int series) {
    return counts[series];
  }

  /** Returns a series' mean, or NaN if it is empty. */
  public double mean(int series) {
    return counts[series] == 0 ? Double.NaN : means[series];
  }

  /** Returns a series' mean with the variance of that mean, which one value does not have. */
  public Estimate estimate(int series) {
    int count = counts[series];
    return new Estimate(
        mean(series), count < 2 ? Double.NaN : squares[series] / (count - 1) / count, count - 1);
  }

  /**
   * Returns the 95% limit of the difference of two series' means, equation (37); NaN if too few.
   */
  public double pooledLimit(int a, Moments other, int b) {
    int freedom = counts[a] + other.counts[b] - 2;
    if (counts[a] == 0 || other.counts[b] == 0 || freedom == 0) {
      return Double.NaN;
    }
    return Student.critical(freedom)
        * Math.sqrt(
            (1.0 / counts[a] + 1.0 / other.counts[b]) * (squares[a] + other.squares[b]) / freedom);
  }
}
