package org.moeworkbench.io.table;

import java.io.IOException;
import java.io.PushbackInputStream;
import org.moeworkbench.math.Cancellation;

/**
 * Some whole lines of a file, which it splits into cells straight from their bytes if they are
 * {@link CellBounds plain}. It is filled again and again. As it splits, which any thread may do, it
 * works out what the visitor asked of its last lines.
 */
final class LineBlock {
  private final ByteWords text = new ByteWords();
  private final CellBounds bounds;
  private final RowBlock rows;

  /** By cell. */
  private double[] numbers = new double[0];

  private boolean wasVisitedByRow;

  LineBlock(char delimiter, int columns) {
    bounds = new CellBounds(delimiter, columns);
    rows = new RowBlock(text, bounds, columns);
  }

  /**
   * Takes the next whole lines that fit in so many bytes, and leaves the rest in the stream.
   *
   * @return false at the stream's end
   */
  boolean fill(PushbackInputStream in, int room) throws IOException {
    return text.fill(in, room);
  }

  /** Splits the lines, and returns whether all are plain. One that did not fit is not. */
  boolean split() {
    if (text.length() == 0 || !bounds.find(text)) {
      return false;
    }
    if (bounds.isRegular()) {
      rows.prepare();
    }
    if (wasVisitedByRow) {
      readAllCells();
    }
    return true;
  }

  private void readAllCells() {
    int[] starts = bounds.starts();
    int[] ends = bounds.ends();
    numbers = numbers.length < starts.length ? new double[starts.length] : numbers;
    text.decodeAll();
    for (int cell = 0; cell < bounds.firstCell(lines()); cell++) {
      numbers[cell] = ShortDecimals.of(text, starts[cell], ends[cell]);
    }
  }

  int lines() {
    return bounds.lines();
  }

  /** Shows the lines that were split, after so many of the file's; returns whether to go on. */
  boolean visit(int linesBefore, Table.Visitor visitor) {
    boolean hasAllCells = wasVisitedByRow;
    wasVisitedByRow = !bounds.isRegular() || !visitor.takesWhole(rows.after(linesBefore));
    if (!wasVisitedByRow) {
      return Cancellation.proceed();
    }
    if (!hasAllCells) {
      readAllCells();
    }
    Cells row = new Cells(text.chars(), bounds.starts(), bounds.ends(), numbers);
    for (int line = 0; line < lines(); line++) {
      int first = bounds.firstCell(line);
      row.moveTo(linesBefore + line + 1, first, bounds.firstCell(line + 1) - first);
      if (!visitor.visit(row)) {
        return false;
      }
    }
    return true;
  }
}
