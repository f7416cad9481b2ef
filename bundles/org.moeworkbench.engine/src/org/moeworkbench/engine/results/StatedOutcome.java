package org.moeworkbench.engine.results;

import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** A stated scenario's MOEs and the errors of their integrals, by system, view and node. */
public record StatedOutcome(double[][][] values, double[][][] errors) implements Outcome {
  @Override
  public double mean(int system, int view, int node) {
    return values[system][view][node];
  }

  @Override
  public Limits limits(int system, int view, int node) {
    return Limits.at(mean(system, view, node));
  }

  @Override
  public double integrationError(int system, int view, int node) {
    return errors[system][view][node];
  }

  @Override
  public Estimate difference(int first, int second, int view, int node) {
    return Estimate.exact(mean(first, view, node) - mean(second, view, node));
  }

  @Override
  public double strictMean(int system, int view, int node) {
    return mean(system, view, node);
  }

  @Override
  public double underOtherRule(int system, int view) {
    return mean(system, view, 0);
  }

  @Override
  public Basis basis() {
    return Basis.EXACT;
  }
}
