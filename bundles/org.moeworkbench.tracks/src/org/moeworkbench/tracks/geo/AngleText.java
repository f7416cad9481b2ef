package org.moeworkbench.tracks.geo;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/**
 * Reads a latitude or longitude as people write it: 48°12'07.5"N, N 48 12.125, -48:12:07.5 or
 * 48.2N.
 */
public final class AngleText {
  private static final String NUMBER = "(\\d{1,5}(?:[.,]\\d*)?)";
  private static final Pattern ANGLE =
      Pattern.compile(
          "([NSEWnsew+\\-−]?)\\s*"
              + NUMBER
              + "(?:\\s*(?:deg|[°º˚d\\s]|[:-](?=\\s*\\d))\\s*(?:"
              + NUMBER
              + "(?:\\s*(?:['′’´m\\s]|[:-](?=\\s*\\d))\\s*(?:"
              + NUMBER
              + "\\s*(?:\"{1,2}|''|[″”]|’’|(?<=m.{1,20})s)?)?)?)?)?\\s*([NSEWnsew]?)");

  private AngleText() {}

  /** Returns whether a text has the form of an angle. */
  public static boolean isAngle(String text) {
    return ANGLE.matcher(text).matches();
  }

  /** Returns the degrees north of a latitude, or east of a longitude. */
  public static double degrees(String text, boolean latitude) {
    Matcher parts = ANGLE.matcher(text);
    String refusal = Names.quote(text) + " is no " + (latitude ? "latitude" : "longitude");
    InputException.require(
        parts.matches() && (parts.group(1).isEmpty() || parts.group(5).isEmpty()),
        refusal
            + "; write degrees, as in 48.2 or 48°12'07\"N, or leave the cell empty if the value is"
            + " missing");
    String sign = (parts.group(1) + parts.group(5)).toUpperCase(Locale.ROOT);
    InputException.require(
        !sign.matches(latitude ? "[EW]" : "[NS]"),
        refusal + "; check that the two columns are not swapped");
    double minutes = number(parts.group(3));
    double seconds = number(parts.group(4));
    // Writers that round each field by itself give 60 seconds.
    InputException.require(
        minutes <= 60 && seconds <= 60, refusal + "; its minutes or seconds pass 60");
    double size = number(parts.group(2)) + minutes / 60 + seconds / 3600;
    return sign.matches("[SW\\-−]") ? -size : size;
  }

  /** Returns the degrees of an angle that is written as NMEA's ddmm.mmmm. */
  public static double ofDegreesAndMinutes(double packed) {
    double minutes = packed % 100;
    InputException.require(
        !(Math.abs(minutes) > 60),
        Numbers.rounded(packed, 12) + " is not of the form ddmm.mmmm, since its minutes pass 60");
    return (packed - minutes) / 100 + minutes / 60;
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }
}
