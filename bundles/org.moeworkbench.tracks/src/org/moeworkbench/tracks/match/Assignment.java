package org.moeworkbench.tracks.match;

import java.util.Arrays;

/**
 * Chooses the edges of least total cost, with no row or column used twice. A row may stay single at
 * no cost. Each row's shortest augmenting path follows edges only, so it stays in its own cluster.
 */
public final class Assignment {
  private int[] chosen = new int[0];
  private int[] owner = new int[0];
  private int[] viaRow = new int[0];
  private int[] viaEdge = new int[0];
  private int[] seenBy = new int[0];
  private int[] reached = new int[0];
  private double[] price = new double[0];
  private double[] distance = new double[0];
  private int reachedCount;
  private int settled;

  /** Returns each row's edge, or -1, in an array that is used again. */
  public int[] solve(PairCosts edges, int columns) {
    // Past the real columns, each row has one of its own that stands for staying single.
    int size = columns + edges.rows();
    if (owner.length < size) {
      chosen = new int[2 * size];
      owner = new int[2 * size];
      viaRow = new int[2 * size];
      viaEdge = new int[2 * size];
      seenBy = new int[2 * size];
      reached = new int[2 * size];
      price = new double[2 * size];
      distance = new double[2 * size];
    }
    Arrays.fill(chosen, 0, size, -1);
    Arrays.fill(owner, 0, size, -1);
    Arrays.fill(seenBy, 0, size, -1);
    Arrays.fill(price, 0, size, 0);
    for (int row = 0; row < edges.rows(); row++) {
      int first = edges.first(row);
      if (edges.first(row + 1) == first + 1
          && owner[edges.column(first)] < 0
          && edges.cost(first) < 0) {
        // Most rows have one edge, to a free column.
        owner[edges.column(first)] = row;
        chosen[row] = first;
      } else if (first < edges.first(row + 1)) {
        augment(edges, columns, row);
      }
    }
    return chosen;
  }

  private void augment(PairCosts edges, int columns, int start) {
    reachedCount = 0;
    settled = 0;
    int row = start;
    double base = 0;
    int column;
    while (true) {
      for (int edge = edges.first(row); edge < edges.first(row + 1); edge++) {
        relax(start, row, edge, edges.column(edge), base + edges.cost(edge));
      }
      relax(start, row, -1, columns + row, base);
      column = settleNearest();
      if (owner[column] < 0) {
        break;
      }
      row = owner[column];
      base = distance[column] - (edges.cost(chosen[row]) - price[column]);
    }
    for (int i = 0; i < settled; i++) {
      price[reached[i]] += distance[reached[i]] - distance[column];
    }
    while (column >= 0) {
      row = viaRow[column];
      int freed = row == start ? -1 : edges.column(chosen[row]);
      owner[column] = row;
      chosen[row] = viaEdge[column];
      column = freed;
    }
  }

  private void relax(int start, int row, int edge, int column, double cost) {
    double reduced = cost - price[column];
    if (seenBy[column] == settledMark(start)
        || seenBy[column] == start && reduced >= distance[column]) {
      return;
    }
    if (seenBy[column] != start) {
      seenBy[column] = start;
      reached[reachedCount++] = column;
    }
    distance[column] = reduced;
    viaRow[column] = row;
    viaEdge[column] = edge;
  }

  private int settleNearest() {
    int best = settled;
    for (int i = settled + 1; i < reachedCount; i++) {
      best = distance[reached[i]] < distance[reached[best]] ? i : best;
    }
    int column = reached[best];
    reached[best] = reached[settled];
    reached[settled++] = column;
    seenBy[column] = settledMark(seenBy[column]);
    return column;
  }

  private static int settledMark(int start) {
    return -2 - start;
  }
}
