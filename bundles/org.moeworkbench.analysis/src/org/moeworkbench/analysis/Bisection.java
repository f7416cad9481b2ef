package org.moeworkbench.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/**
 * Closes in on the place where a condition starts to hold. Unlike a root finder it needs no
 * continuity, finds the edge of a plateau, and keeps a point on each side.
 *
 * @param holds a value at which the condition holds
 * @param fails one at which it does not
 */
record Bisection(double holds, double fails) {
  double middle() {
    return holds / 2 + fails / 2;
  }

  /** Returns whether the two lie within a share of their size. */
  boolean isWithin(double share) {
    return Math.abs(holds - fails) <= share * Math.max(Math.abs(holds), Math.abs(fails));
  }

  /** Returns the narrower pair, once it is known whether the condition holds at a value between. */
  Bisection after(double value, boolean held) {
    return held ? new Bisection(value, fails) : new Bisection(holds, value);
  }

  /** Halves until the two lie within a share of their size, or no legal value lies between them. */
  Bisection narrowed(DoublePredicate condition, DoubleUnaryOperator legal, double share) {
    Bisection pair = this;
    // An edge at 0 is never within a share of its size.
    for (double left = 1; left > share * share && !pair.isWithin(share); left /= 2) {
      double value = legal.applyAsDouble(pair.middle());
      if (value == pair.holds || value == pair.fails) {
        break;
      }
      pair = pair.after(value, condition.test(value));
    }
    return pair;
  }

  /**
   * Returns a value with few digits, at {@link #holds} or just beyond it, at which the condition
   * holds.
   */
  double rounded(int leastDigits, DoublePredicate condition) {
    RoundingMode away = holds > fails ? RoundingMode.CEILING : RoundingMode.FLOOR;
    for (int digits = leastDigits; digits < 15; digits++) {
      // From the failing side first, since the edge itself is often a round number.
      for (double start : new double[] {fails, holds}) {
        double value = BigDecimal.valueOf(start).round(new MathContext(digits, away)).doubleValue();
        if (value != fails && condition.test(value)) {
          return value;
        }
      }
    }
    return holds;
  }
}
