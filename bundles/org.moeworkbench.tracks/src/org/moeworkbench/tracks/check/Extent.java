package org.moeworkbench.tracks.check;

import org.moeworkbench.tracks.column.DoubleColumn;

/** The least and the greatest of some values; NaN does not count. */
record Extent(double low, double high) {
  static Extent of(Draft file, String key) {
    DoubleColumn values = file.column(key);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int row = 0, size = file.recording().size(); row < size; row++) {
      low = values.get(row) < low ? values.get(row) : low;
      high = values.get(row) > high ? values.get(row) : high;
    }
    return new Extent(low, high);
  }

  Extent with(Extent other) {
    return new Extent(Math.min(low, other.low), Math.max(high, other.high));
  }

  double width() {
    return high - low;
  }

  double middle() {
    return (low + high) / 2;
  }

  boolean isWithin(double bound) {
    return low >= -bound && high <= bound && low <= high;
  }
}
