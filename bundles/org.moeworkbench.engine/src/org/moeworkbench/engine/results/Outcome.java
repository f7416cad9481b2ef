package org.moeworkbench.engine.results;

import org.moeworkbench.math.stats.Estimate;

/** The MOEs of one scenario, or of the mean over scenarios. */
public interface Outcome {
  /** Where limits and verdicts come from. */
  enum Basis {
    /** Stated evidence: nothing is sampled. */
    EXACT,
    /** A t test on each run's difference. */
    PAIRED,
    /** Welch's t test on each run's mean. */
    UNPAIRED,
    /** A block bootstrap over the time of one run. */
    BOOTSTRAP,
    /** The variances of several scenarios, added. */
    COMBINED
  }

  /** Returns an MOE. */
  Estimate value(int system, int view, int node);

  /** Returns an MOE without working out its limits; NaN if there is none. */
  default double mean(int system, int view, int node) {
    return value(system, view, node).mean();
  }

  /** Returns the first system's MOE less the second's; the first has the lower index. */
  Estimate difference(int first, int second, int view, int node);

  /** Returns the top goal's MOE if misses were treated by the other rule. */
  double underOtherRule(int system, int view);

  /** Returns where limits come from. */
  Basis basis();

  /** Returns the number of runs; 0 where that has no meaning. */
  default int runs() {
    return 0;
  }
}
