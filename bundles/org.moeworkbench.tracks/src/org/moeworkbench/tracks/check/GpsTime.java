package org.moeworkbench.tracks.check;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moeworkbench.tracks.Times;

/** Converts GPS time to UTC. */
public final class GpsTime {
  /** When GPS weeks start, on the GPS clock's own calendar. */
  public static final long EPOCH = LocalDate.of(1980, 1, 6).toEpochDay() * 86_400 * Times.SECOND;

  /** One week. */
  public static final long WEEK = 604_800 * Times.SECOND;

  /** The months that began after a leap second, as the IERS has announced them. */
  private static final long[] LEAPS =
      Stream.of(
              "1981-07", "1982-07", "1983-07", "1985-07", "1988-01", "1990-01", "1991-01",
              "1992-07", "1993-07", "1994-07", "1996-01", "1997-07", "1999-01", "2006-01",
              "2009-01", "2012-07", "2015-07", "2017-01")
          .mapToLong(month -> YearMonth.parse(month).atDay(1).toEpochDay() * 86_400 * Times.SECOND)
          .toArray();

  private GpsTime() {}

  /** Takes a time on the GPS calendar, counted from 1970. */
  public static long toUtc(long gps) {
    int leaps = LEAPS.length;
    while (leaps > 0 && gps - leaps * Times.SECOND < LEAPS[leaps - 1]) {
      leaps--;
    }
    return gps - leaps * Times.SECOND;
  }

  /** Returns how far GPS time is ahead at a moment in UTC. */
  static long leadAt(long utc) {
    return LongStream.of(LEAPS).filter(leap -> leap <= utc).count() * Times.SECOND;
  }
}
