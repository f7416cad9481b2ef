package org.moeworkbench.math.overlap;

import java.util.function.ToDoubleFunction;

/**
 * The mean of a surface over a distribution, as a function of a shift of that distribution. Not for
 * two threads.
 */
@FunctionalInterface
public interface ShiftedMean {
  /** Returns the mean of f(shift + X). */
  double at(double[] shift);

  /** Returns a bound on the numerical error of the last result, or 0 for a closed form. */
  default double error() {
    return 0;
  }

  /** Returns a mean that is worked out from this one, and shares its error. */
  default ShiftedMean through(ToDoubleFunction<double[]> formula) {
    ShiftedMean inner = this;
    return new ShiftedMean() {
      @Override
      public double at(double[] shift) {
        return formula.applyAsDouble(shift);
      }

      @Override
      public double error() {
        return inner.error();
      }
    };
  }
}
