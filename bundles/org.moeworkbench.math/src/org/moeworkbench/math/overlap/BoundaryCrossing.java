package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.FeatureBoundary;
import org.moeworkbench.math.function.Matrices;

/**
 * A shell as one source of a spread sees it: the values of that source at which the integral over
 * the later sources changes quickly.
 *
 * <p>Each later source is either free, so that its direction is projected away and the shell's
 * outline remains, or held at one of its corners, or held at its mode with its spread as a blur.
 */
final class BoundaryCrossing {
  private static final double ROUNDING = 1e-12;

  private final double[][] rows;
  private final double[] centre;
  private final double[] direction;
  private final double speed;
  private final double radius;
  private final double width;

  private BoundaryCrossing(FeatureBoundary boundary, double[] column) {
    rows = boundary.rows();
    centre = boundary.centre();
    radius = boundary.radius();
    width = boundary.width();
    direction = Matrices.times(rows, column);
    speed = Math.sqrt(Matrices.dot(direction, direction));
  }

  /** Adds every slice of the shell for one source of the distribution. */
  static void collect(
      FeatureBoundary boundary,
      AffineDistribution distribution,
      int source,
      List<BoundaryCrossing> slices) {
    double whole = new BoundaryCrossing(boundary, distribution.columns()[source]).speed;
    for (FeatureBoundary outline : outlines(boundary, distribution, source + 1)) {
      BoundaryCrossing slice = new BoundaryCrossing(outline, distribution.columns()[source]);
      if (slice.speed > ROUNDING * whole) {
        slices.add(slice);
      }
    }
  }

  private static List<FeatureBoundary> outlines(
      FeatureBoundary boundary, AffineDistribution distribution, int later) {
    if (later == distribution.columns().length) {
      return List.of(boundary);
    }
    double[] move = Matrices.times(boundary.rows(), distribution.columns()[later]);
    double reach = Math.sqrt(Matrices.dot(move, move));
    List<FeatureBoundary> all = new ArrayList<>();
    if (reach == 0) {
      return outlines(boundary, distribution, later + 1);
    }
    if (move.length > 1) {
      all.addAll(
          outlines(projected(boundary, Matrices.scaled(move, 1 / reach)), distribution, later + 1));
    }
    StandardDistribution source = distribution.sources().get(later);
    for (double corner : source.corners()) {
      all.addAll(outlines(held(boundary, move, corner, boundary.width()), distribution, later + 1));
    }
    double blur = reach * (source.quantile(0.84) - source.quantile(0.16)) / 2;
    all.addAll(
        outlines(
            held(boundary, move, source.mode(), boundary.width() + blur), distribution, later + 1));
    return all;
  }

  private static FeatureBoundary held(
      FeatureBoundary boundary, double[] move, double value, double width) {
    return new FeatureBoundary(
        boundary.rows(), Matrices.plus(boundary.centre(), move, -value), boundary.radius(), width);
  }

  private static FeatureBoundary projected(FeatureBoundary boundary, double[] unit) {
    double[] along = new double[boundary.rows()[0].length];
    for (int i = 0; i < unit.length; i++) {
      along = Matrices.plus(along, boundary.rows()[i], unit[i]);
    }
    double[][] rows = new double[unit.length][];
    for (int i = 0; i < unit.length; i++) {
      rows[i] = Matrices.plus(boundary.rows()[i], along, -unit[i]);
    }
    return new FeatureBoundary(
        rows,
        Matrices.plus(boundary.centre(), unit, -Matrices.dot(unit, boundary.centre())),
        boundary.radius(),
        boundary.width());
  }

  /** Marks where the line from the point along this source meets the shell, or comes nearest. */
  void mark(double[] point, Quadrature quadrature) {
    double[] from = Matrices.plus(Matrices.times(rows, point), centre, -1);
    double nearest = -Matrices.dot(from, direction) / speed / speed;
    double[] miss = Matrices.plus(from, direction, nearest);
    double gap = rows.length == 1 ? 0 : Math.sqrt(Matrices.dot(miss, miss));
    if (gap < radius) {
      double half = Math.sqrt((radius - gap) * (radius + gap)) / speed;
      quadrature.mark(nearest - half, width / speed);
      quadrature.mark(nearest + half, width / speed);
    } else if (width > 0) {
      quadrature.mark(nearest, (width + gap - radius) / speed);
    } else if (radius == 0) {
      quadrature.mark(nearest, 0);
    }
  }
}
