package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Names;

/**
 * How one column of a recording is got from a file.
 *
 * @param role in words
 * @param picks the file's columns that it is made from
 * @param unit the symbol of the unit in which they are read; may be empty
 */
record ColumnReader(String key, String role, List<Pick> picks, String unit, Value value, Use use) {
  /** What a column is read for. */
  enum Use {
    /** It is scored, so a row that lacks it has a blank. */
    SCORED,
    /** It must be a number where it is given, but a row may lack it. */
    SUPPORT,
    /** It only shows that a row is a report. */
    PRESENCE,
    /** It only serves the checks. */
    CHECK
  }

  /** Reads a row's value; NaN for a gap. */
  @FunctionalInterface
  interface Value {
    double of(Cells row, NumberReader numbers);
  }

  /** One column's number times a factor. A format may have a number that stands for a gap. */
  record Scaled(int column, double factor, double notAvailable) implements Value {
    @Override
    public double of(Cells row, NumberReader numbers) {
      return of(numbers.read(row, column));
    }

    double of(double number) {
      return number == notAvailable ? Double.NaN : number * factor;
    }
  }

  Pick pick() {
    return picks.get(0);
  }

  boolean isScored() {
    return use == Use.SCORED;
  }

  boolean isStrict() {
    return use == Use.SCORED || use == Use.SUPPORT;
  }

  /** Returns one that changes the value after reading it. */
  ColumnReader then(DoubleUnaryOperator change) {
    return new ColumnReader(
        key,
        role,
        picks,
        unit,
        (row, numbers) -> change.applyAsDouble(value.of(row, numbers)),
        use);
  }

  /** Returns what is taken, in words. */
  String taken() {
    return role
        + " from "
        + WordLists.and(picks.stream().map(pick -> Names.quote(pick.heading().text())).toList())
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }
}
