package org.moeworkbench.tracks.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.TrackSurvey;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;
import org.moeworkbench.tracks.column.Quantiles;

/**
 * The truth's recording, with the spells in which each target may be interpolated. It never
 * changes.
 */
public final class InterpolatedTruth {
  /** The longest gap for the constructor that stands for five of each target's median intervals. */
  public static final long USUAL_GAP = -1;

  private static final int USUAL_INTERVALS = 5;

  /** A time through which a target's rows follow each other closely enough. */
  record Spell(int target, long start, long end) {}

  private final Recording recording;
  private final LongColumn times;
  private final IntColumn order;
  private final long[] longestGap;
  private final boolean hasDeviations;
  private final Map<String, Integer> targetsById = new HashMap<>();
  private final List<Spell> spells = new ArrayList<>();

  /** Prepares a recording that has a row at least. */
  public InterpolatedTruth(Recording recording, long maxGap) {
    this.recording = recording;
    times = recording.rows().times();
    order = recording.byTrack();
    hasDeviations = recording.rows().keys().stream().anyMatch(Measurand::isDeviationKey);
    longestGap = new long[recording.ids().size()];
    TrackSurvey survey = recording.survey();
    OptionalLong fixedGap = fixedGap(maxGap);
    boolean isSteady =
        IntStream.range(0, longestGap.length)
            .allMatch(target -> survey.narrowest(target) >= survey.widest(target));
    double[] medians =
        fixedGap.isPresent() || isSteady
            ? IntStream.range(0, longestGap.length).mapToDouble(survey::widest).toArray()
            : medianIntervals();
    for (int target = 0; target < longestGap.length; target++) {
      targetsById.put(recording.ids().get(target), target);
      longestGap[target] =
          Times.SAME
              + fixedGap.orElse((long) Math.min(Times.LIMIT, USUAL_INTERVALS * medians[target]));
      if (recording.start(target) < recording.start(target + 1)) {
        addSpells(target, survey.widest(target) > longestGap[target]);
      }
    }
    spells.sort(Comparator.comparingLong(Spell::start));
  }

  /** Returns each target's; 0 if it has none. */
  private double[] medianIntervals() {
    LongColumn intervals = recording.intervals();
    double[] medians = new double[longestGap.length];
    for (int target = 0; target < medians.length; target++) {
      int from = recording.start(target) + 1;
      int to = recording.start(target + 1);
      medians[target] = from < to ? Quantiles.median(intervals, from, to) : 0;
    }
    return medians;
  }

  private void addSpells(int target, boolean hasGap) {
    int end = recording.start(target + 1);
    int start = recording.start(target);
    for (int at = start + 1; hasGap && at < end; at++) {
      if (timeAt(at) - timeAt(at - 1) > longestGap[target]) {
        spells.add(new Spell(target, timeAt(start), timeAt(at - 1)));
        start = at;
      }
    }
    spells.add(new Spell(target, timeAt(start), timeAt(end - 1)));
  }

  /** Returns the time at a place in the track order. */
  private long timeAt(int at) {
    return times.get(order.get(at));
  }

  /** Returns the longest gap of all targets, unless each has its own from its intervals. */
  private OptionalLong fixedGap(long stated) {
    if (recording.nature().coverage() == Recording.Coverage.STANDING) {
      return OptionalLong.of(Times.LIMIT);
    }
    if (recording.nature().numbered()) {
      return OptionalLong.of(0);
    }
    if (stated != USUAL_GAP) {
      return OptionalLong.of(stated);
    }
    return listsEveryFrame() ? OptionalLong.of(0) : OptionalLong.empty();
  }

  /**
   * Returns whether a time with no row has no target, so that the truth vouches for every report.
   */
  boolean listsEveryFrame() {
    return recording.nature().coverage() == Recording.Coverage.EVERY_FRAME;
  }

  /** Returns the recording. */
  public Recording recording() {
    return recording;
  }

  /** Returns the columns of its standard deviations for a measurand's axes; or none. */
  List<DoubleColumn> deviations(Measurand measurand) {
    Rows rows = recording.rows();
    return hasDeviations && rows.has(measurand.deviationKey(0))
        ? IntStream.range(0, measurand.size())
            .mapToObj(axis -> rows.column(measurand.deviationKey(axis)))
            .toList()
        : List.of();
  }

  /** Returns the target that has an id, or -1. */
  public int targetWith(String id) {
    return targetsById.getOrDefault(id, -1);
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
    while (at < last && timeAt(at + 1) <= time + Times.SAME) {
      at++;
    }
    while (at > recording.start(target) && timeAt(at) > time + Times.SAME) {
      at--;
    }
    return at;
  }

  /** Returns whether there is truth for a time, from the place that {@link #seek} found. */
  boolean covers(int target, int at, long time) {
    long before = timeAt(at);
    return Math.abs(time - before) <= Times.SAME
        || before < time
            && at + 1 < recording.start(target + 1)
            && timeAt(at + 1) - before <= longestGap[target];
  }

  /** Returns whether a time lies between a target's first row and its last. */
  boolean spans(int target, long time) {
    int first = recording.start(target);
    int end = recording.start(target + 1);
    return first < end && timeAt(first) <= time && time <= timeAt(end - 1);
  }

  /** Returns the row at a place if it has just that time, and else -1. */
  int rowAt(int at, long time) {
    int row = order.get(at);
    return times.get(row) == time ? row : -1;
  }

  /** How a column is read between two rows. */
  public enum Between {
    LINE,
    SHORT_ARC,
    NEARER
  }

  /** Interpolates a column over rows that lack it, but not across a long gap; NaN if it cannot. */
  public double value(DoubleColumn column, Between between, int target, int at, long time) {
    int row = order.get(at);
    return time == times.get(row) && !Double.isNaN(column.get(row))
        ? column.get(row)
        : interpolated(column, between, target, at, time);
  }

  private double interpolated(DoubleColumn column, Between between, int target, int at, long time) {
    int row = order.get(at);
    if (Math.abs(time - times.get(row)) <= Times.SAME && !Double.isNaN(column.get(row))) {
      return column.get(row);
    }
    long gap = longestGap[target];
    int before = at;
    int after = at + 1;
    int end = recording.start(target + 1);
    while (before > recording.start(target)
        && Double.isNaN(column.get(order.get(before)))
        && time - timeAt(before) <= gap) {
      before--;
    }
    while (after < end
        && Double.isNaN(column.get(order.get(after)))
        && timeAt(after) - time <= gap) {
      after++;
    }
    if (after == end || timeAt(after) - timeAt(before) > gap) {
      return Double.NaN;
    }
    double from = column.get(order.get(before));
    double step = column.get(order.get(after)) - from;
    double share = (double) (time - timeAt(before)) / (timeAt(after) - timeAt(before));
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
      if (timeAt(middle) <= time + Times.SAME) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return covers(target, low, time) ? low : -1;
  }
}
