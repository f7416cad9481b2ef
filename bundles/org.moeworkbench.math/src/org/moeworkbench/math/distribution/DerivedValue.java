package org.moeworkbench.math.distribution;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * What a formula gives when some of its inputs are unknown values.
 *
 * @param given its distribution when those inputs are as observed, in their order
 */
public record DerivedValue(
    NumericObservation believed,
    List<UnknownValue> unknowns,
    Function<List<Observation>, Observation> given)
    implements ProbableValue {
  @Override
  public Observation draw(DoubleSupplier uniform) {
    return given.apply(unknowns.stream().map(unknown -> unknown.draw(uniform)).toList());
  }
}
