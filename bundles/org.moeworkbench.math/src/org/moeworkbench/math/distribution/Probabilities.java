package org.moeworkbench.math.distribution;

import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/** Checks lists of probabilities. */
public final class Probabilities {
  private static final double ROUNDING_EACH = 0.005;
  private static final double MOST_ROUNDING = 0.02;

  private Probabilities() {}

  /**
   * One of several outcomes, and how far into its probability, from 0 to 1, the number that picked
   * it lies.
   */
  record Pick(int index, double within) {}

  /**
   * Returns the outcome on which a number from 0 to 1 falls when the probabilities are laid end to
   * end.
   */
  static Pick pick(double[] chances, double uniform) {
    double rest = uniform;
    int last = 0;
    for (int i = 0; i < chances.length; i++) {
      if (rest < chances[i]) {
        return new Pick(i, rest / chances[i]);
      }
      rest -= chances[i];
      last = chances[i] > 0 ? i : last;
    }
    return new Pick(last, 1);
  }

  /** Returns whether so many probabilities with this sum could be rounded ones that summed to 1. */
  public static boolean isWhole(double sum, int count) {
    return Math.abs(sum - 1) <= Math.min(MOST_ROUNDING, ROUNDING_EACH * count) + 1e-12;
  }

  /**
   * Scales probabilities to sum to exactly 1, and refuses those that are off by more than rounding.
   */
  public static void normalise(double[] chances) {
    double sum = 0;
    for (double chance : chances) {
      if (!(chance >= 0)) {
        throw new InputException("a probability is negative: " + Numbers.exact(chance));
      }
      sum += chance;
    }
    if (!isWhole(sum, chances.length)) {
      throw new InputException(
          "the probabilities sum to " + Numbers.rounded(sum, 6) + "; make them sum to 1");
    }
    for (int i = 0; i < chances.length; i++) {
      chances[i] /= sum;
    }
  }
}
