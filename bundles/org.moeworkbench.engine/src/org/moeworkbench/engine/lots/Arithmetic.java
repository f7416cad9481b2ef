package org.moeworkbench.engine.lots;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Tells machines apart whose {@link Math} differs in the last bit, as Java allows. */
public final class Arithmetic {
  private static final int ARGUMENTS = 2000;
  private static final long FINGERPRINT = compute();

  private Arithmetic() {}

  /** Returns a hash of what this machine makes of some functions at fixed arguments. */
  public static long fingerprint() {
    return FINGERPRINT;
  }

  private static long compute() {
    List<DoubleUnaryOperator> functions =
        List.of(
            Math::sin,
            Math::cos,
            Math::tan,
            Math::exp,
            Math::log,
            Math::log10,
            Math::cbrt,
            Math::tanh,
            x -> Math.pow(x, 0.37));
    long hash = 0;
    for (DoubleUnaryOperator function : functions) {
      for (int i = 1; i <= ARGUMENTS; i++) {
        hash = 31 * hash + Double.doubleToLongBits(function.applyAsDouble(i * 0.00731));
      }
    }
    return hash;
  }
}
