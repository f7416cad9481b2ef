package org.moeworkbench.tracks;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.OptionalLong;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/** Times are whole nanoseconds, so that Unix time keeps its order. These are their rules. */
public final class Times {
  /** One second. */
  public static final long SECOND = 1_000_000_000L;

  /** Times that differ by no more than this are equal. */
  public static final long SAME = 1000;

  /** No time lies further from zero, so that differences cannot overflow. */
  public static final long LIMIT = Long.MAX_VALUE / 2;

  private Times() {}

  /** Converts seconds, as their shortest decimal reads. */
  public static long of(double seconds) {
    InputException.require(
        Math.abs(seconds) < LIMIT / SECOND,
        "a time of " + Numbers.rounded(seconds, 6) + " s is past the limit of 146 years");
    return BigDecimal.valueOf(seconds)
        .movePointRight(9)
        .setScale(0, RoundingMode.HALF_EVEN)
        .longValue();
  }

  /** Converts to seconds. */
  public static double seconds(long time) {
    return time / 1e9;
  }

  /** Returns the seconds with every digit. */
  public static String decimal(long time) {
    return BigDecimal.valueOf(time, 9).stripTrailingZeros().toPlainString();
  }

  /** Returns a time as a UTC date and time, or as seconds. */
  public static String text(long time, boolean dated) {
    return dated ? Instant.ofEpochSecond(0, time).toString() : decimal(time) + " s";
  }

  /** Returns a quantile of the first values, which are sorted, interpolating between two. */
  public static double quantile(long[] sorted, int count, double share) {
    double place = share * (count - 1);
    int below = (int) place;
    return sorted[below]
        + (place - below) * (sorted[Math.min(count - 1, below + 1)] - sorted[below]);
  }

  /**
   * Returns the difference of two time zones that lies within two minutes of a span, if one does.
   */
  public static OptionalLong zoneNear(long span) {
    long quarterHour = 900 * SECOND;
    long zone = Math.round((double) span / quarterHour) * quarterHour;
    return zone != 0
            && Math.abs(zone) <= 14 * 3600 * SECOND
            && Math.abs(span - zone) <= 120 * SECOND
        ? OptionalLong.of(zone)
        : OptionalLong.empty();
  }
}
