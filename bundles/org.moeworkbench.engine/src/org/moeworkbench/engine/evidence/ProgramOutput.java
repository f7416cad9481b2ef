package org.moeworkbench.engine.evidence;

import java.util.Optional;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;

/**
 * What a program put out for one variable in one run.
 *
 * @param observation its samples, all equally likely; nothing if it gave none
 */
public record ProgramOutput(Optional<Observation> observation) {
  /** Returns how many numbers or vectors it holds, and 1 for anything else. */
  int samples() {
    return observation.orElse(null) instanceof NumericObservation observed
            && observed.distribution() instanceof DiscreteDistribution points
        ? points.chances().length
        : 1;
  }
}
