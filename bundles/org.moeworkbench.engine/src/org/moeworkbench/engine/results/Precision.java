package org.moeworkbench.engine.results;

import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/**
 * How well a sampled MOE is known.
 *
 * @param least the limits that it has whatever its scatter
 * @param observations how many independent ones it rests on
 */
public record Precision(Estimate estimate, Limits least, double observations) {
  /** Works out the 95% limits. That takes time, and most questions need none. */
  public Limits limits() {
    return Limits.ofBoundedMean(estimate).union(least);
  }
}
