package org.moeworkbench.spreadsheet.read;

import java.util.Optional;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;

/** Reads units as people write them in sheets. */
final class UnitText {
  private static final Pattern NO_UNIT =
      Pattern.compile(
          "(?i)[-–—]|n/?a|none|1|#|no\\.?|count|number|scores?|points|pts|rating|y(es)?/no?");
  private static final Pattern SYMBOL =
      Pattern.compile("([\\p{L}°%€$£]|1/)[\\p{L}\\d°%€$£/*·^²³_-]{0,40}");

  private UnitText() {}

  /** Returns whether a text says that there is no unit. */
  static boolean saysNone(String text) {
    return NO_UNIT.matcher(text).matches();
  }

  /** Returns the notation's symbol for a text such as "€ per year" or "hrs". */
  static Optional<String> symbol(String text) {
    String symbol =
        text.replaceAll("(?i) ?/ ?| per ", "/")
            .replaceFirst("^([€$£]) ?([kM])\\b", "$2$1")
            .replaceFirst("^([kM]) (?=[€$£]|[A-Z]{3})", "$1")
            .replaceFirst("^K(?=[€$£]|EUR|USD|GBP)", "k")
            .replaceFirst("(?<=\\p{L})\\.$", "")
            .replaceFirst("^dB ?\\((\\p{L})\\)$", "dB$1");
    if (!SYMBOL.matcher(symbol).matches()) {
      return Optional.empty();
    }
    String usual = Names.fold(symbol).replaceAll("\\b(hr|min|yr|lb|kg)s\\b", "$1");
    symbol = !Units.isKnown(symbol) && symbol.length() > 1 && Units.isKnown(usual) ? usual : symbol;
    try {
      Units.parse(symbol);
      return Optional.of(symbol);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** Returns whether two symbols stand for the same unit. */
  static boolean isSame(String one, String other) {
    return Units.parse(one).isLike(Units.parse(other))
        && Units.parse(one).to(Units.parse(other)) == 1;
  }
}
