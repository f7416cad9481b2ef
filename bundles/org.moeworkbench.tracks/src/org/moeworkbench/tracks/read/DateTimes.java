package org.moeworkbench.tracks.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Times;

/**
 * Reads dates and times of day as people write them. The machine's zone and locale play no part.
 */
final class DateTimes {
  private static final String CLOCK =
      "(?<hour>\\d{1,4}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,12}))?)?\\s*(?<half>[AP]M)?\\s*(?<zone>\\S.*)?";
  private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)" + CLOCK);
  private static final Pattern DATE_TIME =
      Pattern.compile(
          "(?i)(?:[a-z]{3,9},? )??(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/."
              + " ])\\s?(?<b>\\d{1,2}|[a-z]{3,9})(?:[-/. ]|, )\\s?(?<c>\\d{1,4})(?:(?:[T_]|,?\\s+)"
              + CLOCK
              + ")?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)T(\\d\\d)(\\d\\d)(\\d\\d.*)");
  private static final Pattern TIME_FIRST =
      Pattern.compile(
          "(?i)(\\d{1,2}:\\d\\d[\\d:.,]*?(?: ?[AP]M)?),? +(\\d{1,4}[-/. ]\\w{1,9}[-/."
              + " ]\\d{2,4})(.*)");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final int PIVOT_YEAR = 69;

  private final Supplier<String> survey;
  private String order;
  private boolean zoned;

  /**
   * @param order {@code dmy}, {@code mdy}, or empty
   * @param survey finds the order from the whole file; asked once, when a date leaves it open
   */
  DateTimes(String order, Supplier<String> survey) {
    this.order = order;
    this.survey = survey;
  }

  static boolean isTimeOfDay(String text) {
    return TIME_OF_DAY.matcher(text).matches() && !TIME_FIRST.matcher(text).matches();
  }

  private static String dateFirst(String text) {
    Matcher parts =
        text.indexOf(':') == 1 || text.indexOf(':') == 2 ? TIME_FIRST.matcher(text) : null;
    return parts != null && parts.matches()
        ? parts.group(2) + " " + parts.group(1) + parts.group(3)
        : text;
  }

  /** Returns the order that a date can only have, or empty. */
  static String orderShownBy(String text) {
    Matcher date = DATE_TIME.matcher(dateFirst(text));
    if (!date.matches()
        || !date.group("a").matches("\\d\\d?")
        || !date.group("b").matches("\\d+")) {
      return "";
    }
    return Integer.parseInt(date.group("a")) > 12
        ? "dmy"
        : Integer.parseInt(date.group("b")) > 12 ? "mdy" : "";
  }

  /** Returns whether the last text named its zone. */
  boolean wasZoned() {
    return zoned;
  }

  /** Reads a time of day, or a duration in that form. */
  long timeOfDay(String text) {
    Matcher clock = TIME_OF_DAY.matcher(text);
    InputException.require(
        clock.matches(),
        Names.quote(text) + " is not a time of day like those above it; use one form throughout");
    return clock(clock, false);
  }

  /** Reads a date with or without a time. */
  long dateTime(String text) {
    Matcher parts =
        DATE_TIME.matcher(
            text.length() > 14 && text.charAt(8) == 'T'
                ? COMPACT.matcher(text).replaceFirst("$1-$2-$3T$4:$5:$6")
                : dateFirst(text));
    if (!parts.matches()) {
      throw new InputException(
          Names.quote(text)
              + " is not a time; write seconds, or a date and time such as 2025-03-10T14:05:00Z");
    }
    try {
      long days = date(parts).toEpochDay();
      InputException.require(
          Math.abs(days) < Times.LIMIT / Times.SECOND / 86_400 - 2,
          "the date is outside the limit of 1824 to 2115");
      zoned = false;
      return days * 86_400 * Times.SECOND + (parts.group("hour") == null ? 0 : clock(parts, true));
    } catch (DateTimeException | NumberFormatException e) {
      throw new InputException(
          Names.quote(text)
              + " is not a date"
              + (order.isEmpty() ? "" : " in the order " + order)
              + "; fix it");
    }
  }

  private LocalDate date(Matcher parts) {
    String a = parts.group("a");
    String b = parts.group("b");
    int c = Integer.parseInt(parts.group("c"));
    int year = parts.group("c").length() > 2 ? c : c + (c < PIVOT_YEAR ? 2000 : 1900);
    if (Character.isLetter(a.charAt(0))) {
      return LocalDate.of(year, month(a), Integer.parseInt(b));
    }
    if (a.length() > 2) {
      return LocalDate.of(Integer.parseInt(a), month(b), c);
    }
    int first = Integer.parseInt(a);
    if (Character.isLetter(b.charAt(0)) || first == month(b)) {
      return LocalDate.of(year, month(b), first);
    }
    if (order.isEmpty()) {
      // Nobody writes the month first with full stops.
      order = parts.group("mark").equals(".") ? "dmy" : survey.get();
      if (order.isEmpty()) {
        throw InputException.of(
            Message.of(
                    "the date "
                        + Names.quote(parts.group())
                        + " is ambiguous: the day or the month may come first")
                .fixedBy("to settle it", Fix.set("dateOrder", "dmy", "mdy")));
      }
    }
    return order.equals("dmy")
        ? LocalDate.of(year, month(b), first)
        : LocalDate.of(year, first, month(b));
  }

  private static int month(String text) {
    return Character.isLetter(text.charAt(0))
        ? MONTHS.indexOf(Names.fold(text.substring(0, 3))) + 1
        : Integer.parseInt(text);
  }

  private long clock(Matcher parts, boolean dated) {
    long hour = Long.parseLong(parts.group("hour"));
    int minute = Integer.parseInt(parts.group("minute"));
    String second = parts.group("second");
    String half = parts.group("half");
    if (minute > 59
        || second != null && Integer.parseInt(second) > 60
        || hour > (half != null ? 12 : dated ? 24 : 9999)) {
      throw new InputException(Names.quote(parts.group()) + " is not a time of day; fix it");
    }
    InputException.require(
        dated || second != null || half != null,
        "a time such as 12:30 may be hours and minutes, or minutes and seconds; write it as"
            + " hh:mm:ss");
    hour = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    String fraction = parts.group("fraction");
    long nanos = fraction == null ? 0 : Long.parseLong((fraction + "000000000").substring(0, 9));
    zoned = parts.group("zone") != null;
    return (hour * 3600
                + minute * 60L
                + (second == null ? 0 : Integer.parseInt(second))
                - (zoned ? offset(parts.group("zone")) : 0))
            * Times.SECOND
        + nanos;
  }

  /**
   * Returns the seconds by which a zone such as {@code Z}, {@code +02:00} or {@code UTC+1} is
   * ahead.
   */
  static int offset(String zone) {
    String bare = zone.toUpperCase(Locale.ROOT).replaceAll("^(UTC|GMT)\\s*|\\s*\\[.*\\]$", "");
    try {
      return bare.isEmpty()
          ? 0
          : ZoneOffset.of(bare.replaceFirst("^([+-])(\\d):", "$10$2:")).getTotalSeconds();
    } catch (DateTimeException e) {
      throw new InputException(
          "the time zone "
              + Names.quote(zone)
              + " is unknown, or has several meanings; write an offset such as +01:00, or Z for"
              + " UTC");
    }
  }
}
