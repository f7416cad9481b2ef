package org.moeworkbench.tracks.match;

import java.util.Arrays;

/** The allowed pairs of some rows and columns with their costs, row by row. */
public final class PairCosts {
  private int[] ends = new int[17];
  private int[] columns = new int[16];
  private double[] costs = new double[16];
  private int rows;
  private int size;

  /** Forgets all rows. */
  public void clear() {
    rows = 0;
    size = 0;
  }

  /** Adds an edge to the row that is being filled. */
  public void add(int column, double cost) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    columns[size] = column;
    costs[size++] = cost;
  }

  /** Ends the row that is being filled. */
  public void endRow() {
    if (++rows == ends.length) {
      ends = Arrays.copyOf(ends, 2 * rows);
    }
    ends[rows] = size;
  }

  int rows() {
    return rows;
  }

  /** Returns a row's first edge; the next row's is its end. */
  int first(int row) {
    return ends[row];
  }

  /** Returns an edge's column. */
  public int column(int edge) {
    return columns[edge];
  }

  /** Returns an edge's cost. */
  public double cost(int edge) {
    return costs[edge];
  }
}
