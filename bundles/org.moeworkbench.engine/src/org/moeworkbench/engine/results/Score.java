package org.moeworkbench.engine.results;

import java.util.OptionalDouble;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.stats.Limits;

/** An MOE and its 95% limits; NaN for what is absent. */
public record Score(double moe, double lowest, double highest) implements Results.Moe {
  /** Returns an outcome's MOE. */
  public static Score of(Outcome outcome, int system, int view, int node) {
    double moe = outcome.mean(system, view, node);
    Limits limits = outcome.limits(system, view, node);
    return limits.high() > limits.low()
        ? new Score(moe, limits.low(), limits.high())
        : new Score(moe, Double.NaN, Double.NaN);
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
