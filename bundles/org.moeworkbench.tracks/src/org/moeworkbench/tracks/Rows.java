package org.moeworkbench.tracks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.math.function.Matrices;

/** A growing table of times, tracks, source lines and named columns of numbers. */
public final class Rows {
  private final List<String> keys;
  private final double[][] columns;
  private long[] times;
  private int[] tracks;
  private int[] lines;
  private int size;

  /** Makes an empty table with room for so many rows. */
  public Rows(List<String> keys, int capacity) {
    this.keys = keys;
    columns = new double[keys.size()][capacity];
    times = new long[capacity];
    tracks = new int[capacity];
    lines = new int[capacity];
  }

  /** Adds a row with one value for each key. */
  public void add(long time, int track, int line, double[] values) {
    if (size == times.length) {
      int capacity = size + size / 2 + 16;
      times = Arrays.copyOf(times, capacity);
      tracks = Arrays.copyOf(tracks, capacity);
      lines = Arrays.copyOf(lines, capacity);
      for (int i = 0; i < columns.length; i++) {
        columns[i] = Arrays.copyOf(columns[i], capacity);
      }
    }
    times[size] = time;
    tracks[size] = track;
    lines[size] = line;
    for (int i = 0; i < columns.length; i++) {
      columns[i][size] = values[i];
    }
    size++;
  }

  /** Keeps the given rows, in the given order. */
  public void keep(int[] order) {
    long[] oldTimes = times;
    int[] oldTracks = tracks;
    int[] oldLines = lines;
    size = order.length;
    times = new long[size];
    Arrays.setAll(times, i -> oldTimes[order[i]]);
    tracks = new int[size];
    Arrays.setAll(tracks, i -> oldTracks[order[i]]);
    lines = new int[size];
    Arrays.setAll(lines, i -> oldLines[order[i]]);
    for (int i = 0; i < columns.length; i++) {
      columns[i] = Matrices.select(columns[i], order);
    }
  }

  /** Puts the rows in order of time, and keeps the order of those with one time. */
  public void sortByTime() {
    for (int row = 1; row < size; row++) {
      if (times[row] < times[row - 1]) {
        keep(order(times, size));
        return;
      }
    }
  }

  /** Returns the indices that put the first values in order, stably. */
  public static int[] order(long[] values, int count) {
    long[] sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
    int distinct = 0;
    int[] next = new int[count];
    for (int i = 0; i < count; i++) {
      if (i == 0 || sorted[i] != sorted[distinct - 1]) {
        sorted[distinct] = sorted[i];
        next[distinct++] = i;
      }
    }
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      order[next[Arrays.binarySearch(sorted, 0, distinct, values[i])]++] = i;
    }
    return order;
  }

  /** Returns the number of rows. */
  public int size() {
    return size;
  }

  /** Returns each row's time. */
  public long[] times() {
    return times;
  }

  /** Returns each row's track. */
  public int[] tracks() {
    return tracks;
  }

  /** Returns each row's line in its file. */
  public int[] lines() {
    return lines;
  }

  /** Returns whether there is such a column. */
  public boolean has(String key) {
    return keys.contains(key);
  }

  /** Returns a column's values; an empty array if there is no such column. */
  public double[] column(String key) {
    int index = keys.indexOf(key);
    return index < 0 ? new double[0] : columns[index];
  }

  /** Returns the same rows with a column added or replaced. The two share the other columns. */
  public Rows with(String key, double[] values) {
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
