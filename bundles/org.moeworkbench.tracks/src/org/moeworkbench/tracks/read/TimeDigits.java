package org.moeworkbench.tracks.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.moeworkbench.io.table.Cells;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Times;

/** Reads a time from its digits, since a double cannot hold Unix time to the nanosecond. */
final class TimeDigits {
  /** So many may pass the largest long, but then only as far as the negative ones. */
  private static final int MOST_DIGITS = 19;

  private TimeDigits() {}

  static long nanoseconds(Cells row, int column, long nanosPerUnit, NumberReader numbers) {
    char[] chars = row.chars();
    int end = row.end(column);
    int at = row.start(column);
    long whole = 0;
    for (int stop = Math.min(end, at + MOST_DIGITS);
        at < stop && chars[at] >= '0' && chars[at] <= '9';
        at++) {
      whole = 10 * whole + (chars[at] - '0');
    }
    long time = whole * nanosPerUnit;
    if (at > row.start(column) && at + 1 < end && chars[at] == numbers.decimalMark()) {
      at++;
      for (long place = nanosPerUnit;
          at < end && chars[at] >= '0' && chars[at] <= '9' && place % 10 == 0;
          at++) {
        place /= 10;
        time += place * (chars[at] - '0');
      }
    }
    return at == end && whole >= 0 && (double) whole * nanosPerUnit < Times.LIMIT
        ? time
        : exactly(row, column, nanosPerUnit, numbers);
  }

  private static long exactly(Cells row, int column, long nanosPerUnit, NumberReader numbers) {
    String digits = numbers.plain(row.text(column));
    double rough = Math.abs(Double.parseDouble(digits)) * nanosPerUnit;
    if (!(rough < Times.LIMIT)) {
      throw new InputException(
          "the time "
              + Names.quote(digits)
              + " is past the limit of 146 years; if it is not in seconds, put its unit in the"
              + " heading, as in time [ms]");
    }
    return rough < 0.1
        ? 0
        : new BigDecimal(digits)
            .multiply(BigDecimal.valueOf(nanosPerUnit))
            .setScale(0, RoundingMode.HALF_EVEN)
            .longValue();
  }
}
