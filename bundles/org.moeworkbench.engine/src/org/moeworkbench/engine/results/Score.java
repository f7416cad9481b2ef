package org.moeworkbench.engine.results;

import java.util.OptionalDouble;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.stats.Estimate;

/** An MOE and its 95% limits; NaN for what is absent. */
public record Score(double moe, double lowest, double highest) implements Results.Moe {
  /** Returns an outcome's MOE. */
  public static Score of(Outcome outcome, int system, int view, int node) {
    Estimate estimate = outcome.value(system, view, node);
    double margin = outcome.basis() == Outcome.Basis.EXACT ? Double.NaN : estimate.margin();
    return new Score(
        estimate.mean(),
        Math.max(0, estimate.mean() - margin),
        Math.min(1, estimate.mean() + margin));
  }

  static OptionalDouble optional(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public OptionalDouble value() {
    return optional(moe);
  }

  @Override
  public OptionalDouble low() {
    return optional(lowest);
  }

  @Override
  public OptionalDouble high() {
    return optional(highest);
  }
}
