package org.moeworkbench.math.distribution;

/** What is known of the outcomes that a system delivers. */
public sealed interface Observation
    permits NumericObservation, ClassDistribution, EpistemicObservation {}
