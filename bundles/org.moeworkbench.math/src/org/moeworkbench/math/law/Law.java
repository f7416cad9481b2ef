package org.moeworkbench.math.law;

/** The probability law of a vector. A number is a vector of one. */
public sealed interface Law permits Points, Spread, Weighted {
  /** Returns the vector's length. */
  int dimension();

  /** Returns the law of the components at the given places. */
  Law select(int[] places);

  /** Returns the least and the greatest value of a component, but for tails of under 1e-17. */
  double[] reach(int axis);
}
