package org.moeworkbench.engine.results;

import java.util.OptionalDouble;
import org.moeworkbench.engine.Results;

/** An MOE and its 95% limits; NaN for what is absent. */
public record Score(double moe, double lowest, double highest) implements Results.Moe {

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
