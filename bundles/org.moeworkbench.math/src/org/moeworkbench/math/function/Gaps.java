package org.moeworkbench.math.function;

import java.util.Arrays;

/** The places at which a column has NaN, and sums that leave those out. It is used again. */
public final class Gaps {
  private int[] places = new int[16];
  private int count;
  private int length;

  /** Finds them among a column's first so many numbers. */
  public void find(double[] column, int newLength) {
    length = newLength;
    count = 0;
    for (int at = next(column, 0); at < length; at = next(column, at + 1)) {
      places = count < places.length ? places : Arrays.copyOf(places, 2 * count);
      places[count++] = at;
    }
  }

  private int next(double[] column, int from) {
    int at = from;
    while (at < length && !Double.isNaN(column[at])) {
      at++;
    }
    return at;
  }

  /** Returns their number. */
  public int count() {
    return count;
  }

  /** Returns the place of one. They are in order. */
  public int place(int gap) {
    return places[gap];
  }

  /** Returns whether another column has NaN at all these places. */
  public boolean areAllIn(double[] column) {
    int gap = 0;
    while (gap < count && Double.isNaN(column[places[gap]])) {
      gap++;
    }
    return gap == count;
  }

  /** Returns the sum of two columns' products at all the other places. */
  public double dot(double[] one, double[] other) {
    double sum = 0;
    for (int gap = 0, from = 0; gap <= count; gap++) {
      int to = gap < count ? places[gap] : length;
      sum += Columns.dot(one, other, from, to);
      from = to + 1;
    }
    return sum;
  }
}
