package org.moeworkbench.math.distribution;

/**
 * A figure that is not known, of which a distribution is believed. Its MOE is that distribution's,
 * and it has no bounds.
 */
public sealed interface ProbableValue extends EpistemicObservation
    permits UnknownValue, DerivedValue {
  /** Returns the distribution. */
  Observation believed();
}
