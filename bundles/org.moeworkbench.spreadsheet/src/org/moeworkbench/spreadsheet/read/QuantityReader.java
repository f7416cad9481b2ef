package org.moeworkbench.spreadsheet.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;
import org.moeworkbench.spreadsheet.layout.SystemColumns;

/** Reads the numbers of one sheet, whose cells together show which mark is the decimal one. */
final class QuantityReader {
  /** What a file's form says of a number such as 1,250 or 1.250, where its cells say nothing. */
  enum Habit {
    /** Commas part the cells, as they do where decimals have a point. */
    DECIMAL_POINT,
    /** Semicolons part the cells, as they do where a point may mark thousands. */
    PERHAPS_DECIMAL_COMMA,
    UNKNOWN
  }

  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final CellGrid grid;
  private final SpreadsheetNumbers numbers;
  private final Habit habit;
  private final Remarks remarks;
  private boolean warned;

  QuantityReader(Layout layout, Habit habit, Remarks remarks) {
    this.habit = habit;
    this.remarks = remarks;
    grid = layout.grid();
    List<Integer> columns =
        Stream.concat(
                layout.systems().stream()
                    .flatMap(system -> system.columns().entrySet().stream())
                    .filter(column -> column.getKey().compareTo(SystemColumns.Part.FIGURE) <= 0)
                    .map(Map.Entry::getValue),
                Stream.of(
                        Role.WEIGHT,
                        Role.GOAL_WEIGHT,
                        Role.OVERALL_WEIGHT,
                        Role.BEST,
                        Role.WORST,
                        Role.LEAST,
                        Role.GREATEST,
                        Role.THRESHOLD)
                    .flatMap(role -> layout.columns(role).stream()))
            .toList();
    numbers =
        new SpreadsheetNumbers(
            layout.lines().stream()
                .flatMap(line -> columns.stream().map(line::cell))
                .filter(
                    cell ->
                        cell.kind() == SheetCell.Kind.TEXT
                            && cell.text().length() <= QuantityText.LONGEST
                            && !cell.text().matches("(?s).*[(\\[].*"))
                .flatMap(cell -> QuantityText.digitsIn(cell.line()))
                .toList());
  }

  /** Returns the number in a cell, or refuses with what was expected. */
  Quantity require(SheetCell cell, String expected) {
    return single(cell)
        .orElseThrow(() -> grid.fault(cell, Names.quote(cell.line()) + " is not " + expected));
  }

  /** Returns the one number that a cell holds. */
  Optional<Quantity> single(SheetCell cell) {
    requireValue(cell);
    if (cell.kind() == SheetCell.Kind.NUMBER) {
      String[] parts = cell.line().split(" ", 2);
      return Optional.of(new Quantity(new BigDecimal(parts[0]), parts.length > 1 ? parts[1] : ""));
    }
    return textOf(cell).single(cell.line());
  }

  /** Returns a total, which is only compared, so that doubt about it stops nothing. */
  Optional<Quantity> result(SheetCell cell) {
    try {
      return single(cell);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Refuses a cell that a spreadsheet has failed to calculate, or has taken for a date. */
  void requireValue(SheetCell cell) {
    if (cell.kind() == SheetCell.Kind.UNCALCULATED || cell.text().startsWith("=")) {
      throw grid.fault(
          cell,
          "the file does not hold the result of the formula "
              + Names.quote(cell.line())
              + "; open it in a spreadsheet and save it again, or type the value");
    }
    if (cell.kind() == SheetCell.Kind.DATE_OR_TIME) {
      throw grid.fault(
          cell,
          "the spreadsheet holds this as a date or a time ("
              + cell.line()
              + "); write a range as '3 to 5', and a duration as '90 min'");
    }
    if (cell.text().matches("#(?!N/A)\\S+|Err:\\d+")) {
      throw grid.fault(
          cell,
          "the spreadsheet shows the error "
              + Names.quote(cell.line())
              + "; mend its formula, or type the value");
    }
  }

  /** Returns the two ends of a text such as "30-40 min" or "35 ± 5". */
  Optional<List<Quantity>> range(SheetCell cell) {
    return cell.kind() == SheetCell.Kind.TEXT ? textOf(cell).range(cell.line()) : Optional.empty();
  }

  private QuantityText textOf(SheetCell cell) {
    return new QuantityText(
        (digits, unit) -> plain(digits, unit, cell), cause -> grid.fault(cell, cause));
  }

  private String plain(String digits, String unit, SheetCell cell) {
    if (THOUSANDS_OR_DECIMALS.matcher(digits).matches() && !numbers.showsDecimalMark()) {
      String whole = digits.replaceAll("[.,]", "");
      if (digits.contains(",") && (habit == Habit.DECIMAL_POINT || unit.matches("[$£].*"))) {
        if (!warned) {
          warned = true;
          remarks.warn(
              grid.place(cell),
              Names.quote(digits)
                  + " is read as "
                  + whole
                  + ", and so are its like; if that is a decimal comma, write a point");
        }
        return whole;
      }
      if (habit == Habit.PERHAPS_DECIMAL_COMMA || unit.startsWith("€")) {
        throw grid.fault(
            cell,
            Names.quote(digits)
                + " may mean "
                + whole
                + " or "
                + digits.replace(',', '.')
                + "; write it without the mark of thousands, or with a fourth decimal");
      }
    }
    try {
      return numbers.plain(digits);
    } catch (InputException e) {
      throw e.at(grid.place(cell));
    }
  }
}
