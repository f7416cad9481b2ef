package org.moeworkbench.tracks.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.LongColumn;

/** The signs that a match may mislead, as warnings. */
public final class MatchAdvice {
  private static final double LITTLE_MATCHED = 0.5;
  private static final double MANY_DOUBTFUL = 0.1;
  private static final double MANY_UNSCORED = 0.1;
  private static final int FEW_REPORTS = 20;
  private static final double MOST_DISTANCES = 2e6;

  private MatchAdvice() {}

  /** Returns the warnings for a trial, whose lengths are in the given unit. */
  public static List<Message> of(Trial trial, MatchSummary counts, Unit length) {
    List<Message> advice = new ArrayList<>();
    Recording estimate = trial.estimate();
    Recording truth = trial.truth().recording();
    if (estimate.size() == 0) {
      advice.add(Message.of("there is no report in it, so every target is missed"));
    } else if (counts.scored() == 0
        && trial.rules().pairing().isByDistance()
        && counts.falseReports() > 0) {
      advice.add(
          Message.of(
              "no report is inside the gate of "
                  + length.after(Numbers.rounded(trial.rules().gate(), 6))
                  + "; "
                  + nearest(trial, length)
                  + ". Check the units and the origin, or widen the gate"));
    } else if (counts.scored() == 0
        && trial.rules().pairing() == Pairing.LABEL
        && Collections.disjoint(new HashSet<>(truth.ids()), estimate.ids())) {
      advice.add(
          Message.of(
                  "none of its ids ("
                      + Names.list(estimate.ids())
                      + ") is among the truth's ("
                      + Names.list(truth.ids())
                      + ")")
              .fixedBy("to pair them by distance", Fix.set("associate", "nearest")));
    } else if (counts.completeness() < LITTLE_MATCHED) {
      advice.add(
          Message.of(
                  "only "
                      + Numbers.percent(counts.completeness())
                      + " of the truth was matched ("
                      + counts.scored()
                      + " scored, "
                      + counts.missed()
                      + " missed)")
              .fixedBy("to count misses as 0", Fix.set("missing", "zero")));
    }
    if (counts.unscored() > MANY_UNSCORED * estimate.size()) {
      advice.add(
          Message.of(
                  counts.unscored()
                      + " of its "
                      + Numbers.count(estimate.size(), "report")
                      + " are unscored: "
                      + (trial.rules().period() > 0
                          ? "they are not their track's nearest to a frame, or "
                          : "")
                      + "there is no truth at their time (the truth runs from "
                      + truth.span()
                      + ")")
              .fixedBy("to bridge longer gaps in the truth", Fix.set("maxGap")));
    }
    if (counts.doubtful() > MANY_DOUBTFUL * counts.scored()
        && trial.rules().pairing().isByDistance()) {
      advice.add(
          Message.of(
              "for "
                  + Numbers.percent(counts.doubtful() / counts.scored())
                  + " of the pairs another pairing was nearly as good, so the MOE may flatter;"
                  + " compare it with the MOE under 'equal'"
                  + (trial.rules().pairing() == Pairing.NEAREST
                      ? ", and try multiframe association"
                      : "")));
    }
    if (trial.rules().hasGate() && !trial.rules().pairing().isByDistance()) {
      advice.add(Message.of("with this association the gate drops no pair; it serves GOSPA only"));
    }
    if (trial.rules().period() == 0 && estimate.size() > 0 && !truth.nature().numbered()) {
      adviseOnFrames(trial, counts, advice);
    }
    return advice.stream().map(message -> message.at(estimate.nature().name())).toList();
  }

  private static void adviseOnFrames(Trial trial, MatchSummary counts, List<Message> advice) {
    Recording estimate = trial.estimate();
    Recording truth = trial.truth().recording();
    int reportTimes = trial.frames().reportTimes();
    String purpose = "to state the rate that users require";
    if (reportTimes < FEW_REPORTS && 2 * reportTimes < TimeList.distinct(truth).size()) {
      advice.add(
          Message.of(
                  "it reports at only "
                      + Numbers.count(reportTimes, "time")
                      + (Double.isNaN(counts.period())
                          ? ""
                          : ", every "
                              + Numbers.rounded(counts.period(), 4)
                              + " s, and so looks complete"))
              .fixedBy(purpose, Fix.set("period")));
    }
    LongColumn times = estimate.rows().times();
    long[] own =
        estimate
            .survey()
            .someSteps()
            .mapToLong(step -> times.get(step.to()) - times.get(step.from()))
            .sorted()
            .toArray();
    if (estimate.ids().size() > 1
        && own.length > 0
        && Times.quantile(own, own.length, 0.25) > 1.5 * trial.frames().period()) {
      advice.add(
          Message.of(
                  "its tracks report at different times, each about every "
                      + Numbers.rounded(Times.quantile(own, own.length, 0.5) / Times.SECOND, 3)
                      + " s, so each is missed in the others' frames")
              .fixedBy(purpose, Fix.set("period")));
    }
  }

  /** Tries every pair, in all frames or, if that would be slow, in some. */
  private static String nearest(Trial trial, Unit length) {
    FrameCursor frameCursor = trial.frameCursor(row -> {});
    PositionErrors geometry = trial.geometry();
    int stride =
        1
            + (int)
                ((double) trial.estimate().size()
                    * trial.truth().recording().ids().size()
                    / MOST_DISTANCES);
    double least = Double.POSITIVE_INFINITY;
    for (int tried = 0; frameCursor.next(); ) {
      for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
        int row = frameCursor.report(slot);
        boolean taken = tried++ % stride == 0;
        for (int other = 0; taken && other < frameCursor.targetCount(); other++) {
          int at =
              frameCursor.locate(
                  frameCursor.target(other), trial.estimate().rows().times().get(row));
          least =
              at < 0
                  ? least
                  : Math.min(least, geometry.squaredDistance(row, frameCursor.target(other), at));
        }
      }
    }
    return "the nearest"
        + (stride > 1 ? " of a sample" : "")
        + " is "
        + length.after(Numbers.rounded(Math.sqrt(least), 4))
        + " from a target";
  }
}
