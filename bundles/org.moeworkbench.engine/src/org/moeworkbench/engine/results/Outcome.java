package org.moeworkbench.engine.results;

import java.util.List;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** The MOEs of one scenario, or of the mean over scenarios. */
public interface Outcome {
  /** Up to this many runs say little about other runs. */
  int FEW_RUNS = 3;

  /** Where limits and verdicts come from. */
  enum Basis {
    /** Stated evidence: nothing is sampled. */
    EXACT,
    /** A t test on each run's difference. */
    PAIRED,
    /** Welch's t test on each run's mean. */
    UNPAIRED,
    /** The independent stretches of one run. */
    STRETCHES,
    /** The rows of one file that has no time. */
    ROWS,
    /** The variances of several scenarios, added. */
    COMBINED
  }

  /** Returns an MOE; NaN if there is none. */
  double mean(AssessedSystem system, AssessedView view, AssessedNode node);

  /** Returns its limits, which have no width if it is stated. */
  Limits limits(AssessedSystem system, AssessedView view, AssessedNode node);

  /**
   * Returns its lower and upper bound, which have no width unless it rests on a figure that is
   * known only within bounds.
   */
  Limits bounds(AssessedSystem system, AssessedView view, AssessedNode node);

  /**
   * Returns the range that a stated requirement's MOE could plausibly take if its figure became
   * known.
   */
  Limits plausible(AssessedSystem system, AssessedView view, AssessedNode requirement);

  /** Returns an MOE with its bounds, and its limits, which are absent if it is stated. */
  default Score score(AssessedSystem system, AssessedView view, AssessedNode node) {
    Limits limits = limits(system, view, node);
    Limits shown = limits.high() > limits.low() ? limits : Limits.NONE;
    return new Score(
        mean(system, view, node), shown.low(), shown.high(), bounds(system, view, node));
  }

  /** Returns a bound on the error of the integrals behind a stated MOE. */
  double integrationError(AssessedSystem system, AssessedView view, AssessedNode node);

  /** Returns the first system's MOE less the second's. */
  Estimate difference(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node);

  /**
   * Returns an MOE under the strict reading: misses and blanks score 0, and all systems are held to
   * one period.
   */
  double strictMean(AssessedSystem system, AssessedView view, AssessedNode node);

  /** Returns an MOE as it would be if misses were treated by the other rule. */
  double underOtherRule(AssessedSystem system, AssessedView view, AssessedNode node);

  /** Returns where limits come from. */
  Basis basis();

  /** Returns the number of runs; 0 where that has no meaning. */
  default int runs() {
    return 0;
  }

  /**
   * Returns how many independent observations, such as runs or stretches, an MOE rests on; NaN
   * where that has no meaning or cannot be told.
   */
  default double observations(AssessedSystem system, AssessedView view, AssessedNode node) {
    return Double.NaN;
  }

  /**
   * Returns a difference in each run with that run's own noise, if there are few runs; else
   * nothing.
   */
  default List<Estimate> differenceInEachRun(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return List.of();
  }

  /** Returns the largest difference of two systems' MOEs that is a tie. */
  default double tolerance(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return Estimate.ROUNDING
        + integrationError(first, view, node)
        + integrationError(second, view, node);
  }
}
