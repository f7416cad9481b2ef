package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;

/**
 * The times of a system's frames: its own report times with the silences filled, or a required
 * grid.
 */
final class FrameTimes {
  private static final double LATE = 1.5;
  private static final long MOST_FRAMES = 50_000_000;

  private final long first;
  private final long last;
  private final long[] reportTimes;
  private final double period;
  private final String name;
  private long[] times = new long[128];
  private int count;

  /**
   * @param gapTimes when the system wrote a row with nothing in it; those are frames too
   */
  FrameTimes(Recording truth, Recording estimate, long[] gapTimes, long required) {
    first = truth.firstTime();
    last = truth.lastTime();
    name = estimate.nature().name();
    long[] own = distinct(estimate.rows().times(), estimate.size());
    if (gapTimes.length > 0) {
      long[] all =
          LongStream.concat(Arrays.stream(own), Arrays.stream(gapTimes)).sorted().toArray();
      own = distinct(all, all.length);
    }
    reportTimes = own;
    period =
        required > 0
            ? required
            : own.length < 2
                    || truth.nature().numbered()
                    || truth.nature().coverage() == Recording.Coverage.EVERY_FRAME
                ? Double.NaN
                : usualPeriod(own);
    if (required > 0) {
      fill(first, required, 0, Long.MAX_VALUE);
    } else if (Double.isNaN(period)) {
      // The truth's times, and a lone report's own among them.
      long[] all =
          LongStream.concat(
                  Arrays.stream(distinct(truth.rows().times(), truth.size())), Arrays.stream(own))
              .sorted()
              .toArray();
      times = distinct(all, all.length);
      count = times.length;
    } else {
      fill(own[0], period, Long.MIN_VALUE, -1);
      for (int i = 0; i < own.length; i++) {
        add(own[i]);
        long silence = i + 1 < own.length ? own[i + 1] - own[i] : 0;
        if (silence > LATE * period) {
          double steps = Math.rint(silence / period);
          fill(own[i], silence / steps, 1, (long) steps - 1);
        }
      }
      fill(own[own.length - 1], period, 1, Long.MAX_VALUE);
    }
  }

  static long[] distinct(long[] sorted, int size) {
    LongStream.Builder kept = LongStream.builder();
    long latest = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || sorted[i] - latest > Times.SAME) {
        latest = sorted[i];
        kept.add(latest);
      }
    }
    return kept.build().toArray();
  }

  /** The median of the intervals that are at most 1.5 times the one at the tenth percentile. */
  static double usualPeriod(long[] times) {
    long[] intervals = new long[times.length - 1];
    Arrays.setAll(intervals, i -> times[i + 1] - times[i]);
    Arrays.sort(intervals);
    double bound = LATE * Times.quantile(intervals, intervals.length, 0.1);
    int kept = 1;
    while (kept < intervals.length && intervals[kept] <= bound) {
      kept++;
    }
    return Times.quantile(intervals, kept, 0.5);
  }

  /** Adds origin + k × step for those k from one to another that fall inside the truth's span. */
  private void fill(long origin, double step, long fromStep, long toStep) {
    long from = Math.max(fromStep, (long) Math.ceil((first - Times.SAME - origin) / step));
    long to = Math.min(toStep, (long) Math.floor((last + Times.SAME - origin) / step));
    if (count + (to - from) > MOST_FRAMES) {
      throw InputException.of(
          Message.of(
                  name
                      + ": a period of "
                      + Numbers.rounded(step / Times.SECOND, 4)
                      + " s over the truth's "
                      + Numbers.rounded(Times.seconds(last - first), 6)
                      + " s passes the limit of "
                      + MOST_FRAMES
                      + " frames")
              .fixedBy(
                  "look for a wild time in the truth, or for a longer period", Fix.set("period")));
    }
    for (long k = from; k <= to; k++) {
      add(origin + Math.round(k * step));
    }
  }

  private void add(long time) {
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
    }
    times[count++] = time;
  }

  int count() {
    return count;
  }

  long time(int frame) {
    return times[frame];
  }

  /** Returns the period in nanoseconds; NaN if the frames are the truth's. */
  double period() {
    return period;
  }

  long[] reportTimes() {
    return reportTimes;
  }
}
