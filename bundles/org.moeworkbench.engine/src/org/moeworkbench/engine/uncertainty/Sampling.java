package org.moeworkbench.engine.uncertainty;

import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.stats.Scatter;

/** What a scenario's evidence shows of the scatter of its MOEs in one view. */
public interface Sampling {
  /** Returns a system's MOE. */
  double mean(int system, int node);

  /** Returns the scatter of that MOE. */
  Scatter scatter(int system, int node);

  /**
   * Returns the scatter of the first system's MOE less the second's; the first has the lower index.
   */
  Scatter scatterOfDifference(int first, int second, int node);

  /**
   * Returns limits that an MOE must have whatever its scatter, for a node that does not combine per
   * run.
   */
  default Limits leastLimits(int system, int node) {
    return scatter(system, node).unseenLimits(mean(system, node));
  }

  /** Returns the standard error that such a node's difference must have whatever its scatter. */
  default double leastError(int first, int second, int node) {
    return scatterOfDifference(first, second, node)
        .signTestError(mean(first, node) - mean(second, node));
  }
}
