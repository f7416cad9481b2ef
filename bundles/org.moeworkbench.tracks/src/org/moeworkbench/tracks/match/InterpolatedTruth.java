package org.moeworkbench.tracks.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;

/**
 * The truth's recording, with the spells in which each target may be interpolated. It never
 * changes.
 */
public final class InterpolatedTruth {
  /** The longest gap for the constructor that stands for five of each target's median intervals. */
  public static final long USUAL_GAP = -1;

  private static final int USUAL_INTERVALS = 5;
  private static final int TO_HOLD = 4096;

  /** A time through which a target's rows follow each other closely enough. */
  record Spell(int target, long start, long end) {}

  private final Recording recording;
  private final long[] times;
  private final int[] order;
  private final long[] longestGap;
  private final List<Spell> spells = new ArrayList<>();

  /** Prepares a recording that has a row at least. */
  public InterpolatedTruth(Recording recording, long maxGap) {
    this.recording = recording;
    times = recording.rows().times();
    order = recording.byTrack();
    longestGap = new long[recording.ids().size()];
    long[] own = new long[TO_HOLD];
    for (int target = 0; target < longestGap.length; target++) {
      int first = recording.start(target);
      int count = recording.start(target + 1) - first;
      own = own.length < count ? new long[count] : own;
      for (int i = 0; i < count; i++) {
        own[i] = times[order[first + i]];
      }
      longestGap[target] = Times.SAME + longestGap(own, count, maxGap);
      for (int start = 0, i = 1; i <= count; i++) {
        if (i == count || own[i] - own[i - 1] > longestGap[target]) {
          spells.add(new Spell(target, own[start], own[i - 1]));
          start = i;
        }
      }
    }
    spells.sort(Comparator.comparingLong(Spell::start));
  }

  private long longestGap(long[] own, int count, long stated) {
    if (recording.nature().coverage() == Recording.Coverage.STANDING) {
      return Times.LIMIT;
    }
    if (recording.nature().numbered()) {
      return 0;
    }
    return stated != USUAL_GAP ? stated : listsEveryFrame() ? 0 : usualGap(own, count);
  }

  /**
   * Returns whether a time with no row has no target, so that the truth vouches for every report.
   */
  boolean listsEveryFrame() {
    return recording.nature().coverage() == Recording.Coverage.EVERY_FRAME;
  }

  private static long usualGap(long[] times, int count) {
    if (count < 2) {
      return 0;
    }
    long[] intervals = new long[count - 1];
    Arrays.setAll(intervals, i -> times[i + 1] - times[i]);
    Arrays.sort(intervals);
    return (long)
        Math.min(Times.LIMIT, USUAL_INTERVALS * Times.quantile(intervals, intervals.length, 0.5));
  }

  /** Returns the recording. */
  public Recording recording() {
    return recording;
  }

  List<Spell> spells() {
    return spells;
  }

  /**
   * Returns the place in the track order of a target's last row up to a time, or else of its first.
   */
  int seek(int target, long time, int from) {
    int at = from;
    int last = recording.start(target + 1) - 1;
    while (at < last && times[order[at + 1]] <= time + Times.SAME) {
      at++;
    }
    while (at > recording.start(target) && times[order[at]] > time + Times.SAME) {
      at--;
    }
    return at;
  }

  /** Returns whether there is truth for a time, from the place that {@link #seek} found. */
  boolean covers(int target, int at, long time) {
    long before = times[order[at]];
    return Math.abs(time - before) <= Times.SAME
        || before < time
            && at + 1 < recording.start(target + 1)
            && times[order[at + 1]] - before <= longestGap[target];
  }

  /** Returns whether a time lies between a target's first row and its last. */
  boolean spans(int target, long time) {
    int first = recording.start(target);
    int end = recording.start(target + 1);
    return first < end && times[order[first]] <= time && time <= times[order[end - 1]];
  }

  /** How a column is read between two rows. */
  public enum Between {
    LINE,
    SHORT_ARC,
    NEARER
  }

  /** Interpolates a column over rows that lack it, but not across a long gap; NaN if it cannot. */
  public double value(double[] column, Between between, int target, int at, long time) {
    int row = order[at];
    return time == times[row] && !Double.isNaN(column[row])
        ? column[row]
        : interpolated(column, between, target, at, time);
  }

  private double interpolated(double[] column, Between between, int target, int at, long time) {
    int row = order[at];
    if (Math.abs(time - times[row]) <= Times.SAME && !Double.isNaN(column[row])) {
      return column[row];
    }
    long gap = longestGap[target];
    int before = at;
    int after = at + 1;
    int end = recording.start(target + 1);
    while (before > recording.start(target)
        && Double.isNaN(column[order[before]])
        && time - times[order[before]] <= gap) {
      before--;
    }
    while (after < end && Double.isNaN(column[order[after]]) && times[order[after]] - time <= gap) {
      after++;
    }
    if (after == end || times[order[after]] - times[order[before]] > gap) {
      return Double.NaN;
    }
    double from = column[order[before]];
    double step = column[order[after]] - from;
    double share =
        (double) (time - times[order[before]]) / (times[order[after]] - times[order[before]]);
    return from
        + (between == Between.SHORT_ARC ? Math.IEEEremainder(step, 360) : step)
            * (between == Between.NEARER ? Math.rint(share) : share);
  }

  double[] box(Boxes boxes, int target, int at, long time) {
    return boxes.read(column -> value(column, Between.LINE, target, at, time));
  }

  /**
   * Returns the place from which a target's truth at any time is read, or -1 if it has none then.
   */
  public int place(int target, long time) {
    int low = recording.start(target);
    int high = recording.start(target + 1) - 1;
    if (high < low) {
      return -1;
    }
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (times[order[middle]] <= time + Times.SAME) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return covers(target, low, time) ? low : -1;
  }
}
