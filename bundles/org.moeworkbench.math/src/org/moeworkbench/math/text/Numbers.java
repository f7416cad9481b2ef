package org.moeworkbench.math.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;

/** Prints and reads numbers. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  private Numbers() {}

  /**
   * Returns text that reads back to exactly this value, without an exponent where that is short.
   */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.indexOf('E') < 0 ? text : plain(new BigDecimal(text));
  }

  /** Returns the value to so many significant digits. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? plain(new BigDecimal(value).round(new MathContext(digits)))
        : Double.toString(value);
  }

  /**
   * Returns a computed value without the noise that 0.1 × 3 leaves, so that one on the very edge of
   * a window stays on it.
   */
  public static double withoutNoise(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
        : value;
  }

  /** Returns the value with so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : Double.toString(value);
  }

  /** Returns a share as a whole percentage; only none prints as 0% and only all as 100%. */
  public static String percent(double share) {
    long whole = Math.round(100 * share);
    if (whole == 0 && share > 0) {
      return "under 1%";
    }
    return whole == 100 && share < 1 ? "over 99%" : whole + "%";
  }

  /** Returns "1st", "2nd" and so on. */
  public static String ordinal(int number) {
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** Returns "1 row" or "3 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.matches(".*(s|ch)") ? "es" : "s");
  }

  /** Reads a finite decimal number, and none of Java's other forms such as {@code 1d} or hex. */
  public static double parse(String text) {
    String digits = text.strip();
    if (!isDecimal(digits)) {
      throw new InputException(
          Names.quote(text)
              + " is not a number"
              + (digits.contains(",") ? "; write decimals with a point" : ""));
    }
    double value = Double.parseDouble(digits);
    if (!Double.isFinite(value)) {
      throw new InputException(Names.quote(text) + " is too large");
    }
    return value;
  }

  /** Digits with one point at most are by far the commonest, and need no pattern. */
  private static boolean isDecimal(String text) {
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
    }
    return digits > 0 && digits == text.length() - (text.indexOf('.') < 0 ? 0 : 1)
        || DECIMAL.matcher(text).matches();
  }

  private static String plain(BigDecimal value) {
    BigDecimal bare = value.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -6 && exponent < 15
        ? bare.toPlainString()
        : bare.toString().replace("E+", "e").replace('E', 'e');
  }
}
