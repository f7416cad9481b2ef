package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** Walks through the frames, and holds the present one's reports and targets. */
final class FrameCursor {
  private final InterpolatedTruth truth;
  private final FrameTimes frames;
  private final long period;
  private final Rows reportRows;
  private final LongColumn times;
  private final IntColumn tracks;
  private final int size;
  private final IntConsumer passedOver;
  private final TruthCursor states;
  private final int[] slotOfTrack;
  private final int[] slotOfTarget;
  private final long[] leaves;
  private final int[] reports;
  private final int[] targets;
  private int reportCount;
  private int targetCount;
  private int frame = -1;
  private int nextRow;
  private int nextSpell;
  private long time;

  /** No target comes or goes before this. */
  private long nextChange = Long.MIN_VALUE;

  /**
   * @param passedOver is given each report that belongs to no frame
   */
  FrameCursor(
      InterpolatedTruth truth,
      Recording estimate,
      FrameTimes frames,
      long period,
      IntConsumer passedOver) {
    this.truth = truth;
    this.frames = frames;
    this.period = period;
    this.passedOver = passedOver;
    reportRows = estimate.rows();
    times = estimate.rows().times();
    tracks = estimate.rows().tracks();
    size = estimate.size();
    int all = truth.recording().ids().size();
    states = new TruthCursor(truth);
    leaves = new long[all];
    targets = new int[all];
    slotOfTarget = new int[all];
    Arrays.fill(slotOfTarget, -1);
    reports = new int[estimate.ids().size()];
    slotOfTrack = new int[reports.length];
  }

  /** Moves to the next frame, and returns whether there is one. */
  boolean next() {
    boolean more = advance();
    if (more) {
      takeReports();
    }
    return more;
  }

  /**
   * Moves to the next frame, whose reports are yet to be taken or skipped, and returns whether
   * there is one.
   */
  boolean advance() {
    if (++frame == frames.count()) {
      while (nextRow < size) {
        passedOver.accept(nextRow++);
      }
      return false;
    }
    time = frames.time(frame);
    states.passTo(time);
    if (time >= nextChange) {
      takeTargets();
    }
    return Cancellation.proceed();
  }

  /** Leaves the frame with no reports, and tells nobody of them. */
  void skipReports() {
    nextRow = reportRows.firstAfter(time + reach(), nextRow);
    reportCount = 0;
  }

  /**
   * Each track gives the frame its nearest report. One half-way between two frames goes to the
   * first.
   */
  void takeReports() {
    long end = time + reach();
    reportCount = 0;
    for (; nextRow < size && times.get(nextRow) <= end; nextRow++) {
      int track = tracks.get(nextRow);
      int slot = slotOfTrack[track];
      if (times.get(nextRow) < time - reach()) {
        passedOver.accept(nextRow);
      } else if (slot >= reportCount || tracks.get(reports[slot]) != track) {
        slotOfTrack[track] = reportCount;
        reports[reportCount++] = nextRow;
      } else if (Math.abs(times.get(nextRow) - time) < Math.abs(times.get(reports[slot]) - time)) {
        passedOver.accept(reports[slot]);
        reports[slot] = nextRow;
      } else {
        passedOver.accept(nextRow);
      }
    }
  }

  private void takeTargets() {
    List<InterpolatedTruth.Spell> spells = truth.spells();
    long earliest = time - reach();
    for (;
        nextSpell < spells.size() && spells.get(nextSpell).start() <= time + reach();
        nextSpell++) {
      int target = spells.get(nextSpell).target();
      leaves[target] = spells.get(nextSpell).end();
      if (slotOfTarget[target] < 0) {
        slotOfTarget[target] = targetCount;
        targets[targetCount++] = target;
      }
    }
    nextChange =
        nextSpell < spells.size() ? spells.get(nextSpell).start() - reach() : Long.MAX_VALUE;
    int kept = 0;
    for (int slot = 0; slot < targetCount; slot++) {
      int target = targets[slot];
      slotOfTarget[target] = leaves[target] < earliest ? -1 : kept;
      if (slotOfTarget[target] >= 0) {
        targets[kept++] = target;
        nextChange = Math.min(nextChange, leaves[target] + reach());
      }
    }
    targetCount = kept;
  }

  /** Returns how far from the frame's time its reports may lie. */
  long reach() {
    return period / 2 + Times.SAME;
  }

  boolean hasPeriod() {
    return period > 0;
  }

  int frame() {
    return frame;
  }

  long time() {
    return time;
  }

  int reportCount() {
    return reportCount;
  }

  /** Returns the estimate's row for one of the frame's reports. */
  int report(int slot) {
    return reports[slot];
  }

  /** Returns the number of targets that have truth at some time within reach. */
  int targetCount() {
    return targetCount;
  }

  int target(int slot) {
    return targets[slot];
  }

  /** Returns a target's slot in this frame, or -1. */
  int slotOf(int target) {
    return slotOfTarget[target];
  }

  /** Returns the place of a target's last row up to a time, or else of its first. */
  int seek(int target, long moment) {
    return states.seek(target, moment);
  }

  /** Returns the place from which a target's truth at a time is read, or -1 if it has none. */
  int locate(int target, long moment) {
    return states.locate(target, moment);
  }

  /** Returns a target's row at just the time for which it was last located, or -1. */
  int exactRow(int target) {
    return states.exactRow(target);
  }

  /** Returns whether any target has truth at a time. */
  boolean hasTruthAt(long moment) {
    for (int slot = 0; slot < targetCount; slot++) {
      if (locate(targets[slot], moment) >= 0) {
        return true;
      }
    }
    return false;
  }
}
