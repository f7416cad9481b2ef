package org.moeworkbench.math.text;

import java.util.function.LongSupplier;

/** Tells from the pace of some work so far how long the rest will take. Not for two threads. */
public final class TimeLeft {
  private static final int LEAST_OF_A_UNIT = 2;

  private final LongSupplier nanoClock;
  private long since;
  private long doneAtFirst;
  private long doneLast = Long.MAX_VALUE;

  /** Takes a clock, in nanoseconds. */
  public TimeLeft(LongSupplier nanoClock) {
    this.nanoClock = nanoClock;
  }

  /**
   * Notes how much is done, and returns words such as ", about 3 min left"; empty while there is no
   * pace. What was done before the first note does not count, and a lower count starts afresh.
   */
  public String after(long done, long total) {
    if (done < doneLast) {
      since = nanoClock.getAsLong();
      doneAtFirst = done;
    }
    doneLast = done < total ? done : Long.MAX_VALUE;
    if (done == doneAtFirst) {
      return "";
    }
    double seconds = (nanoClock.getAsLong() - since) / 1e9 * (total - done) / (done - doneAtFirst);
    return ", about "
        + (seconds >= LEAST_OF_A_UNIT * 3600
            ? Numbers.rounded(seconds / 3600, 2) + " h"
            : seconds >= LEAST_OF_A_UNIT * 60
                ? Math.round(seconds / 60) + " min"
                : (long) Math.ceil(seconds) + " s")
        + " left";
  }
}
