package org.moeworkbench.simulation.spi;

/**
 * A position that the sensors triangulated, with the covariance of its error.
 *
 * @noimplement Later releases may add methods.
 */
public interface Plot {
  /** Returns a number that all the plots of one source share. A false plot has one of its own. */
  int label();

  /** Returns the metres east. */
  double x();

  /** Returns the metres north. */
  double y();

  /** Returns the variance of x. */
  double xx();

  /** Returns the covariance of x and y. */
  double xy();

  /** Returns the variance of y. */
  double yy();

  /** Returns the probabilities of enemy, neutral and friend. */
  double[] identity();
}
