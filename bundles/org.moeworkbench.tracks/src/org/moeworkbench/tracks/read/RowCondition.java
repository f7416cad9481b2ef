package org.moeworkbench.tracks.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * What a row must meet to be kept, such as {@code Q=1}.
 *
 * @param oneSided whether it was stated for this file alone, which must then have the column
 */
public record RowCondition(String column, String relation, String value, boolean oneSided) {
  private static final Pattern FORM =
      Pattern.compile("\\s*([^<>=!]*[^<>=!\\s])\\s*(<=|>=|!=|==?|<|>)\\s*([^<>=]*?)\\s*");
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d.*");

  /** Reads one, without its side. */
  public static RowCondition parse(String text, boolean oneSided) {
    Matcher parts = FORM.matcher(text);
    InputException.require(
        parts.matches(),
        Names.quote(text) + " is no condition; write COLUMN=VALUE, or use <, <=, >, >= or !=");
    RowCondition condition =
        new RowCondition(
            parts.group(1),
            parts.group(2).replace("==", "="),
            parts.group(3).replaceAll("^['\"]|['\"]$", ""),
            oneSided);
    InputException.require(
        !condition.orders()
            || NUMBER.matcher(condition.value).matches()
            || ISO_DATE.matcher(condition.value).matches(),
        Names.quote(text) + " needs a number, with no unit, or a date such as 2025-03-10T14:05:00");
    return condition;
  }

  private boolean orders() {
    return !relation.equals("=") && !relation.equals("!=");
  }

  /** Returns whether a cell meets it. An empty one is neither above nor below anything. */
  boolean holdsFor(String cell) {
    int order;
    if (NUMBER.matcher(value).matches() && NUMBER.matcher(cell).matches()) {
      order =
          new BigDecimal(cell.replace(',', '.')).compareTo(new BigDecimal(value.replace(',', '.')));
    } else if (ISO_DATE.matcher(value).matches() && ISO_DATE.matcher(cell).matches()) {
      DateTimes dates = new DateTimes("", () -> "");
      order = Long.compare(dates.dateTime(cell), dates.dateTime(value));
    } else if (!orders()) {
      order = cell.equalsIgnoreCase(value) ? 0 : 1;
    } else {
      InputException.require(
          cell.isEmpty() || cell.equalsIgnoreCase("nan"),
          Names.quote(cell)
              + " cannot be compared with "
              + value
              + "; fix it, or leave the cell empty");
      return false;
    }
    return relation.equals("!=")
        ? order != 0
        : relation.contains(order == 0 ? "=" : order < 0 ? "<" : ">");
  }

  @Override
  public String toString() {
    return column + relation + value;
  }
}
