package org.moeworkbench.math.overlap;

import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.function.Combination;
import org.moeworkbench.math.function.Combined;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Points;
import org.moeworkbench.math.law.Spread;
import org.moeworkbench.math.law.Weighted;

/** Chooses how to compute the overlap of a surface and a law: equations (2), (20) and (28). */
public final class Overlap {
  private static final int MOST_NESTED = 3;

  private Overlap() {}

  /** Returns the MOE of a law. */
  public static double of(Surface surface, Law law) {
    return mean(surface, law).at(new double[law.dimension()]);
  }

  /** Prepares the mean of f(shift + X). With the reference's error as X, that is equation (28). */
  public static Mean mean(Surface surface, Law law) {
    if (law instanceof Points points) {
      return shift -> points.mean(point -> surface.value(Matrices.plus(shift, point, 1)));
    }
    if (law instanceof Weighted weighted) {
      // The weight stays where it is, so only the first components are shifted.
      Mean inner = numeric(weighted.weigh(surface), weighted.base(), weighted.mass());
      return inner.through(
          shift -> inner.at(Arrays.copyOf(shift, weighted.base().dimension())) / weighted.mass());
    }
    Spread spread = (Spread) law;
    if (spread.columns().length == 0) {
      return mean(surface, Points.of(spread.offset()));
    }
    if (surface instanceof Combined combined && combined.combination().order() == 1) {
      return weightedSum(
          combined.users().stream().map(user -> mean(user, law)).toList(), combined.combination());
    }
    Mean closed = ClosedForms.find(surface, spread);
    if (closed != null) {
      return closed;
    }
    return surface.isRadial() && RadialMean.suits(spread)
        ? new RadialMean(surface, spread)
        : numeric(surface, spread, 1);
  }

  /** Prepares the mean of f(shift + X + λ), for a law X that is measured against a reference. */
  public static Mean mean(Surface surface, Law law, Law referenceError) {
    if (law instanceof Points points) {
      Mean inner = mean(surface, referenceError);
      return inner.through(shift -> points.mean(point -> inner.at(Matrices.plus(shift, point, 1))));
    }
    if (referenceError instanceof Spread error) {
      return mean(
          surface,
          law instanceof Weighted weighted ? weighted.plus(error) : ((Spread) law).plus(error));
    }
    return mean(surface, referenceError, law);
  }

  /**
   * Prepares quadrature, or beyond three sources quasi-Monte-Carlo, whether or not a closed form
   * exists.
   *
   * @param scale the size of result against which the error is to be small
   */
  public static Mean numeric(Surface surface, Spread law, double scale) {
    return law.columns().length <= MOST_NESTED
        ? new Cubature(surface, law, scale)
        : new QuasiMonteCarlo(surface, law, scale);
  }

  /** Order 1 is linear, so each user keeps the closed form that there may be. */
  static Mean weightedSum(List<Mean> users, Combination combination) {
    return new Mean() {
      @Override
      public double at(double[] shift) {
        double sum = 0;
        for (int i = 0; i < users.size(); i++) {
          sum += combination.share(i) * users.get(i).at(shift);
        }
        return sum;
      }

      @Override
      public double error() {
        return users.stream().mapToDouble(Mean::error).max().orElse(0);
      }
    };
  }
}
