package org.moeworkbench.engine.results;

import java.util.List;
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
  double mean(int system, int view, int node);

  /** Returns its limits, which have no width if it is stated. */
  Limits limits(int system, int view, int node);

  /** Returns a bound on the error of the integrals behind a stated MOE. */
  double integrationError(int system, int view, int node);

  /** Returns the first system's MOE less the second's; the first has the lower index. */
  Estimate difference(int first, int second, int view, int node);

  /**
   * Returns an MOE under the strict reading: misses and blanks score 0, and all systems are held to
   * one period.
   */
  double strictMean(int system, int view, int node);

  /** Returns the top goal's MOE if misses were treated by the other rule. */
  double underOtherRule(int system, int view);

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
  default double observations(int system, int view, int node) {
    return Double.NaN;
  }

  /**
   * Returns a difference in each run with that run's own noise, if there are few runs; else
   * nothing.
   */
  default List<Estimate> differenceInEachRun(int first, int second, int view, int node) {
    return List.of();
  }

  /** Returns the largest difference of two systems' MOEs that is a tie. */
  default double tolerance(int first, int second, int view, int node) {
    return Estimate.ROUNDING
        + integrationError(first, view, node)
        + integrationError(second, view, node);
  }
}
