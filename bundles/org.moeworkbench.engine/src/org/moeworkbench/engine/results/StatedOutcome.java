package org.moeworkbench.engine.results;

import org.moeworkbench.math.stats.Estimate;

/** A stated scenario's MOEs, by system, view and node. */
public record StatedOutcome(double[][][] values) implements Outcome {
  @Override
  public Estimate value(int system, int view, int node) {
    return Estimate.exact(values[system][view][node]);
  }

  @Override
  public Estimate difference(int first, int second, int view, int node) {
    return Estimate.exact(values[first][view][node] - values[second][view][node]);
  }

  @Override
  public double underOtherRule(int system, int view) {
    return values[system][view][0];
  }

  @Override
  public Basis basis() {
    return Basis.EXACT;
  }
}
