package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.math.function.Matrices;

/**
 * The distribution of offset + Σ columnᵢ × sourceᵢ, with independent sources. Every continuous
 * distribution is one.
 */
public record AffineDistribution(
    double[] offset, double[][] columns, List<StandardDistribution> sources)
    implements Distribution {
  /** Returns the normal distribution whose covariance has this Cholesky factor. */
  public static AffineDistribution normal(double[] mean, double[][] factor) {
    return new AffineDistribution(
        mean, factor, Collections.nCopies(factor.length, StandardDistribution.NORMAL));
  }

  @Override
  public int dimension() {
    return offset.length;
  }

  /** Returns whether the distribution is normal. One with no spread at all is. */
  public boolean isNormal() {
    for (StandardDistribution source : sources) {
      if (!(source instanceof StandardDistribution.Normal)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the sum of each column times itself: a normal distribution's covariance. */
  public double[][] covariance() {
    double[][] covariance = new double[dimension()][dimension()];
    for (double[] column : columns) {
      Matrices.addOuter(covariance, column, 1);
    }
    return covariance;
  }

  /** Returns whether each component has a source of its own, and each source one component. */
  public boolean isDiagonal() {
    return IntStream.range(0, dimension())
            .allMatch(
                axis -> Arrays.stream(columns).filter(column -> column[axis] != 0).count() <= 1)
        && Arrays.stream(columns)
            .allMatch(column -> Arrays.stream(column).filter(x -> x != 0).count() == 1);
  }

  /** Returns a vector that follows it, from a number between 0 and 1 for each source. */
  public double[] draw(DoubleSupplier uniform) {
    double[] point = offset;
    for (int i = 0; i < columns.length; i++) {
      point = Matrices.plus(point, columns[i], sources.get(i).quantile(uniform.getAsDouble()));
    }
    return point;
  }

  /** Returns the index of the first source that moves a component, or -1. */
  public int sourceOf(int axis) {
    for (int i = 0; i < columns.length; i++) {
      if (columns[i][axis] != 0) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public AffineDistribution select(int[] places) {
    double[][] parts =
        Arrays.stream(columns)
            .map(column -> Matrices.select(column, places))
            .toArray(double[][]::new);
    return new AffineDistribution(Matrices.select(offset, places), parts, sources).tidied();
  }

  /** Returns the distribution of the sum with an independent vector, which may be shorter. */
  public AffineDistribution plus(AffineDistribution other) {
    Stream<double[]> padded =
        Arrays.stream(other.columns).map(column -> Arrays.copyOf(column, dimension()));
    return new AffineDistribution(
            Matrices.plus(offset, Arrays.copyOf(other.offset, dimension()), 1),
            Stream.concat(Arrays.stream(columns), padded).toArray(double[][]::new),
            Stream.concat(sources.stream(), other.sources.stream()).toList())
        .tidied();
  }

  /** Returns the same distribution with as few sources as it needs. */
  AffineDistribution tidied() {
    if (isNormal() && !isDiagonal()) {
      return normal(offset, Matrices.cholesky(covariance()));
    }
    int[] moving =
        IntStream.range(0, columns.length)
            .filter(i -> Arrays.stream(columns[i]).anyMatch(x -> x != 0))
            .toArray();
    return new AffineDistribution(
        offset,
        Arrays.stream(moving).mapToObj(i -> columns[i]).toArray(double[][]::new),
        Arrays.stream(moving).mapToObj(sources::get).toList());
  }

  @Override
  public double[] reach(int axis) {
    double[] reach = {offset[axis], offset[axis]};
    for (int i = 0; i < columns.length; i++) {
      double[] knots = sources.get(i).knots();
      double first = columns[i][axis] * knots[0];
      double last = columns[i][axis] * knots[knots.length - 1];
      reach[0] += Math.min(first, last);
      reach[1] += Math.max(first, last);
    }
    return reach;
  }
}
