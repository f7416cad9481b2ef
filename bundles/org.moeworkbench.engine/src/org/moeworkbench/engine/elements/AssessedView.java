package org.moeworkbench.engine.elements;

/** Whose functions are used: users, their weights, and the order at which they are combined. */
public record AssessedView(
    ElementName name, boolean isGroup, int[] users, double[] weights, int order) {}
