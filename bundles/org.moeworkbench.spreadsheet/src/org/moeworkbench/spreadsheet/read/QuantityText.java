package org.moeworkbench.spreadsheet.read;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;

/**
 * Reads a number or a range as people write them.
 *
 * @param plain gives the digits of a number with a unit, with a decimal point and no other mark
 * @param fault makes the refusal for a cause
 */
record QuantityText(BinaryOperator<String> plain, Function<String, InputException> fault) {
  static final int LONGEST = 120;
  private static final Pattern DIGITS =
      Pattern.compile("[.,]?\\d(?:[\\d,'’]|\\.(?!\\.)| (?=\\d{3}(?!\\d)))*+");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<sign>[-+]?) ?(?<currency>[€$£]|[A-Z]{3})? ?(?<minus>-?)(?<digits>"
              + DIGITS
              + ")(?<power>[eE][-+]?\\d{1,2})? ?(?<unit>.*)");
  private static final Pattern TO = Pattern.compile(" ?([–—…~]|(?<!\\d[eE])-|\\.{2,3}| to ) ?");
  private static final Pattern MARGIN = Pattern.compile(" ?(±|\\+/?-) ?");

  /** Returns the runs of digits in a text, with their marks. */
  static Stream<String> digitsIn(String text) {
    return DIGITS.matcher(text).results().map(MatchResult::group);
  }

  /** Returns the two ends of a text such as "30-40 min" or "35 ± 5". */
  Optional<List<Quantity>> range(String written) {
    String text = written.replace('−', '-');
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    return sides(text, MARGIN)
        .map(sides -> around(sides.get(0), sides.get(1), written))
        .or(() -> sides(text, TO).map(QuantityText::withOneUnit));
  }

  private Optional<List<Quantity>> sides(String text, Pattern between) {
    return between
        .matcher(text)
        .results()
        // In "2 s-1" the dash belongs to the unit.
        .filter(at -> !text.matches(".*[\\p{L}^]-\\d"))
        .map(
            at ->
                Stream.of(text.substring(0, at.start()), text.substring(at.end()))
                    .flatMap(side -> single(side).stream())
                    .toList())
        .filter(sides -> sides.size() == 2)
        .findFirst();
  }

  private static List<Quantity> withOneUnit(List<Quantity> ends) {
    String unit = ends.get(ends.get(1).unit().isEmpty() ? 0 : 1).unit();
    return ends.stream().map(end -> end.unit().isEmpty() ? end.withUnit(unit) : end).toList();
  }

  private List<Quantity> around(Quantity middle, Quantity margin, String text) {
    List<Quantity> both = withOneUnit(List.of(middle, margin));
    if (margin.unit().equals("%") && middle.unit().isEmpty()
        || !both.get(0).unit().equals(both.get(1).unit())) {
      throw fault.apply(
          "the margin in "
              + Names.quote(text)
              + " is not plainly in the figure's unit; write the two ends, as in '30 to 40'");
    }
    return Stream.of(
            middle.number().subtract(margin.number()), middle.number().add(margin.number()))
        .map(end -> new Quantity(end, both.get(0).unit()))
        .toList();
  }

  /** Returns the one number that a text is. */
  Optional<Quantity> single(String text) {
    Matcher number = NUMBER.matcher(text.replace('−', '-'));
    if (text.length() > LONGEST || !number.matches()) {
      return Optional.empty();
    }
    String currency = Objects.requireNonNullElse(number.group("currency"), "");
    Optional<String> unit = unit(currency, number.group("unit"));
    String digits =
        unit.isEmpty()
            ? ""
            : plain.apply(number.group("digits").replaceFirst("^[.,]", "0$0"), unit.get());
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
}
