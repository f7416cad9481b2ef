package org.moeworkbench.math.distribution;

import java.util.List;

/** A distribution of a number or a vector, with the names of its axes or none. */
public record NumericObservation(Distribution distribution, List<String> axes)
    implements Observation {}
