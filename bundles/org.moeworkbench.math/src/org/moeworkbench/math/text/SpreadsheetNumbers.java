package org.moeworkbench.math.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;

/** Turns numbers as spreadsheets show them, such as {@code €1.250,50}, into the notation's. */
public final class SpreadsheetNumbers {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<before>(?:[<>]=|[≤≥])?\\s*[-+−]?)\\s*(?<currency>[€$£]?)\\s*(?<digits>\\d(?:[\\d.,'’]|\\h(?=\\d{3}))*+)(?<after>[^(),\\[]*)");
  private static final Pattern EITHER = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = form(',', '.');
  private static final Pattern WITH_COMMA = form('.', ',');
  private final boolean hasDecimalPoints;
  private final boolean hasDecimalCommas;

  /** Takes the cells of one sheet, which together may show which mark is the decimal one. */
  public SpreadsheetNumbers(Collection<String> cells) {
    List<String> numbers =
        cells.stream()
            .map(cell -> NUMBER.matcher(cell.strip()))
            .filter(Matcher::matches)
            .map(number -> number.group("digits"))
            .toList();
    hasDecimalPoints =
        numbers.stream().anyMatch(digits -> fitsOnly(digits, WITH_POINT, WITH_COMMA));
    hasDecimalCommas =
        numbers.stream().anyMatch(digits -> fitsOnly(digits, WITH_COMMA, WITH_POINT));
  }

  /** Returns whether some cell shows which mark is the decimal one. */
  public boolean showsDecimalMark() {
    return hasDecimalPoints || hasDecimalCommas;
  }

  private static Pattern form(char group, char decimal) {
    return Pattern.compile(
        "(\\d+|[1-9]\\d{0,2}([" + group + "'’\\h]\\d{3})+)([" + decimal + "]\\d*)?");
  }

  private static boolean fitsOnly(String digits, Pattern form, Pattern other) {
    return form.matcher(digits).matches() && !other.matcher(digits).matches();
  }

  /**
   * Returns a cell in the notation; anything but one number as it is.
   *
   * @throws InputException if its mark may be decimal or not
   */
  public String plain(String cell) {
    Matcher number = NUMBER.matcher(cell.strip());
    if (!number.matches()
        || !number.group("currency").isEmpty() && !number.group("after").matches("\\s*[kMG]?")) {
      return cell;
    }
    String digits = number.group("digits");
    boolean comma = fitsOnly(digits, WITH_COMMA, WITH_POINT);
    if (EITHER.matcher(digits).matches()) {
      // With no sign of decimal commas a point is the notation's own.
      InputException.require(
          hasDecimalPoints != hasDecimalCommas || digits.contains(".") && !hasDecimalCommas,
          Names.quote(digits)
              + " may mean "
              + digits.replaceAll("[.,]", "")
              + " or "
              + digits.replace(',', '.')
              + "; write the one that is meant");
      comma = hasDecimalCommas;
    } else if (!comma && !WITH_POINT.matcher(digits).matches()) {
      return cell;
    }
    String currency = number.group("currency");
    return number.group("before")
        + digits.replaceAll(comma ? "[^\\d,]" : "[^\\d.]", "").replace(',', '.')
        + (currency.isEmpty()
            ? number.group("after")
            : " " + number.group("after").strip() + currency);
  }
}
