package org.moeworkbench.tracks;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LineNumbers;
import org.moeworkbench.tracks.column.LongColumn;
import org.moeworkbench.tracks.column.StableOrder;

/** A growing table of times, tracks, source lines and named columns of numbers. */
public final class Rows {
  /** A pass takes so many rows in each call, since Java is slow to compile one long loop. */
  public static final int AT_ONCE = 1024;

  /** The column of the longest file that is read must stay under the 2 GB that can be mapped. */
  private static final int MOST_GROWTH = 60_000_000;

  private static final DoubleColumn ABSENT = new DoubleColumn(0);

  private final List<String> keys;
  private final DoubleColumn[] columns;
  private LongColumn times;
  private IntColumn tracks;
  private LineNumbers lines;
  private int size;
  private long latest = Long.MIN_VALUE;
  private boolean cameInOrder = true;

  /** Makes an empty table with room for so many rows. */
  public Rows(List<String> keys, int capacity) {
    this.keys = keys;
    columns = new DoubleColumn[keys.size()];
    Arrays.setAll(columns, i -> new DoubleColumn(capacity));
    times = new LongColumn(capacity);
    tracks = new IntColumn(capacity);
    lines = new LineNumbers(capacity);
  }

  /** Adds a row with one value for each key. */
  public void add(long time, int track, int line, double[] values) {
    if (size == times.length()) {
      grow();
    }
    noteTime(time);
    times.set(size, time);
    tracks.set(size, track);
    lines.set(size, 1, line);
    for (int i = 0; i < columns.length; i++) {
      columns[i].set(size, values[i]);
    }
    size++;
  }

  /** Adds so many rows from consecutive lines, with an array of values for each key. */
  public void addAll(
      int count, long[] newTimes, int[] newTracks, int firstLine, double[][] values) {
    while (size + count > times.length()) {
      grow();
    }
    times.setFrom(size, newTimes, count);
    tracks.setFrom(size, newTracks, count);
    lines.set(size, count, firstLine);
    for (int row = 0; row < count; row++) {
      noteTime(newTimes[row]);
    }
    for (int i = 0; i < columns.length; i++) {
      columns[i].setFrom(size, values[i], count);
    }
    size += count;
  }

  private void noteTime(long time) {
    if (time != latest) {
      cameInOrder &= time > latest;
      latest = time;
    }
  }

  private void grow() {
    int capacity = times.length() + Math.min(times.length() / 2 + 16, MOST_GROWTH);
    times = times.grownTo(capacity);
    tracks = tracks.grownTo(capacity);
    lines.growTo(capacity);
    Arrays.setAll(columns, i -> columns[i].grownTo(capacity));
  }

  /** Takes rows out. */
  public void drop(BitSet dropped) {
    int kept = 0;
    for (int row = dropped.nextClearBit(0); row < size; row = dropped.nextClearBit(row + 1)) {
      times.set(kept, times.get(row));
      tracks.set(kept, tracks.get(row));
      lines.set(kept, 1, lines.get(row));
      for (DoubleColumn column : columns) {
        column.set(kept, column.get(row));
      }
      kept++;
    }
    size = kept;
  }

  /** Sorts rows whose times are those that they were added with. Most need no second look. */
  public void sortAsAdded() {
    if (!cameInOrder) {
      sortByTime();
    }
  }

  /** Returns the first row from one on that is later than a time; or else the number of rows. */
  public int firstAfter(long time, int from) {
    int row = from;
    for (int stride = 64; stride > 0; stride /= 8) {
      while (row + stride <= size && times.get(row + stride - 1) <= time) {
        row += stride;
      }
    }
    return row;
  }

  /** Puts the rows in order of time, and keeps the order of those with one time. */
  public void sortByTime() {
    for (int row = 1; row < size; row++) {
      if (times.get(row) < times.get(row - 1)) {
        reorder(StableOrder.of(times, size));
        return;
      }
    }
  }

  private void reorder(IntColumn order) {
    times = LongColumn.of(size, row -> times.get(order.get(row)));
    tracks = IntColumn.of(size, row -> tracks.get(order.get(row)));
    lines = lines.inOrder(order);
    Arrays.setAll(columns, i -> DoubleColumn.of(size, row -> columns[i].get(order.get(row))));
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns each row's time. */
  public LongColumn times() {
    return times;
  }

  /** Returns each row's track. */
  public IntColumn tracks() {
    return tracks;
  }

  /** Returns each row's line in its file. */
  public LineNumbers lineNumbers() {
    return lines;
  }

  /** Returns whether there is such a column. */
  public boolean has(String key) {
    return keys.contains(key);
  }

  /** Returns a column's values; none if there is no such column. */
  public DoubleColumn column(String key) {
    int index = keys.indexOf(key);
    return index < 0 ? ABSENT : columns[index];
  }

  /** Returns the same rows with a column added or replaced. The two share the other columns. */
  public Rows with(String key, DoubleColumn values) {
    List<String> names = has(key) ? keys : Stream.concat(keys.stream(), Stream.of(key)).toList();
    Rows changed = new Rows(names, 0);
    Arrays.setAll(changed.columns, i -> names.get(i).equals(key) ? values : columns[i]);
    changed.times = times;
    changed.tracks = tracks;
    changed.lines = lines;
    changed.size = size;
    return changed;
  }

  /** Returns the names of the columns. */
  public List<String> keys() {
    return keys;
  }
}
