package org.moeworkbench.tracks.read;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.check.Draft;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.format.FormattedTable;
import org.moeworkbench.tracks.match.Assignment;
import org.moeworkbench.tracks.match.PairCosts;

/**
 * Prepares a sequence as TrackEval does: reports that lie on distractors go, and then the truth's
 * rows that are not to be judged.
 */
final class MotChallengeRules {
  private MotChallengeRules() {}

  /** Does nothing unless the truth's format has marked its rows. */
  static void apply(Draft truth, Draft estimate) {
    Rows states = truth.recording().rows();
    if (!states.has(RowReader.MARK)) {
      return;
    }
    DoubleColumn marks = states.column(RowReader.MARK);
    BitSet ignored = new BitSet();
    IntStream.range(0, states.size())
        .filter(row -> marks.get(row) != FormattedTable.Mark.JUDGED.ordinal())
        .forEach(ignored::set);
    if (ignored.isEmpty()) {
      return;
    }
    Rows reports = estimate.recording().rows();
    BitSet excused = new BitSet();
    if (states.has(Recording.BOX_WIDTH) && reports.has(Recording.BOX_WIDTH)) {
      int report = 0;
      for (int from = 0, to = 0; from < states.size(); from = to) {
        long frame = states.times().get(from);
        to = end(states, from, frame + Times.SAME);
        report = end(reports, report, frame - Times.SAME);
        excuse(
            states, from, to, reports, report, end(reports, report, frame + Times.SAME), excused);
      }
    }
    RowFaults faults = new RowFaults();
    ignored.stream().map(row -> states.lineNumbers().get(row)).sorted().forEach(faults::add);
    faults.report(
        truth.recording().nature().name(),
        "flagged 0 (ignore) in the ground truth, or of a class other than pedestrian, and left out",
        truth::warn);
    if (!excused.isEmpty()) {
      estimate.note(Numbers.count(excused.cardinality(), "report") + " on distractors left out");
    }
    estimate.drop(excused);
    truth.drop(ignored);
  }

  /** Returns the first row from one on that is not before a time. */
  private static int end(Rows rows, int from, long time) {
    int row = from;
    while (row < rows.size() && rows.times().get(row) < time) {
      row++;
    }
    return row;
  }

  /** Pairs one frame's reports with all its boxes, of any class. */
  private static void excuse(
      Rows states, int from, int to, Rows reports, int firstReport, int endReport, BitSet excused) {
    Boxes trueBoxes = new Boxes(states);
    Boxes reportedBoxes = new Boxes(reports);
    PairCosts edges = new PairCosts();
    for (int state = from; state < to; state++) {
      double[] box = trueBoxes.of(state);
      for (int report = firstReport; report < endReport; report++) {
        double overlap = Boxes.overlap(box, reportedBoxes.of(report));
        if (Boxes.reaches(overlap, Boxes.USUAL_LEAST_OVERLAP)) {
          edges.add(report - firstReport, -overlap);
        }
      }
      edges.endRow();
    }
    int[] chosen = new Assignment().solve(edges, endReport - firstReport);
    for (int state = from; state < to; state++) {
      if (chosen[state - from] >= 0
          && states.column(RowReader.MARK).get(state) == FormattedTable.Mark.DISTRACTOR.ordinal()) {
        excused.set(firstReport + edges.column(chosen[state - from]));
      }
    }
  }
}
