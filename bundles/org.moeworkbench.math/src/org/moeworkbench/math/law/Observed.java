package org.moeworkbench.math.law;

import java.util.List;

/** A law of a number or a vector, with the names of its axes or none. */
public record Observed(Law law, List<String> axes) implements Observation {}
