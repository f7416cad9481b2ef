package org.moeworkbench.tracks.match;

import java.util.HashMap;
import java.util.Map;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;

/**
 * Pairs boxes frame by frame as the CLEAR MOT metrics do: a pair of the frame before stays while it
 * overlaps enough, and the rest overlap most.
 */
final class OverlapPairing {
  /** More than all of a frame's overlaps can make up. */
  private static final double FOR_CONTINUING = 1000;

  private final InterpolatedTruth truth;
  private final Boxes trueBoxes;
  private final Boxes reportedBoxes;
  private final Rows reports;
  private final double leastOverlap;
  private final PairCosts edges = new PairCosts();
  private final Assignment assignment = new Assignment();

  /** By target, its track in the last frame that had both targets and reports. */
  private Map<Integer, Integer> partners = Map.of();

  OverlapPairing(InterpolatedTruth truth, Recording estimate, double leastOverlap) {
    this.truth = truth;
    this.leastOverlap = leastOverlap;
    trueBoxes = new Boxes(truth.recording().rows());
    reports = estimate.rows();
    reportedBoxes = new Boxes(reports);
  }

  /** Returns for each of the frame's target slots its report slot, or -1. */
  int[] pair(FrameCursor frame) {
    edges.clear();
    for (int slot = 0; slot < frame.targetCount(); slot++) {
      addEdges(frame, frame.target(slot));
      edges.endRow();
    }
    int[] chosen = assignment.solve(edges, frame.reportCount());
    int[] reportOf = new int[frame.targetCount()];
    Map<Integer, Integer> paired = new HashMap<>();
    for (int slot = 0; slot < reportOf.length; slot++) {
      reportOf[slot] = chosen[slot] < 0 ? -1 : edges.column(chosen[slot]);
      if (reportOf[slot] >= 0) {
        paired.put(frame.target(slot), reports.tracks().get(frame.report(reportOf[slot])));
      }
    }
    if (frame.targetCount() > 0 && frame.reportCount() > 0) {
      partners = paired;
    }
    return reportOf;
  }

  private void addEdges(FrameCursor frame, int target) {
    int partner = partners.getOrDefault(target, -1);
    double[] box = {};
    long boxTime = Long.MIN_VALUE;
    for (int slot = 0; slot < frame.reportCount(); slot++) {
      int row = frame.report(slot);
      long time = reports.times().get(row);
      int at = frame.locate(target, time);
      if (at >= 0) {
        box = time == boxTime ? box : truth.box(trueBoxes, target, at, time);
        boxTime = time;
        double overlap = Boxes.overlap(box, reportedBoxes.of(row));
        if (Boxes.reaches(overlap, leastOverlap)) {
          edges.add(slot, -overlap - (reports.tracks().get(row) == partner ? FOR_CONTINUING : 0));
        }
      }
    }
  }
}
