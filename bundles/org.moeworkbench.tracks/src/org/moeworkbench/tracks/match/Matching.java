package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** One pass over a trial, in which every report ends as scored, false or unscored. */
final class Matching {
  /** A runner-up is nearly as good if it is within this factor of the pair's distance. */
  private static final double NEARLY = 1.5;

  private final Trial trial;
  private final Pairing pairing;
  private final @Nullable MatchLog log;
  private final @Nullable Gating gating;
  private final @Nullable OverlapPairing overlaps;
  private final PositionErrors geometry;
  private final FrameCursor frameCursor;
  private final ErrorSampler sampler;
  private final TargetHistories histories;
  private final Assignment assignment = new Assignment();
  private final LongColumn times;
  private final IntColumn tracks;
  private final int[] labelled;

  /** For each target slot its report slot, and the other way round; -1 for none. */
  private final int[] reportOf;

  private final int[] targetOf;
  private final double[] runnerUp;
  private long scored;
  private long missed;
  private long falseReports;
  private long unscored;
  private long frames;
  private double gospa;
  private double doubtful;

  Matching(Trial trial, Consumer<Samples> taker, @Nullable MatchLog log) {
    this.trial = trial;
    this.log = log;
    Recording estimate = trial.estimate();
    pairing = trial.rules().pairing();
    geometry = trial.geometry();
    gating =
        trial.rules().hasGate()
            ? new Gating(trial.truth(), estimate, geometry, trial.rules().gate())
            : null;
    overlaps =
        pairing == Pairing.IOU
            ? new OverlapPairing(trial.truth(), estimate, trial.rules().leastOverlap())
            : null;
    times = estimate.rows().times();
    tracks = estimate.rows().tracks();
    frameCursor = trial.frameCursor(this::leaveUnscored);
    sampler = trial.sampler(geometry, taker);
    reportOf = new int[trial.truth().recording().ids().size()];
    targetOf = new int[estimate.ids().size()];
    runnerUp = new double[targetOf.length];
    histories = new TargetHistories(reportOf.length);
    labelled =
        pairing == Pairing.LABEL || pairing == Pairing.SINGLE ? trial.targetsByLabel() : new int[0];
  }

  MatchSummary run() {
    while (frameCursor.next()) {
      matchFrame();
    }
    sampler.finish();
    boolean gated = gating != null;
    return new MatchSummary(
        scored,
        missed,
        falseReports,
        unscored,
        histories.switches(),
        frames,
        histories.targets(),
        histories.waiting(),
        gated ? gospa * trial.rules().gate() : Double.NaN,
        gated && pairing != Pairing.EQUAL ? doubtful : Double.NaN,
        sampler.squares(),
        sampler.counts(),
        sampler.blanks(),
        trial.frames().period() / Times.SECOND);
  }

  private void matchFrame() {
    Arrays.fill(reportOf, 0, frameCursor.targetCount(), -1);
    Arrays.fill(targetOf, 0, frameCursor.reportCount(), -1);
    Gating near = gating;
    PairCosts edges = near == null ? null : near.edges(frameCursor);
    int[] nearest = edges == null ? reportOf : assignment.solve(edges, frameCursor.reportCount());
    long before = scored + missed;
    long falseBefore = falseReports;
    int breaks = 0;
    if (pairing == Pairing.EQUAL) {
      pairEqually();
    } else {
      OverlapPairing boxes = overlaps;
      if (boxes != null) {
        int[] partners = boxes.pair(frameCursor);
        for (int slot = 0; slot < partners.length; slot++) {
          if (partners[slot] >= 0) {
            link(slot, partners[slot]);
          }
        }
      } else if (pairing == Pairing.NEAREST && edges != null) {
        for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
          if (nearest[slot] >= 0) {
            link(slot, edges.column(nearest[slot]));
          }
        }
      } else {
        pairAsGiven();
      }
      long scoredBefore = scored;
      breaks = takeTargets();
      if (scored - scoredBefore < frameCursor.reportCount()) {
        takeStrayReports();
      }
    }
    if (scored + missed > before || falseReports > falseBefore) {
      frames++;
      sampler.endFrame(frameCursor.time(), (int) (falseReports - falseBefore), breaks);
      if (edges != null) {
        addGospa(edges, nearest);
        countDoubts(edges);
      }
    }
  }

  private void link(int targetSlot, int reportSlot) {
    reportOf[targetSlot] = reportSlot;
    targetOf[reportSlot] = targetSlot;
  }

  private void pairAsGiven() {
    for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
      int row = frameCursor.report(slot);
      int target =
          pairing == Pairing.MULTIFRAME ? trial.targetOfRow(row) : labelled[tracks.get(row)];
      if (target >= 0
          && frameCursor.slotOf(target) >= 0
          && frameCursor.locate(target, times.get(row)) >= 0) {
        link(frameCursor.slotOf(target), slot);
      }
    }
  }

  private int takeTargets() {
    int breaks = 0;
    for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
      int target = frameCursor.target(slot);
      if (reportOf[slot] >= 0) {
        int row = frameCursor.report(reportOf[slot]);
        int at = frameCursor.locate(target, times.get(row));
        sampler.pair(target, at, frameCursor.exactRow(target), row, 1);
        scored++;
        breaks += histories.note(target, tracks.get(row), frameCursor.time());
        note(MatchLog.Outcome.PAIR, target, row);
      } else if (miss(target)) {
        histories.note(target, -1, frameCursor.time());
      }
    }
    return breaks;
  }

  private boolean miss(int target) {
    if (frameCursor.locate(target, frameCursor.time()) < 0) {
      return false;
    }
    sampler.miss(target);
    missed++;
    note(MatchLog.Outcome.MISS, target, -1);
    return true;
  }

  /** A report is false only where the truth could have vouched for it. */
  private void takeStrayReports() {
    for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
      if (targetOf[slot] < 0) {
        int row = frameCursor.report(slot);
        int own = pairing == Pairing.LABEL ? labelled[tracks.get(row)] : -1;
        if (trial.truth().listsEveryFrame()
            || frameCursor.hasTruthAt(times.get(row))
                && !(own >= 0 && trial.truth().spans(own, times.get(row)))) {
          falseReports++;
          note(MatchLog.Outcome.FALSE, -1, row);
        } else {
          leaveUnscored(row);
        }
      }
    }
  }

  private void pairEqually() {
    long before = scored;
    for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
      int row = frameCursor.report(slot);
      if (trial.pairWithMany(frameCursor, sampler, row, 0, frameCursor.targetCount())) {
        scored++;
        note(MatchLog.Outcome.PAIR, -1, row);
      } else {
        leaveUnscored(row);
      }
    }
    for (int slot = 0; scored == before && slot < frameCursor.targetCount(); slot++) {
      miss(frameCursor.target(slot));
    }
  }

  private void leaveUnscored(int row) {
    unscored++;
    note(MatchLog.Outcome.UNSCORED, -1, row);
  }

  private void note(MatchLog.Outcome outcome, int target, int row) {
    MatchLog listener = log;
    if (listener != null) {
      boolean placed =
          target >= 0
              && row >= 0
              && (gating != null
                  || trial.rules().measurands().stream().anyMatch(Measurand::isPosition));
      double distance =
          placed
              ? Math.sqrt(
                  geometry.squaredDistance(row, target, frameCursor.locate(target, times.get(row))))
              : Double.NaN;
      listener.add(outcome, row < 0 ? frameCursor.time() : times.get(row), target, row, distance);
    }
  }

  /** GOSPA with p = 2 and α = 2, in gates. It has its own best assignment, whatever the pairing. */
  private void addGospa(PairCosts edges, int[] nearest) {
    double sum = 0;
    for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
      sum +=
          nearest[slot] >= 0
              ? edges.cost(nearest[slot]) + 0.5
              : frameCursor.locate(frameCursor.target(slot), frameCursor.time()) >= 0 ? 0.5 : 0;
    }
    for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
      sum +=
          targetOf[slot] >= 0
                  || trial.truth().listsEveryFrame()
                  || frameCursor.hasTruthAt(times.get(frameCursor.report(slot)))
              ? 0.5
              : 0;
    }
    gospa += Math.sqrt(Math.max(0, sum));
  }

  /** Counts the pairs for which another track or another target was nearly as close. */
  private void countDoubts(PairCosts edges) {
    Arrays.fill(runnerUp, 0, frameCursor.reportCount(), Double.POSITIVE_INFINITY);
    for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
      for (int edge = edges.first(slot); edge < edges.first(slot + 1); edge++) {
        int report = edges.column(edge);
        if (report != reportOf[slot]) {
          runnerUp[report] = Math.min(runnerUp[report], edges.cost(edge) + 1);
          if (reportOf[slot] >= 0) {
            runnerUp[reportOf[slot]] = Math.min(runnerUp[reportOf[slot]], edges.cost(edge) + 1);
          }
        }
      }
    }
    for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
      if (reportOf[slot] >= 0 && runnerUp[reportOf[slot]] < Double.POSITIVE_INFINITY) {
        double own = 1;
        for (int edge = edges.first(slot); edge < edges.first(slot + 1); edge++) {
          own = edges.column(edge) == reportOf[slot] ? edges.cost(edge) + 1 : own;
        }
        doubtful += runnerUp[reportOf[slot]] <= NEARLY * NEARLY * own ? 1 : 0;
      }
    }
  }
}
