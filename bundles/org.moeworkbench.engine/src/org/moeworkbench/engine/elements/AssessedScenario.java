package org.moeworkbench.engine.elements;

/** A scenario, and its weight among the others. */
public record AssessedScenario(int index, ElementName name, double weight)
    implements AssessedElement {}
