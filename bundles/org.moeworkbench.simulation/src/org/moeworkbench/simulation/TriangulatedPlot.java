package org.moeworkbench.simulation;

import org.moeworkbench.simulation.spi.Plot;

/** A position from several contacts, its covariance, and the mean of their identity vectors. */
public record TriangulatedPlot(
    int frame, int label, double x, double y, double xx, double xy, double yy, double[] identity)
    implements Plot {
  /** Returns a copy, since all trackers see the same plots. */
  @Override
  public double[] identity() {
    return identity.clone();
  }

  /** Returns a plot's identity for a reader that leaves it as it is. */
  static double[] identityToRead(Plot plot) {
    return plot instanceof TriangulatedPlot own ? own.identity : plot.identity();
  }
}
