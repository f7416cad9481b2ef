package org.moeworkbench.tracks.read;

import java.util.Arrays;
import org.moeworkbench.io.table.Cells;

/** Reads each row's time, but only once for the rows of a frame, which repeat its cell. */
final class RowTimes {
  private final TimeReader clock;
  private final NumberReader numbers;

  /** The one column that gives the time; -1 if there are none or two. */
  private final int column;

  private char[] lastText = new char[32];
  private int lastLength = -1;
  private long lastTime;

  RowTimes(TimeReader clock, NumberReader numbers) {
    this.clock = clock;
    this.numbers = numbers;
    column = clock.columns().size() == 1 ? clock.columns().get(0) : -1;
  }

  /** Returns the column whose number is the time; -1 if it is not given so. */
  int numericColumn() {
    return clock.numericColumns().isEmpty() ? -1 : column;
  }

  /** Returns the time of the next row, or {@link TimeReader#GAP}. */
  long read(Cells row) {
    if (column < 0) {
      return clock.read(row, numbers);
    }
    int start = row.start(column);
    int length = row.end(column) - start;
    if (length != lastLength
        || !Arrays.equals(lastText, 0, length, row.chars(), start, start + length)) {
      lastTime = clock.read(row, numbers);
      lastText = length > lastText.length ? new char[length] : lastText;
      System.arraycopy(row.chars(), start, lastText, 0, length);
      lastLength = length;
    }
    return lastTime;
  }
}
