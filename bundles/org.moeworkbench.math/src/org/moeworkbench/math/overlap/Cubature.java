package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.function.FeatureBoundary;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/**
 * Nests one quadrature for each source of a spread, each split where the surface's shells cross it.
 */
final class Cubature implements ShiftedMean {
  private final Surface surface;
  private final AffineDistribution distribution;
  private final List<List<BoundaryCrossing>> slices = new ArrayList<>();
  private final Quadrature[] quadratures;
  private final double[][] points;
  private final double scale;
  private final double accuracy;
  private double result;

  Cubature(Surface surface, AffineDistribution distribution, double scale) {
    this.surface = surface;
    this.distribution = distribution;
    this.scale = scale;
    int depth = distribution.columns().length;
    // The tolerances bound the coarse rule's error; the fine rule's, which counts, is far less.
    boolean line = depth == 1 || distribution.dimension() == 1;
    accuracy = line ? Quadrature.LINE_ACCURACY : Quadrature.NESTED_ACCURACY;
    quadratures = new Quadrature[depth];
    points = new double[depth][distribution.dimension()];
    List<FeatureBoundary> boundaries = surface.boundaries();
    for (int source = 0; source < depth; source++) {
      quadratures[source] =
          new Quadrature(
              line ? 2e-9 : 2e-7,
              scale * (depth == 1 ? 1e-18 : 1e-10),
              source < depth - 1 && !line);
      slices.add(new ArrayList<>());
      for (FeatureBoundary boundary : boundaries) {
        BoundaryCrossing.collect(boundary, distribution, source, slices.get(source));
      }
    }
  }

  @Override
  public double at(double[] shift) {
    result = over(0, Matrices.plus(distribution.offset(), shift, 1));
    return result;
  }

  @Override
  public double error() {
    return quadratures.length == 0
        ? 0
        : Math.max(quadratures[0].shortfall() / scale, accuracy * Math.min(1, result / scale));
  }

  private double over(int source, double[] start) {
    if (source == quadratures.length) {
      return surface.value(start);
    }
    for (BoundaryCrossing slice : slices.get(source)) {
      slice.mark(start, quadratures[source]);
    }
    double[] point = points[source];
    double[] column = distribution.columns()[source];
    return quadratures[source].mean(
        distribution.sources().get(source),
        s -> {
          for (int i = 0; i < point.length; i++) {
            point[i] = start[i] + s * column[i];
          }
          return over(source + 1, point);
        });
  }
}
