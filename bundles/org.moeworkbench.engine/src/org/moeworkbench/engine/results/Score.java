package org.moeworkbench.engine.results;

import java.util.OptionalDouble;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** An MOE, its 95% limits, and its lower and upper bound; NaN for what is absent. */
public record Score(double moe, double lowest, double highest, Limits bounds)
    implements Results.Moe {
  /** Makes one that rests on no bounded figure. */
  public Score(double moe, double lowest, double highest) {
    this(moe, lowest, highest, Limits.at(moe));
  }

  /** Returns whether its bounds differ. */
  public boolean isBounded() {
    return bounds.high() - bounds.low() > Estimate.ROUNDING;
  }

  @Override
  public OptionalDouble lower() {
    return optional(bounds.low());
  }

  @Override
  public OptionalDouble upper() {
    return optional(bounds.high());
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
