package org.moeworkbench.io.table;

import java.util.Arrays;

/**
 * Some rows on consecutive lines, each with a cell for every column. They can be taken a column at
 * a time, which is several times quicker than row by row. What it returns holds only during the
 * visit.
 */
public final class RowBlock {
  /** The {@link #spelling} of every cell of more than eight characters. */
  public static final long LONG_TEXT = -1;

  private static final double[] NONE = {};

  private final ByteWords text;
  private final CellBounds bounds;
  private final int columns;

  /** By column and row; empty for a column that nobody has asked for. */
  private final double[][] numbers;

  private Cells view = new Cells();
  private int firstLine;

  RowBlock(ByteWords text, CellBounds bounds, int columns) {
    this.text = text;
    this.bounds = bounds;
    this.columns = columns;
    numbers = new double[columns][];
    Arrays.fill(numbers, NONE);
  }

  /** Takes up the lines that were just split, with the numbers that were asked of earlier ones. */
  void prepare() {
    view = new Cells(text.chars(), bounds.starts(), bounds.ends(), NONE);
    for (int column = 0; column < columns; column++) {
      if (numbers[column].length > 0) {
        readNumbers(column);
      }
    }
  }

  /** Places it after so many of its file's lines. */
  RowBlock after(int lines) {
    firstLine = lines + 1;
    return this;
  }

  /** Returns the number of rows. */
  public int rows() {
    return bounds.lines();
  }

  /** Returns the first row's line in its file. */
  public int firstLine() {
    return firstLine;
  }

  /** Returns a row's cells, which hold until the next call. */
  Cells row(int row) {
    return rowWith(row, 0, columns - 1);
  }

  /** Returns a row in which only one column's cell may be read, until the next call. */
  public Cells rowWith(int row, int column) {
    return rowWith(row, column, column);
  }

  private Cells rowWith(int row, int firstColumn, int lastColumn) {
    view.moveTo(firstLine + row, row * columns, columns);
    text.decode(view.start(firstColumn), view.end(lastColumn));
    return view;
  }

  /** Returns the first letter of a row's first cell; 0 if that is empty. */
  char firstLetter(int row) {
    return length(row * columns) == 0 ? 0 : (char) text.at(bounds.starts()[row * columns]);
  }

  /** Returns for each row what {@link Cells#knownNumber} would. */
  public double[] knownNumbers(int column) {
    if (numbers[column].length == 0) {
      readNumbers(column);
    }
    return numbers[column];
  }

  private void readNumbers(int column) {
    int rows = rows();
    double[] into = numbers[column].length < rows ? new double[2 * rows] : numbers[column];
    int[] starts = bounds.starts();
    int[] ends = bounds.ends();
    for (int row = 0, cell = column; row < rows; row++, cell += columns) {
      into[row] = ShortDecimals.of(text, starts[cell], ends[cell]);
    }
    numbers[column] = into;
  }

  /** Returns a number that only cells with the same text share, or {@link #LONG_TEXT}. */
  public long spelling(int row, int column) {
    int cell = row * columns + column;
    int length = length(cell);
    return length > Long.BYTES ? LONG_TEXT : length == 0 ? 0 : part(cell, 0, length);
  }

  /**
   * Returns a later row up to which a column's cells are the same text. Unless that is empty or
   * very long, it is the first that differs, or else the number of rows.
   */
  public int endOfRepeats(int row, int column) {
    int cell = row * columns + column;
    int length = length(cell);
    if (length == 0 || length > 2 * Long.BYTES) {
      return row + 1;
    }
    int headLength = Math.min(length, Long.BYTES);
    long head = part(cell, 0, headLength);
    long tail = part(cell, length - headLength, headLength);
    int next = row + 1;
    for (cell += columns; next < rows(); next++, cell += columns) {
      if (length(cell) != length
          || part(cell, 0, headLength) != head
          || length > headLength && part(cell, length - headLength, headLength) != tail) {
        break;
      }
    }
    return next;
  }

  private int length(int cell) {
    return bounds.ends()[cell] - bounds.starts()[cell];
  }

  /** Returns one to eight of a cell's bytes. */
  private long part(int cell, int offset, int length) {
    return text.wordFrom(bounds.starts()[cell] + offset) << -Byte.SIZE * length;
  }
}
