package org.moeworkbench.math.distribution;

import java.util.function.DoubleSupplier;
import org.moeworkbench.math.InputException;

/**
 * A trapezium of membership, which is a triangle if its top has no width. Its α-cuts are the sets,
 * with α uniform.
 */
public record FuzzyNumber(double least, double topLow, double topHigh, double greatest)
    implements EpistemicObservation {
  /** Refuses corners in the wrong order. */
  public FuzzyNumber {
    InputException.require(
        least <= topLow && topLow <= topHigh && topHigh <= greatest,
        "fuzzy needs its values in rising order");
  }

  /** Returns the low end of the α-cut. */
  public double low(double alpha) {
    return least + alpha * (topLow - least);
  }

  /** Returns its high end. */
  public double high(double alpha) {
    return Math.max(low(alpha), greatest - alpha * (greatest - topHigh));
  }

  @Override
  public Observation draw(DoubleSupplier uniform) {
    double within = uniform.getAsDouble();
    double alpha = uniform.getAsDouble();
    return NumericObservation.certain(low(alpha) + within * (high(alpha) - low(alpha)));
  }
}
