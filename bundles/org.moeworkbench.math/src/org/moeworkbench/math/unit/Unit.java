package org.moeworkbench.math.unit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * A unit of measure.
 *
 * @param symbol as it was written; empty for a pure number
 * @param factor how many base units (m, s, kg, deg) one of it holds
 * @param dimension the power of each base unit
 */
public record Unit(String symbol, double factor, Map<String, Integer> dimension) {
  /** A pure number. */
  public static final Unit NONE = new Unit("", 1, Map.of());

  /** The metre. */
  public static final Unit METRE = new Unit("m", 1, Map.of("m", 1));

  /** The second. */
  public static final Unit SECOND = new Unit("s", 1, Map.of("s", 1));

  /** The degree. */
  public static final Unit DEGREE = new Unit("deg", 1, Map.of("deg", 1));

  /** The metre per second. */
  public static final Unit SPEED = new Unit("m/s", 1, Map.of("m", 1, "s", -1));

  /** Returns whether values convert between the two. */
  public boolean isLike(Unit other) {
    return dimension.equals(other.dimension);
  }

  /** Returns what a value in this unit is multiplied by to give it in the other. */
  public double to(Unit other) {
    if (!isLike(other)) {
      throw new InputException(
          other.symbol.isEmpty()
              ? "the unit "
                  + Names.quote(symbol)
                  + " is given for a quantity that has none; drop it, or give the variable a unit"
              : "units do not match: "
                  + describe()
                  + " does not convert to "
                  + other.describe()
                  + "; use a unit like "
                  + Names.quote(other.symbol));
    }
    return factor / other.factor;
  }

  /** Returns the value in this unit given in the other, without the noise that 0.1 × 3 leaves. */
  public double convert(double value, Unit other) {
    double ratio = to(other);
    return ratio == 1 ? value : Numbers.withoutNoise(value * ratio);
  }

  /** Returns this unit times a power of the other. */
  public Unit times(Unit other, int power) {
    Map<String, Integer> powers = new HashMap<>(dimension);
    other.dimension.forEach((base, own) -> powers.merge(base, own * power, Integer::sum));
    powers.values().removeIf(sum -> sum == 0);
    String name =
        symbol.equals(other.symbol) && power == 1 ? symbol + "^2" : symbol + "*" + other.symbol;
    return new Unit(
        other.symbol.isEmpty() ? symbol : name,
        factor * Math.pow(other.factor, power),
        Map.copyOf(powers));
  }

  /** Returns the same unit under another symbol. */
  public Unit named(String name) {
    return new Unit(name, factor, dimension);
  }

  /** Returns its dimension as a symbol, such as {@code kg*m^2/s^3}. */
  public String inBaseUnits() {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(dimension)
        .entrySet().stream()
            .sorted(Comparator.comparing(entry -> entry.getValue() < 0))
            .forEach(
                entry -> {
                  int power = Math.abs(entry.getValue());
                  text.append(
                          entry.getValue() > 0
                              ? text.isEmpty() ? "" : "*"
                              : text.isEmpty() ? "1/" : "/")
                      .append(entry.getKey())
                      .append(power > 1 ? "^" + power : "");
                });
    return text.toString();
  }

  /** Returns a number's text followed by the symbol. */
  public String after(String number) {
    return symbol.isEmpty() ? number : number + " " + symbol;
  }

  private String describe() {
    Map<Unit, String> kinds =
        Map.of(
            METRE,
            "a length",
            SECOND,
            "a time",
            DEGREE,
            "an angle",
            SPEED,
            "a speed",
            NONE,
            "a pure number");
    return Names.quote(symbol)
        + kinds.keySet().stream()
            .filter(this::isLike)
            .map(kind -> " (" + kinds.get(kind) + ")")
            .findAny()
            .orElse("");
  }
}
