package org.moeworkbench.math.distribution;

import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * One true value, such as a price, that is believed to follow a distribution. Its MOE is that
 * distribution's.
 */
public record UnknownValue(Observation believed) implements EpistemicObservation {

  @Override
  public Observation draw(DoubleSupplier uniform) {
    if (believed instanceof ClassDistribution classes) {
      String name =
          classes.names().get(Probabilities.pick(classes.chances(), uniform.getAsDouble()).index());
      return new ClassDistribution(List.of(name), new double[] {1}, classes.truth());
    }
    NumericObservation observed = (NumericObservation) believed;
    double[] value =
        observed.distribution() instanceof DiscreteDistribution points
            ? points.values()[Probabilities.pick(points.chances(), uniform.getAsDouble()).index()]
            : ((AffineDistribution) observed.distribution()).draw(uniform);
    return new NumericObservation(DiscreteDistribution.of(value), observed.axes());
  }
}
