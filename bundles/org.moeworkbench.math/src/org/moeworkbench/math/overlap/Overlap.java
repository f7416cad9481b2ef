package org.moeworkbench.math.overlap;

import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.math.distribution.WeightedDistribution;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;

/**
 * Chooses how to compute the overlap of a surface and a distribution: equations (2), (20) and (28).
 */
public final class Overlap {
  private static final int MOST_NESTED = 3;

  private Overlap() {}

  /** Returns the MOE of a distribution. */
  public static double of(Surface surface, Distribution distribution) {
    return mean(surface, distribution).at(new double[distribution.dimension()]);
  }

  /** Prepares the mean of f(shift + X). With the reference's error as X, that is equation (28). */
  public static ShiftedMean mean(Surface surface, Distribution distribution) {
    if (distribution instanceof DiscreteDistribution points) {
      return shift -> points.mean(point -> surface.value(Matrices.plus(shift, point, 1)));
    }
    if (distribution instanceof TransformedDistribution transformed) {
      return new TransformedMean(surface, transformed);
    }
    if (distribution instanceof WeightedDistribution weighted) {
      // The weight stays where it is, so only the first components are shifted.
      ShiftedMean inner = numeric(weighted.weigh(surface), weighted.base(), weighted.mass());
      return inner.through(
          shift -> inner.at(Arrays.copyOf(shift, weighted.base().dimension())) / weighted.mass());
    }
    AffineDistribution spread = (AffineDistribution) distribution;
    if (spread.columns().length == 0) {
      return mean(surface, DiscreteDistribution.of(spread.offset()));
    }
    if (surface instanceof CombinedSurface combined && combined.combination().order() == 1) {
      return weightedSum(
          combined.users().stream().map(user -> mean(user, distribution)).toList(),
          combined.combination());
    }
    ShiftedMean closed = ClosedForms.find(surface, spread);
    if (closed != null) {
      return closed;
    }
    return surface.isRadial() && RadialMean.suits(spread)
        ? new RadialMean(surface, spread)
        : numeric(surface, spread, 1);
  }

  /**
   * Prepares the mean of f(shift + X + λ), for a distribution X that is measured against a
   * reference.
   */
  public static ShiftedMean mean(
      Surface surface, Distribution distribution, Distribution referenceError) {
    if (distribution instanceof DiscreteDistribution points) {
      ShiftedMean inner = mean(surface, referenceError);
      return inner.through(shift -> points.mean(point -> inner.at(Matrices.plus(shift, point, 1))));
    }
    if (referenceError instanceof AffineDistribution error) {
      return mean(
          surface,
          distribution instanceof WeightedDistribution weighted
              ? weighted.plus(error)
              : ((AffineDistribution) distribution).plus(error));
    }
    return mean(surface, referenceError, distribution);
  }

  /**
   * Prepares quadrature, or beyond three sources quasi-Monte-Carlo, whether or not a closed form
   * exists.
   *
   * @param scale the size of result against which the error is to be small
   */
  public static ShiftedMean numeric(
      Surface surface, AffineDistribution distribution, double scale) {
    return distribution.columns().length <= MOST_NESTED
        ? new Cubature(surface, distribution, scale)
        : new QuasiMonteCarlo(surface, distribution, scale);
  }

  /** Order 1 is linear, so each user keeps the closed form that there may be. */
  static ShiftedMean weightedSum(List<ShiftedMean> users, UserCombination combination) {
    return new ShiftedMean() {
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
        return users.stream().mapToDouble(ShiftedMean::error).max().orElse(0);
      }
    };
  }
}
