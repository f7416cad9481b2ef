package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.WeightedDistribution;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/** Fuses independent observers of one quantity by their normalised product, equation (21). */
public final class Fusion {
  /** A product with less mass than this lies in tails that the quadrature does not reach. */
  private static final double LEAST_MASS = 1e-11;

  private Fusion() {}

  /** Returns the fused observation. */
  public static Observation of(List<Observation> observers) {
    if (observers.size() == 1) {
      return observers.get(0);
    }
    InputException.require(
        observers.stream().noneMatch(EpistemicObservation.class::isInstance),
        "fusion is not defined for interval, belief, fuzzy or unknown; state one figure that takes"
            + " in what all the observers say");
    if (observers.stream().allMatch(ClassDistribution.class::isInstance)) {
      return observers.stream()
          .map(ClassDistribution.class::cast)
          .reduce(Fusion::classes)
          .orElseThrow();
    }
    InputException.require(
        observers.stream().allMatch(NumericObservation.class::isInstance),
        "observers of classes and of numbers cannot be fused");
    List<NumericObservation> distributions =
        observers.stream().map(NumericObservation.class::cast).toList();
    List<String> axes =
        distributions.stream()
            .map(NumericObservation::axes)
            .filter(names -> !names.isEmpty())
            .findFirst()
            .orElse(List.of());
    return new NumericObservation(
        distributions(
            distributions.stream()
                .map(
                    distribution ->
                        ordered(
                            distribution, axes, distributions.get(0).distribution().dimension()))
                .toList()),
        axes);
  }

  private static Distribution ordered(NumericObservation observed, List<String> axes, int size) {
    boolean unnamed = observed.axes().isEmpty();
    InputException.require(
        observed.distribution().dimension() == size
            && (unnamed || observed.axes().containsAll(axes)),
        "observers that are fused must observe the same axes");
    return unnamed
        ? observed.distribution()
        : observed
            .distribution()
            .select(axes.stream().mapToInt(observed.axes()::indexOf).toArray());
  }

  private static ClassDistribution classes(ClassDistribution a, ClassDistribution b) {
    String truth = a.truth() == null ? b.truth() : a.truth();
    InputException.require(
        truth == null || b.truth() == null || truth.equalsIgnoreCase(b.truth()),
        "the observers state different true classes");
    double[] logs =
        a.names().stream().mapToDouble(name -> Math.log(a.chance(name) * b.chance(name))).toArray();
    return new ClassDistribution(a.names(), normalised(logs), truth);
  }

  private static Distribution distributions(List<Distribution> distributions) {
    List<DiscreteDistribution> discrete = new ArrayList<>();
    List<AffineDistribution> continuous = new ArrayList<>();
    AffineDistribution normal = null;
    for (Distribution distribution : distributions) {
      if (!(distribution instanceof AffineDistribution spread)) {
        discrete.add((DiscreteDistribution) distribution);
      } else if (spread.columns().length == 0) {
        discrete.add(DiscreteDistribution.of(spread.offset()));
      } else if (spread.isNormal()) {
        normal = normal == null ? spread : normals(normal, spread);
      } else {
        continuous.add(spread);
      }
    }
    if (normal != null) {
      continuous.add(normal);
    }
    return discrete.isEmpty() ? reweighted(continuous) : points(discrete, continuous);
  }

  /** A Kalman update, which allows either covariance to be singular. */
  private static AffineDistribution normals(AffineDistribution a, AffineDistribution b) {
    RealMatrix first = MatrixUtils.createRealMatrix(a.covariance());
    RealMatrix second = MatrixUtils.createRealMatrix(b.covariance());
    InputException.require(
        Matrices.cholesky(first.add(second).getData()).length == a.dimension(),
        "two observers that are both certain in one direction cannot be fused; give one some"
            + " spread");
    RealMatrix gain =
        new LUDecomposition(first.add(second), 0).getSolver().solve(first).transpose();
    double[] mean =
        Matrices.plus(a.offset(), gain.operate(Matrices.plus(b.offset(), a.offset(), -1)), 1);
    return AffineDistribution.normal(mean, Matrices.cholesky(gain.multiply(second).getData()));
  }

  private static DiscreteDistribution points(
      List<DiscreteDistribution> discrete, List<AffineDistribution> continuous) {
    DiscreteDistribution first = discrete.get(0);
    List<Surface> densities = continuous.stream().map(DensitySurface::of).toList();
    double[] logs = new double[first.chances().length];
    for (int i = 0; i < logs.length; i++) {
      double[] value = first.values()[i];
      logs[i] = Math.log(first.chances()[i]) + Surface.Product.of(densities).log(value);
      for (DiscreteDistribution other : discrete.subList(1, discrete.size())) {
        logs[i] += Math.log(other.mean(point -> Arrays.equals(point, value) ? 1 : 0));
      }
    }
    return new DiscreteDistribution(first.values(), normalised(logs));
  }

  /** Integrates over the narrowest observer, weighted by the others. */
  private static Distribution reweighted(List<AffineDistribution> observers) {
    AffineDistribution base =
        Collections.min(
            observers,
            Comparator.comparingInt(
                    (AffineDistribution distribution) -> distribution.columns().length)
                .thenComparingDouble(Fusion::logSize));
    if (observers.size() == 1) {
      return base;
    }
    List<AffineDistribution> others = new ArrayList<>(observers);
    others.remove(base);
    Surface weight = Surface.Product.of(others.stream().map(DensitySurface::of).toList());
    double mass = Overlap.numeric(weight, base, LEAST_MASS).at(new double[base.dimension()]);
    boolean bounded = base.sources().stream().allMatch(source -> source.corners().length > 1);
    if (!(mass > (bounded ? 1e-100 : LEAST_MASS))) {
      throw noOverlap();
    }
    int size = base.dimension();
    return new WeightedDistribution(
        base.select(IntStream.range(0, 2 * size).map(i -> i % size).toArray()), size, weight, mass);
  }

  private static double logSize(AffineDistribution distribution) {
    return IntStream.range(0, distribution.dimension())
        .mapToDouble(axis -> distribution.reach(axis)[1] - distribution.reach(axis)[0])
        .filter(width -> width > 0)
        .map(Math::log)
        .sum();
  }

  private static double[] normalised(double[] logs) {
    double largest = Arrays.stream(logs).max().orElseThrow();
    if (largest == Double.NEGATIVE_INFINITY) {
      throw noOverlap();
    }
    double[] chances = Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
    return Matrices.scaled(chances, 1 / Arrays.stream(chances).sum());
  }

  private static InputException noOverlap() {
    return new InputException(
        "the observers do not overlap, so they cannot be fused; check their values and units, or"
            + " score them apart");
  }
}
