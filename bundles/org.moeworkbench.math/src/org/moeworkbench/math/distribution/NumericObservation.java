package org.moeworkbench.math.distribution;

import java.util.List;

/** A distribution of a number or a vector, with the names of its axes or none. */
public record NumericObservation(Distribution distribution, List<String> axes)
    implements Observation {
  /** Returns the observation of one certain number. */
  public static NumericObservation certain(double value) {
    return new NumericObservation(DiscreteDistribution.of(value), List.of());
  }
}
