package org.moeworkbench.engine.elements;

/** A candidate system. */
public record AssessedSystem(int index, ElementName name) implements AssessedElement {}
