package org.moeworkbench.tracks.match;

import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.LongColumn;
import org.moeworkbench.tracks.column.Quantiles;

/**
 * The times of a system's frames: its own report times with the silences filled, or a required
 * grid.
 */
final class FrameTimes {
  private static final double LATE = 1.5;
  private static final long MOST_FRAMES = 50_000_000;

  private final long first;
  private final long last;
  private final int reportTimes;
  private final double period;
  private final String name;
  private final TimeList times;

  /**
   * @param gapTimes when the system wrote a row with nothing in it; those are frames too
   */
  FrameTimes(Recording truth, Recording estimate, long[] gapTimes, long required) {
    first = truth.firstTime();
    last = truth.lastTime();
    name = estimate.nature().name();
    TimeList own = TimeList.distinct(estimate).with(gapTimes.length, gap -> gapTimes[gap]);
    reportTimes = own.size();
    period =
        required > 0
            ? required
            : own.size() < 2
                    || truth.nature().numbered()
                    || truth.nature().coverage() == Recording.Coverage.EVERY_FRAME
                ? Double.NaN
                : usualPeriod(own);
    if (required > 0) {
      times = new TimeList(0);
      fill(first, required, 0, Long.MAX_VALUE);
    } else if (Double.isNaN(period)) {
      // The truth's times, and a lone report's own among them.
      times = TimeList.distinct(truth).with(own.size(), own::get);
    } else {
      times = new TimeList(own.size() + own.size() / 8 + 16);
      fill(own.get(0), period, Long.MIN_VALUE, -1);
      for (int i = 0; i < own.size(); i++) {
        times.add(own.get(i));
        long silence = i + 1 < own.size() ? own.get(i + 1) - own.get(i) : 0;
        if (silence > LATE * period) {
          double steps = Math.rint(silence / period);
          fill(own.get(i), silence / steps, 1, (long) steps - 1);
        }
      }
      fill(own.get(own.size() - 1), period, 1, Long.MAX_VALUE);
    }
  }

  /** The median of the intervals that are at most 1.5 times the one at the tenth percentile. */
  private static double usualPeriod(TimeList times) {
    int count = times.size() - 1;
    LongColumn intervals = LongColumn.of(count, i -> times.get(i + 1) - times.get(i));
    double bound = LATE * Quantiles.atRank(intervals, 0, count, 0.1 * (count - 1));
    int kept = 0;
    for (int i = 0; i < count; i++) {
      kept += intervals.get(i) <= bound ? 1 : 0;
    }
    return Quantiles.atRank(intervals, 0, count, 0.5 * (kept - 1));
  }

  /** Adds origin + k × step for those k from one to another that fall inside the truth's span. */
  private void fill(long origin, double step, long fromStep, long toStep) {
    long from = Math.max(fromStep, (long) Math.ceil((first - Times.SAME - origin) / step));
    long to = Math.min(toStep, (long) Math.floor((last + Times.SAME - origin) / step));
    if (times.size() + (to - from) > MOST_FRAMES) {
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
    times.makeRoom((int) Math.max(0, to - from + 1));
    for (long k = from; k <= to; k++) {
      times.add(origin + Math.round(k * step));
    }
  }

  int count() {
    return times.size();
  }

  long time(int frame) {
    return times.get(frame);
  }

  /** Returns the period in nanoseconds; NaN if the frames are the truth's. */
  double period() {
    return period;
  }

  /** Returns at how many times the system reported. */
  int reportTimes() {
    return reportTimes;
  }
}
