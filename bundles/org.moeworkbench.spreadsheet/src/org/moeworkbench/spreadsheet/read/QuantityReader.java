package org.moeworkbench.spreadsheet.read;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.math.unit.Units;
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

  private static final int LONGEST = 120;
  private static final Pattern DIGITS =
      Pattern.compile("[.,]?\\d(?:[\\d,'’]|\\.(?!\\.)| (?=\\d{3}(?!\\d)))*+");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>[-+]?) ?(?<currency>[€$£]|[A-Z]{3})? ?(?<minus>-?)(?<digits>"
              + DIGITS
              + ")(?<power>[eE][-+]?\\d{1,2})? ?(?<unit>.*)");
  private static final Pattern TO = Pattern.compile(" ?([–—…~]|(?<!\\d[eE])-|\\.{2,3}| to ) ?");
  private static final Pattern MARGIN = Pattern.compile(" ?(±|\\+/?-) ?");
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
                            && cell.text().length() <= LONGEST
                            && !cell.text().matches("(?s).*[(\\[].*"))
                .flatMap(cell -> DIGITS.matcher(cell.line()).results().map(MatchResult::group))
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
    return parse(cell.line(), cell);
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
    String text = cell.line().replace('−', '-');
    if (text.length() > LONGEST || cell.kind() != SheetCell.Kind.TEXT) {
      return Optional.empty();
    }
    return sides(text, MARGIN, cell)
        .map(sides -> around(sides.get(0), sides.get(1), cell))
        .or(() -> sides(text, TO, cell).map(QuantityReader::withOneUnit));
  }

  private Optional<List<Quantity>> sides(String text, Pattern between, SheetCell cell) {
    return between
        .matcher(text)
        .results()
        // In "2 s-1" the dash belongs to the unit.
        .filter(at -> !text.matches(".*[\\p{L}^]-\\d"))
        .map(
            at ->
                Stream.of(text.substring(0, at.start()), text.substring(at.end()))
                    .flatMap(side -> parse(side, cell).stream())
                    .toList())
        .filter(sides -> sides.size() == 2)
        .findFirst();
  }

  private static List<Quantity> withOneUnit(List<Quantity> ends) {
    String unit = ends.get(ends.get(1).unit().isEmpty() ? 0 : 1).unit();
    return ends.stream().map(end -> end.unit().isEmpty() ? end.withUnit(unit) : end).toList();
  }

  private List<Quantity> around(Quantity middle, Quantity margin, SheetCell cell) {
    List<Quantity> both = withOneUnit(List.of(middle, margin));
    if (margin.unit().equals("%") && middle.unit().isEmpty()
        || !both.get(0).unit().equals(both.get(1).unit())) {
      throw grid.fault(
          cell,
          "the margin in "
              + Names.quote(cell.line())
              + " is not plainly in the figure's unit; write the two ends, as in '30 to 40'");
    }
    return Stream.of(
            middle.number().subtract(margin.number()), middle.number().add(margin.number()))
        .map(end -> new Quantity(end, both.get(0).unit()))
        .toList();
  }

  private Optional<Quantity> parse(String text, SheetCell cell) {
    if (cell.kind() == SheetCell.Kind.NUMBER) {
      String[] parts = text.split(" ", 2);
      return Optional.of(new Quantity(new BigDecimal(parts[0]), parts.length > 1 ? parts[1] : ""));
    }
    Matcher number = NUMBER.matcher(text.replace('−', '-'));
    if (text.length() > LONGEST || !number.matches()) {
      return Optional.empty();
    }
    String currency = Objects.requireNonNullElse(number.group("currency"), "");
    Optional<String> unit = unit(currency, number.group("unit"));
    String digits =
        unit.isEmpty()
            ? ""
            : plain(number.group("digits").replaceFirst("^[.,]", "0$0"), unit.get(), cell);
    if (!digits.matches("\\d+\\.?\\d*")) {
      return Optional.empty();
    }
    boolean negative = (number.group("sign") + number.group("minus")).contains("-");
    return Optional.of(
        new Quantity(
            new BigDecimal(
                (negative ? "-" : "")
                    + digits
                    + Objects.requireNonNullElse(number.group("power"), "")),
            unit.orElseThrow()));
  }

  private static Optional<String> unit(String currency, String after) {
    if (currency.isEmpty()) {
      return after.isEmpty() ? Optional.of("") : UnitText.symbol(after);
    }
    Matcher scaled = Pattern.compile("([kKmM]?)( ?(?:/|per ).*)?").matcher(after);
    return scaled.matches()
            && (Units.isKnown(currency)
                || Currency.getAvailableCurrencies().stream()
                    .anyMatch(known -> known.getCurrencyCode().equals(currency)))
        ? UnitText.symbol(
            scaled.group(1).replace('K', 'k').replace('m', 'M')
                + currency
                + after.substring(scaled.end(1)))
        : Optional.empty();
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
