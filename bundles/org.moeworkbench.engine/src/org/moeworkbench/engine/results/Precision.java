package org.moeworkbench.engine.results;

import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** How well a sampled MOE is known. */
public final class Precision {
  private final Estimate estimate;
  private final Limits least;
  private final double observations;
  private volatile @Nullable Limits limits;

  /**
   * Takes what the limits follow from.
   *
   * @param least the limits that it has whatever its scatter
   * @param observations how many independent ones it rests on
   */
  public Precision(Estimate estimate, Limits least, double observations) {
    this.estimate = estimate;
    this.least = least;
    this.observations = observations;
  }

  Estimate estimate() {
    return estimate;
  }

  double observations() {
    return observations;
  }

  /** Returns the 95% limits. They take time, so they are worked out once, and only if asked for. */
  public Limits limits() {
    Limits known = limits;
    if (known == null) {
      known = Limits.ofBoundedMean(estimate).union(least);
      limits = known;
    }
    return known;
  }
}
