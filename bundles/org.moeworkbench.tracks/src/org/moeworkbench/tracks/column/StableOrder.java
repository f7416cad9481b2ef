package org.moeworkbench.tracks.column;

import org.moeworkbench.math.Cancellation;

/**
 * Sorts a column by merging the runs that are in order already. It reads and writes in sequence, as
 * suits a column in a file, and a recording that goes track by track has few runs.
 */
public final class StableOrder {
  private final LongColumn keys;
  private final IntColumn indices;

  private StableOrder(LongColumn keys, IntColumn indices) {
    this.keys = keys;
    this.indices = indices;
  }

  /** Returns the indices that put the first values in order; equal ones keep theirs. */
  public static IntColumn of(LongColumn values, int count) {
    StableOrder present =
        new StableOrder(LongColumn.of(count, values::get), IntColumn.of(count, index -> index));
    StableOrder spare = new StableOrder(new LongColumn(count), new IntColumn(count));
    while (present.endOfRun(0) < count && Cancellation.proceed()) {
      StableOrder merged = spare;
      for (int from = 0; from < count; ) {
        from = present.mergeTwoRuns(from, merged);
      }
      spare = present;
      present = merged;
    }
    return present.indices;
  }

  private int endOfRun(int from) {
    int count = keys.length();
    int end = Math.min(count, from + 1);
    while (end < count && keys.get(end) >= keys.get(end - 1)) {
      end++;
    }
    return end;
  }

  /** Returns where the second run ends. */
  private int mergeTwoRuns(int from, StableOrder merged) {
    int middle = endOfRun(from);
    int end = endOfRun(middle);
    int left = from;
    int right = middle;
    for (int at = from; at < end; at++) {
      int taken =
          right == end || left < middle && keys.get(left) <= keys.get(right) ? left++ : right++;
      merged.keys.set(at, keys.get(taken));
      merged.indices.set(at, indices.get(taken));
    }
    return end;
  }
}
