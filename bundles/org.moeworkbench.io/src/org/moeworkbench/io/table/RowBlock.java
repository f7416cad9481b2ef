package org.moeworkbench.io.table;

/**
 * Some rows on consecutive lines, each with a cell for every column. They can be taken a column at
 * a time, which is several times quicker than row by row.
 */
public final class RowBlock {
  private final Cells row;
  private final double[] numbers;
  private final int firstLine;
  private final int rows;
  private final int columns;

  /** Takes a view of the cells, and their known numbers row by row. */
  RowBlock(Cells row, double[] numbers, int firstLine, int rows, int columns) {
    this.row = row;
    this.numbers = numbers;
    this.firstLine = firstLine;
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns the number of rows. */
  public int rows() {
    return rows;
  }

  /** Returns the first row's line in its file. */
  public int firstLine() {
    return firstLine;
  }

  /** Returns a row's cells, which hold until the next call. */
  public Cells row(int index) {
    row.moveTo(firstLine + index, index * columns, columns);
    return row;
  }

  /** Returns what {@link Cells#knownNumber} would. */
  public double knownNumber(int index, int column) {
    return numbers[index * columns + column];
  }

  /** Returns whether some cell of a column is empty or says NaN. */
  public boolean hasGap(int column) {
    for (int index = 0; index < rows; index++) {
      if (Double.isNaN(knownNumber(index, column)) && row(index).isGap(column)) {
        return true;
      }
    }
    return false;
  }
}
