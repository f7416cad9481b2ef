package org.moeworkbench.math.distribution;

/** The probability distribution of a vector. A number is a vector of one. */
public sealed interface Distribution
    permits DiscreteDistribution,
        AffineDistribution,
        WeightedDistribution,
        TransformedDistribution {
  /** Returns the vector's length. */
  int dimension();

  /** Returns the distribution of the components at the given places. */
  Distribution select(int[] places);

  /** Returns the least and the greatest value of a component, but for tails of under 1e-17. */
  double[] reach(int axis);
}
