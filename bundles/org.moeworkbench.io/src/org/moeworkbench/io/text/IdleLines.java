package org.moeworkbench.io.text;

import org.moeworkbench.math.InputException;

/**
 * Refuses a file that is nearly all blank lines or comments, which a small archive can hold by the
 * hundred million.
 */
public final class IdleLines {
  /** A spreadsheet may save all its million rows, empty or not. */
  private static final long FREE = 5_000_000;

  /** A device may log many other records between two positions. */
  private static final long FOR_EACH_ROW = 1000;

  private final String file;
  private long allowance = FREE;

  /** Starts a pass over a file. */
  public IdleLines(String file) {
    this.file = file;
  }

  /** Counts a line that holds data. */
  public void busy() {
    busy(1);
  }

  /** Counts so many lines that hold data. */
  public void busy(int lines) {
    allowance += lines * FOR_EACH_ROW;
  }

  /** Counts a line that holds none. */
  public void idle(long line) {
    if (--allowance < 0) {
      throw new InputException(
          file
              + ":"
              + line
              + ": the lines with no data pass the limit of 5 million; check that this is the right"
              + " file");
    }
  }
}
