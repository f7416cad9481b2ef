package org.moeworkbench.tracks.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.geo.AngleText;

/**
 * One sentence of NMEA 0183.
 *
 * @param type without its talker, such as GGA
 * @param fields the first of which is the address
 */
record NmeaSentence(String type, List<String> fields, Checksum checksum) {
  /** Loggers put their own text before and after a sentence. */
  private static final Pattern SENTENCE =
      Pattern.compile("\\$([A-OQ-Z][A-Z\\d]([A-Z]{3}),[^*$]*)(?:\\*(\\p{XDigit}{0,2}))?");

  enum Checksum {
    RIGHT,
    WRONG,
    ABSENT
  }

  /** Returns the sentences in a line: one as a rule, but a lost line end joins two. */
  static List<NmeaSentence> in(String line) {
    return line.indexOf('$') < 0
        ? List.of()
        : SENTENCE.matcher(line).results().map(NmeaSentence::of).toList();
  }

  private static NmeaSentence of(MatchResult match) {
    String stated = match.group(3);
    int sum = match.group(1).chars().reduce(0, (a, b) -> a ^ b);
    return new NmeaSentence(
        match.group(2),
        List.of(match.group(1).split(",", -1)),
        stated == null
            ? Checksum.ABSENT
            : stated.length() == 2 && Integer.parseInt(stated, 16) == sum
                ? Checksum.RIGHT
                : Checksum.WRONG);
  }

  String field(int number) {
    return number < fields.size() ? fields.get(number).strip() : "";
  }

  boolean hasPosition() {
    return type.equals("GGA") || type.equals("RMC") || type.equals("GNS") || type.equals("GLL");
  }

  /** Returns whether a sentence with a position calls it a fix. */
  boolean hasFix() {
    boolean valid =
        switch (type) {
          case "GGA" -> field(6).matches("[1-9]");
          case "RMC" -> field(2).matches("[AD]") && !field(12).equals("N");
          case "GNS" -> !field(6).matches("N*");
          default -> !field(6).equals("V") && !field(7).equals("N");
        };
    return valid && !field(latitudeField()).isEmpty() && !field(latitudeField() + 2).isEmpty();
  }

  private int latitudeField() {
    return type.equals("GLL") ? 1 : type.equals("RMC") ? 3 : 2;
  }

  double latitude() {
    return angle(latitudeField(), "N", "S");
  }

  double longitude() {
    return angle(latitudeField() + 2, "E", "W");
  }

  private double angle(int number, String positive, String negative) {
    String side = field(number + 1);
    InputException.require(
        side.equalsIgnoreCase(positive) || side.equalsIgnoreCase(negative),
        "the hemisphere must be " + positive + " or " + negative + ", but is " + Names.quote(side));
    double size = AngleText.ofDegreesAndMinutes(Numbers.parse(field(number)));
    return side.equalsIgnoreCase(negative) ? -size : size;
  }

  /**
   * Returns the nanoseconds since midnight in UTC; -1 from a receiver that does not know them yet.
   */
  long timeOfDay() {
    String text = field(type.equals("GLL") ? 5 : 1);
    if (text.isEmpty()) {
      return -1;
    }
    InputException.require(
        text.matches("([01]\\d|2[0-3])[0-5]\\d([0-5]\\d|60)(\\.\\d*)?"),
        Names.quote(text) + " is not a time of the form hhmmss");
    return (Long.parseLong(text.substring(0, 2)) * 60 + Long.parseLong(text.substring(2, 4)))
            * 60
            * Times.SECOND
        + Times.of(Double.parseDouble(text.substring(4)));
  }

  /**
   * Returns the date. Before its first fix a receiver makes one up, so that of a void RMC does not
   * count.
   */
  Optional<LocalDate> date() {
    try {
      if (type.equals("RMC") && hasFix() && field(9).matches("\\d{6}")) {
        int digits = Integer.parseInt(field(9));
        return Optional.of(
            LocalDate.of(
                digits % 100 + (digits % 100 < 80 ? 2000 : 1900),
                digits / 100 % 100,
                digits / 10_000));
      }
      return type.equals("ZDA") && !field(1).isEmpty() && field(4).matches("\\d{4}")
          ? Optional.of(
              LocalDate.of(
                  Integer.parseInt(field(4)),
                  Integer.parseInt(field(3)),
                  Integer.parseInt(field(2))))
          : Optional.empty();
    } catch (DateTimeException | NumberFormatException e) {
      throw new InputException("the date of this " + type + " sentence does not exist");
    }
  }
}
