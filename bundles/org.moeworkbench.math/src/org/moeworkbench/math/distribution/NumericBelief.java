package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/** Dempster-Shafer masses on closed intervals, which sum to 1. A plain interval has one. */
public record NumericBelief(double[] lows, double[] highs, double[] masses)
    implements EpistemicObservation {
  /** Refuses ends in the wrong order. */
  public NumericBelief {
    for (int i = 0; i < lows.length; i++) {
      if (!(lows[i] <= highs[i])) {
        throw new InputException(
            "an interval's low end "
                + Numbers.exact(lows[i])
                + " is above its high end "
                + Numbers.exact(highs[i])
                + "; swap them");
      }
    }
  }

  /** Returns the belief that the value lies somewhere in one interval. */
  public static NumericBelief interval(double low, double high) {
    return new NumericBelief(new double[] {low}, new double[] {high}, new double[] {1});
  }

  /** Returns the least value that it allows. */
  public double least() {
    return Arrays.stream(lows).min().orElseThrow();
  }

  /** Returns the greatest. */
  public double greatest() {
    return Arrays.stream(highs).max().orElseThrow();
  }

  @Override
  public Observation draw(DoubleSupplier uniform) {
    Probabilities.Pick pick = Probabilities.pick(masses, uniform.getAsDouble());
    int set = pick.index();
    return NumericObservation.certain(lows[set] + pick.within() * (highs[set] - lows[set]));
  }
}
