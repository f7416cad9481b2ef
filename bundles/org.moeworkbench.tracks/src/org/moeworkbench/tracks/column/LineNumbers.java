package org.moeworkbench.tracks.column;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The lines of a file that rows come from. They take no room for as long as they follow each other.
 */
public final class LineNumbers {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private int capacity;
  private int first = UNKNOWN;
  private @Nullable IntColumn listed;

  /** Makes room for so many rows. */
  public LineNumbers(int capacity) {
    this.capacity = capacity;
  }

  /** Returns a row's line. */
  public int get(int row) {
    IntColumn lines = listed;
    return lines == null ? first + row : lines.get(row);
  }

  /** Gives so many rows from one on the lines from one on. */
  public void set(int row, int count, int line) {
    IntColumn lines = listed;
    if (lines == null) {
      first = first == UNKNOWN ? line - row : first;
      if (line == first + row) {
        return;
      }
      lines = IntColumn.of(capacity, this::get);
      listed = lines;
    }
    for (int i = 0; i < count; i++) {
      lines.set(row + i, line + i);
    }
  }

  /** Makes room for more rows. */
  public void growTo(int rows) {
    capacity = rows;
    IntColumn lines = listed;
    listed = lines == null ? null : lines.grownTo(rows);
  }

  /** Returns the lines of some rows, in their order. */
  public LineNumbers inOrder(IntColumn rows) {
    LineNumbers ordered = new LineNumbers(rows.length());
    ordered.listed = IntColumn.of(rows.length(), row -> get(rows.get(row)));
    return ordered;
  }
}
