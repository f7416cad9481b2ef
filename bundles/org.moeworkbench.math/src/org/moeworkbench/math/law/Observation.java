package org.moeworkbench.math.law;

/** What is known of the outcomes that a system delivers. */
public sealed interface Observation permits Observed, ClassLaw {}
