package org.moeworkbench.math.overlap;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.function.FeatureBoundary;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/**
 * The mean of a function of length over a round normal distribution in two or three dimensions. The
 * length then has a known distribution (Rice's, or the noncentral chi with three degrees), so one
 * integral does.
 */
final class RadialMean implements ShiftedMean {
  private static final double SERIES_END = 25;

  private final Surface surface;
  private final List<FeatureBoundary> boundaries;
  private final double[] offset;
  private final double sd;
  private final Quadrature quadrature = new Quadrature(1e-8, 1e-18, false);
  private double result;

  RadialMean(Surface surface, AffineDistribution distribution) {
    this.surface = surface;
    boundaries = surface.boundaries();
    offset = distribution.offset();
    sd = distribution.columns()[0][0];
  }

  static boolean suits(AffineDistribution distribution) {
    int size = distribution.dimension();
    return size <= 3
        && distribution.isNormal()
        && distribution.isDiagonal()
        && distribution.columns().length == size
        && IntStream.range(0, size)
            .allMatch(
                i ->
                    distribution.columns()[i][i] > 0
                        && distribution.columns()[i][i] == distribution.columns()[0][0]);
  }

  @Override
  public double at(double[] shift) {
    double[] mean = Matrices.plus(offset, shift, 1);
    double distance = Math.sqrt(Matrices.dot(mean, mean)) / sd;
    for (FeatureBoundary boundary : boundaries) {
      quadrature.mark(boundary.radius() / sd - distance, boundary.width() / sd);
    }
    double[] knots =
        DoubleStream.of(-9, -3.5, 0, 3.5, 9.5).map(z -> Math.max(z, -distance)).toArray();
    double[] point = new double[mean.length];
    result =
        quadrature.integral(
            knots,
            z -> {
              point[0] = (distance + z) * sd;
              return surface.value(point) * Math.exp(-0.5 * z * z) * shape(distance + z, distance);
            });
    return result;
  }

  @Override
  public double error() {
    return Math.max(quadrature.shortfall(), Quadrature.LINE_ACCURACY * result);
  }

  /** The length's density, without its Gaussian factor. */
  private double shape(double length, double distance) {
    double product = length * distance;
    if (offset.length == 2) {
      return length * scaledBessel(product);
    }
    return length
        * length
        * (product == 0 ? 2 : -Math.expm1(-2 * product) / product)
        / Math.sqrt(2 * Math.PI);
  }

  /** exp(-x) I₀(x), by its power series or its asymptotic one. Commons Math has no I₀. */
  private static double scaledBessel(double x) {
    double term = 1;
    double sum = 1;
    for (int k = 1; term > 1e-14 * sum; k++) {
      term *= x < SERIES_END ? x * x / (4.0 * k * k) : (2 * k - 1) * (2 * k - 1) / (8 * k * x);
      sum += term;
    }
    return x < SERIES_END ? sum * Math.exp(-x) : sum / Math.sqrt(2 * Math.PI * x);
  }
}
