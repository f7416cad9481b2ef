package org.moeworkbench.simulation;

/** A position from several contacts, its covariance, and the mean of their identity vectors. */
public record TriangulatedPlot(
    int frame, int label, double x, double y, double xx, double xy, double yy, double[] identity) {}
