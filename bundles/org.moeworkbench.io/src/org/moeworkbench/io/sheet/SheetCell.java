package org.moeworkbench.io.sheet;

import java.util.regex.Pattern;

/**
 * One cell, which knows where it lies.
 *
 * @param row from 1
 * @param column from 1
 * @param text its own text, which is empty in all but the first of merged cells
 */
public record SheetCell(int row, int column, String text, Kind kind) {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  /** What the file says of the text. */
  public enum Kind {
    TEXT,
    /** A decimal with a point, and after a space the unit that the cell's format shows, if any. */
    NUMBER,
    DATE_OR_TIME,
    /** A formula whose result was not saved. */
    UNCALCULATED
  }

  /** Returns whether it has no text. */
  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** Returns the text on one line, with single spaces. */
  public String line() {
    return SPACES.matcher(text).replaceAll(" ");
  }

  /** Returns its address, such as AB7. */
  public String address() {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
      letters.insert(0, (char) ('A' + (rest - 1) % 26));
    }
    return letters.toString() + row;
  }
}
