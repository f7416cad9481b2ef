package org.moeworkbench.math.unit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** Reads unit symbols such as {@code nmi}, {@code m/s^2} and {@code kEUR/yr}. */
public final class Units {
  private static final Map<String, Unit> KNOWN = new LinkedHashMap<>();
  private static final Map<String, Unit> PARSED = new ConcurrentHashMap<>();
  private static final Pattern FACTOR =
      Pattern.compile("([*/]?)(1(?=/)|[\\p{L}_°%€$£]+)(?:\\^?(-?\\d))?");

  private static final Pattern SCALED =
      Pattern.compile("(\\d*\\.?\\d+(?:[eE][+-]?\\d+)?)[\\s*]*([\\p{L}°].*)");

  static {
    define(Unit.NONE, 0.01, "% percent");
    define(Unit.METRE, 1, "m metre metres meter meters");
    define(Unit.METRE, 1e3, "km kilometres kilometers");
    define(Unit.METRE, 1e-2, "cm");
    define(Unit.METRE, 1e-3, "mm");
    define(Unit.METRE, 1e-6, "um µm μm");
    define(Unit.METRE, 1852, "nmi NM");
    define(Unit.METRE, 1609.344, "mi");
    define(Unit.METRE, 914.4, "kyd");
    define(Unit.METRE, 0.9144, "yd yds yards");
    define(Unit.METRE, 0.3048, "ft feet");
    define(Unit.METRE, 0.0254, "in");
    define(Unit.SECOND, 1, "s sec secs second seconds");
    define(Unit.SECOND, 1e-3, "ms msec millis milliseconds");
    define(Unit.SECOND, 1e-6, "us µs μs usec microseconds");
    define(Unit.SECOND, 1e-9, "ns nsec nanoseconds");
    define(Unit.SECOND, 60, "min minute minutes");
    define(Unit.SECOND, 3600, "h hr hour hours");
    define(Unit.SECOND, 86_400, "d day days");
    define(Unit.SECOND, 604_800, "wk week weeks");
    define(Unit.SECOND, 2_629_800, "month months");
    define(Unit.SECOND, 31_557_600, "yr year years");
    define(Unit.DEGREE, 1, "deg ° degree degrees");
    define(Unit.DEGREE, 180 / Math.PI, "rad radian radians");
    define(Unit.DEGREE, 0.18 / Math.PI, "mrad");
    define(Unit.DEGREE, 0.01, "cdeg");
    define(Unit.DEGREE, 1 / 60.0, "arcmin");
    define(Unit.DEGREE, 1 / 3600.0, "arcsec");
    define(Unit.SPEED, 1, "mps");
    define(Unit.SPEED, 1852 / 3600.0, "kn kt kts knot knots");
    define(Unit.SPEED, 1 / 3.6, "kph kmh");
    define(Unit.SPEED, 0.44704, "mph");
    define(base("kg"), 1, "kg");
    define(base("kg"), 1e-3, "g");
    define(base("kg"), 1e3, "t");
    define(base("kg"), 0.45359237, "lb");
    define(base("dB"), 1, "dB");
    define(base("px"), 1, "px pixels");
    Unit watt = base("kg").times(Unit.METRE, 2).times(Unit.SECOND, -3);
    scaled(Unit.NONE.times(Unit.SECOND, -1), "Hz");
    scaled(watt, "W");
    scaled(watt.times(Unit.SECOND, 1), "J");
    scaled(watt.times(KNOWN.get("h"), 1), "Wh");
    scaled(base("bit"), "bit");
    // Currencies do not convert into each other.
    for (String currency : List.of("EUR €", "USD $", "GBP £")) {
      for (String symbol : currency.split(" ")) {
        scaled(base(currency.substring(0, 3)), symbol);
      }
    }
  }

  private Units() {}

  /**
   * Reads a symbol. A word that is not known, such as {@code ships}, is a dimension of its own and
   * converts only to itself.
   */
  public static Unit parse(String symbol) {
    return symbol.isBlank() ? Unit.NONE : PARSED.computeIfAbsent(symbol.strip(), Units::compose);
  }

  /** Reads the symbol of a value that must convert to the wanted unit, and suggests a near one. */
  public static Unit like(String symbol, Unit wanted) {
    Unit unit = parse(symbol);
    if (!unit.isLike(wanted) && !isKnown(symbol) && !wanted.symbol().isEmpty()) {
      List<String> fitting = new ArrayList<>(List.of(wanted.symbol()));
      KNOWN.forEach(
          (name, known) -> {
            if (known.isLike(wanted) && !fitting.contains(name)) {
              fitting.add(name);
            }
          });
      throw new InputException(
          "unknown unit " + Names.quote(symbol) + Names.suggest(symbol, fitting));
    }
    unit.to(wanted);
    return unit;
  }

  /** Returns whether every word of the symbol is a unit that is known here. */
  public static boolean isKnown(String symbol) {
    Matcher factor = FACTOR.matcher(tidy(symbol));
    int end = 0;
    while (factor.find()
        && factor.start() == end
        && (KNOWN.containsKey(factor.group(2)) || factor.group(2).equals("1"))) {
      end = factor.end();
    }
    return end > 0 && end == tidy(symbol).length();
  }

  private static Unit compose(String symbol) {
    String text = tidy(symbol);
    Matcher factor = FACTOR.matcher(text);
    Unit unit = Unit.NONE;
    int end = 0;
    while (factor.find() && factor.start() == end && (end == 0 || !factor.group(1).isEmpty())) {
      String word = factor.group(2);
      InputException.require(
          !word.equals("M"),
          "the unit 'M' is ambiguous; write 'm' for metres or 'nmi' for nautical miles");
      InputException.require(
          !word.equals("nm"),
          "the unit 'nm' is ambiguous; write 'nmi' for nautical miles, or give the length in 'um'");
      int power =
          (factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3)))
              * (factor.group(1).equals("/") ? -1 : 1);
      unit = unit.times(word.equals("1") ? Unit.NONE : KNOWN.getOrDefault(word, base(word)), power);
      end = factor.end();
    }
    if (end < text.length() || !(unit.factor() > 0) || Double.isInfinite(unit.factor())) {
      throw new InputException(
          Names.quote(symbol) + " is not a unit; write one like 'm', 'm/s' or 'm^2'");
    }
    return unit.named(symbol);
  }

  private static String tidy(String symbol) {
    return symbol.replace("²", "^2").replace("³", "^3").replace('·', '*').replace('º', '°');
  }

  private static Unit base(String name) {
    return new Unit(name, 1, Map.of(name, 1));
  }

  private static void scaled(Unit unit, String symbol) {
    define(unit, 1, symbol);
    define(unit, 1e3, "k" + symbol);
    define(unit, 1e6, "M" + symbol);
    define(unit, 1e9, "G" + symbol);
  }

  private static void define(Unit kind, double size, String symbols) {
    for (String symbol : symbols.split(" ")) {
      KNOWN.put(symbol, new Unit(symbol, size * kind.factor(), kind.dimension()));
    }
  }

  /** Reads a symbol that may start with a factor, as {@code 1e-7 deg} does. */
  public static Unit withFactor(String symbol) {
    Matcher scaled = SCALED.matcher(symbol.strip());
    if (!scaled.matches()) {
      return parse(symbol);
    }
    Unit unit = parse(scaled.group(2));
    double factor = Double.parseDouble(scaled.group(1)) * unit.factor();
    InputException.require(
        factor > 0 && Double.isFinite(factor),
        Names.quote(symbol) + " is not a unit; its factor must be above 0");
    return new Unit(symbol, factor, unit.dimension());
  }
}
