package org.moeworkbench.math.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A figure that has one true value, which is not known. A distribution, by contrast, is the spread
 * of a system's outcomes.
 */
public sealed interface EpistemicObservation extends Observation
    permits NumericBelief, FuzzyNumber, ClassBelief, UnknownValue {
  /**
   * Returns a value that it may have, made from numbers that are even between 0 and 1. Each mass is
   * spread evenly over its set.
   */
  Observation draw(DoubleSupplier uniform);

  /** Returns equally likely values that cover it evenly, the same on every call. */
  default List<Observation> evenDraws(int count) {
    List<Observation> draws = new ArrayList<>(count);
    for (int n = 0; n < count; n++) {
      double place = n + 0.5;
      int[] source = {0};
      // The first number steps evenly, and each further one by an irrational stride of its own.
      draws.add(
          draw(
              () ->
                  source[0]++ == 0
                      ? place / count
                      : place * Math.sqrt(4 * source[0] + Math.E) % 1));
    }
    return draws;
  }
}
