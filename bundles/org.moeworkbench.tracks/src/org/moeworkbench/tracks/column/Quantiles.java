package org.moeworkbench.tracks.column;

import java.util.SplittableRandom;

/** Finds quantiles in linear time and with no more room, by moving a column's values about. */
public final class Quantiles {
  private Quantiles() {}

  /** Returns the median of the values from one index to before another, and reorders them. */
  public static double median(LongColumn values, int from, int to) {
    return atRank(values, from, to, 0.5 * (to - from - 1));
  }

  /**
   * Returns what would stand at a rank if the values from one index to before another were sorted,
   * and reorders them. Ranks count from 0, and one between two is interpolated.
   */
  public static double atRank(LongColumn values, int from, int to, double rank) {
    int below = from + (int) rank;
    select(values, from, to, below);
    long above = values.get(to - 1);
    for (int i = below + 1; i < to; i++) {
      above = Math.min(above, values.get(i));
    }
    return values.get(below) + (rank - (int) rank) * (above - values.get(below));
  }

  /** Leaves no greater value before an index, and no smaller one after it. */
  private static void select(LongColumn values, int from, int to, int wanted) {
    SplittableRandom random = new SplittableRandom(1);
    int low = from;
    int high = to;
    while (low <= wanted && wanted < high) {
      // Three parts, since most intervals of a recording are equal.
      long pivot = values.get(random.nextInt(low, high));
      int firstEqual = low;
      int firstGreater = high;
      for (int at = low; at < firstGreater; ) {
        long value = values.get(at);
        if (value < pivot) {
          swap(values, at++, firstEqual++);
        } else if (value > pivot) {
          swap(values, at, --firstGreater);
        } else {
          at++;
        }
      }
      if (wanted < firstEqual) {
        high = firstEqual;
      } else {
        low = firstGreater;
      }
    }
  }

  private static void swap(LongColumn values, int one, int other) {
    long held = values.get(one);
    values.set(one, values.get(other));
    values.set(other, held);
  }
}
