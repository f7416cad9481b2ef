package org.moeworkbench.engine.uncertainty;

import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.score.Tallies;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.stats.Scatter;
import org.moeworkbench.math.stats.Student;
import org.moeworkbench.model.Measure;

/**
 * A per-run measure, as the cells of one run show it. Its limits are found first and then passed
 * through the user function, whose slope alone would say nothing at a peak or an edge.
 *
 * @param value in its variable's unit
 */
record MeasureInRun(double value, Limits limits, Influence influence) {
  private static final int POINTS_TRIED = 200;

  static MeasureInRun of(AssessedVariable variable, double value, RunCells cells, long targets) {
    Tallies tallies = cells.scores();
    int count = tallies.rows();
    double perUnit = 1 / variable.unit().factor();
    if (variable.measure() == Measure.TIME_TO_FIRST_TRACK
        || variable.isDerived()
        || Double.isNaN(value)) {
      return new MeasureInRun(value, Limits.NONE, Influence.unknown(count));
    }
    if (variable.measure() == Measure.DETECTION_PROBABILITY) {
      Influence share =
          Influence.onRatio(
              count,
              cell -> tallies.count(cell, Tallies.Event.SCORED),
              cell ->
                  tallies.count(cell, Tallies.Event.SCORED)
                      + tallies.count(cell, Tallies.Event.MISSED),
              0);
      Scatter scatter = share.scatter(cells.areIndependent());
      double detected = Math.min(1, value / perUnit);
      return new MeasureInRun(
          value,
          Limits.ofBoundedMean(scatter.around(detected))
              .union(scatter.unseenLimits(detected))
              .times(perUnit),
          share.times(perUnit));
    }
    Tallies.Event event =
        variable.measure() == Measure.TRACK_BREAKS
            ? Tallies.Event.BREAK
            : Tallies.Event.FALSE_REPORT;
    double frames = total(tallies, Tallies.Event.FRAME);
    Influence events =
        Influence.onRatio(
                count,
                cell -> tallies.count(cell, event),
                cell -> tallies.count(cell, Tallies.Event.FRAME),
                0)
            .times(frames);
    double perEvent = perUnit / (event == Tallies.Event.BREAK ? targets : frames);
    return new MeasureInRun(
        value,
        countLimits(total(tallies, event), events, cells.areIndependent()).times(perEvent),
        events.times(perEvent));
  }

  private static double total(Tallies tallies, Tallies.Event event) {
    return IntStream.range(0, tallies.rows()).mapToDouble(cell -> tallies.count(cell, event)).sum();
  }

  /**
   * Events come in bursts whose size the scatter shows. Where there are hardly any, a burst may
   * fill a stretch.
   */
  private static Limits countLimits(double events, Influence influence, boolean independent) {
    Scatter scatter = influence.scatter(independent);
    if (Double.isNaN(scatter.variance())) {
      return Limits.NONE;
    }
    double seen =
        events > 0 ? scatter.variance() * Student.widening(scatter.freedom()) / events : 0;
    double unseen =
        scatter.flatness() * influence.observed().cardinality() / scatter.observations();
    return Limits.ofCount(events, Math.max(1, Math.max(seen, unseen)));
  }

  /** Returns the least and the most that a user function gives within the limits. */
  Limits scoreLimits(Surface function) {
    return IntStream.rangeClosed(0, POINTS_TRIED)
        .mapToDouble(i -> limits.low() + (limits.high() - limits.low()) * i / POINTS_TRIED)
        .mapToObj(each -> Limits.at(Double.isNaN(each) ? each : score(function, each)))
        .reduce(Limits.at(score(function, value)), Limits::union);
  }

  /** Returns the influence on the score, with the steepest slope to either of its limits. */
  Influence scoreInfluence(Surface function) {
    Limits scores = scoreLimits(function);
    double score = score(function, value);
    double rise = Math.max(scores.high() - score, score - scores.low());
    boolean falls = score(function, limits.high()) < score(function, limits.low());
    return influence.times((falls ? -rise : rise) / ((limits.high() - limits.low()) / 2));
  }

  private static double score(Surface function, double value) {
    return function.value(new double[] {value});
  }
}
