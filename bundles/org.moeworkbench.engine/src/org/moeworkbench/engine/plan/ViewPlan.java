package org.moeworkbench.engine.plan;

/** Whose functions are used: users, their weights, and the order at which they are combined. */
public record ViewPlan(Named name, boolean isGroup, int[] users, double[] weights, int order) {}
