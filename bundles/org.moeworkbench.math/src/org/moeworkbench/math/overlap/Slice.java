package org.moeworkbench.math.overlap;

import java.util.ArrayList;
import java.util.List;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Shell;
import org.moeworkbench.math.law.Source;
import org.moeworkbench.math.law.Spread;

/**
 * A shell as one source of a spread sees it: the values of that source at which the integral over
 * the later sources changes quickly.
 *
 * <p>Each later source is either free, so that its direction is projected away and the shell's
 * outline remains, or held at one of its corners, or held at its mode with its spread as a blur.
 */
final class Slice {
  private static final double ROUNDING = 1e-12;

  private final double[][] rows;
  private final double[] centre;
  private final double[] direction;
  private final double speed;
  private final double radius;
  private final double width;

  private Slice(Shell shell, double[] column) {
    rows = shell.rows();
    centre = shell.centre();
    radius = shell.radius();
    width = shell.width();
    direction = Matrices.times(rows, column);
    speed = Math.sqrt(Matrices.dot(direction, direction));
  }

  /** Adds every slice of the shell for one source of the law. */
  static void collect(Shell shell, Spread law, int source, List<Slice> slices) {
    double whole = new Slice(shell, law.columns()[source]).speed;
    for (Shell outline : outlines(shell, law, source + 1)) {
      Slice slice = new Slice(outline, law.columns()[source]);
      if (slice.speed > ROUNDING * whole) {
        slices.add(slice);
      }
    }
  }

  private static List<Shell> outlines(Shell shell, Spread law, int later) {
    if (later == law.columns().length) {
      return List.of(shell);
    }
    double[] move = Matrices.times(shell.rows(), law.columns()[later]);
    double reach = Math.sqrt(Matrices.dot(move, move));
    List<Shell> all = new ArrayList<>();
    if (reach == 0) {
      return outlines(shell, law, later + 1);
    }
    if (move.length > 1) {
      all.addAll(outlines(projected(shell, Matrices.scaled(move, 1 / reach)), law, later + 1));
    }
    Source source = law.sources().get(later);
    for (double corner : source.corners()) {
      all.addAll(outlines(held(shell, move, corner, shell.width()), law, later + 1));
    }
    double blur = reach * (source.quantile(0.84) - source.quantile(0.16)) / 2;
    all.addAll(outlines(held(shell, move, source.mode(), shell.width() + blur), law, later + 1));
    return all;
  }

  private static Shell held(Shell shell, double[] move, double value, double width) {
    return new Shell(
        shell.rows(), Matrices.plus(shell.centre(), move, -value), shell.radius(), width);
  }

  private static Shell projected(Shell shell, double[] unit) {
    double[] along = new double[shell.rows()[0].length];
    for (int i = 0; i < unit.length; i++) {
      along = Matrices.plus(along, shell.rows()[i], unit[i]);
    }
    double[][] rows = new double[unit.length][];
    for (int i = 0; i < unit.length; i++) {
      rows[i] = Matrices.plus(shell.rows()[i], along, -unit[i]);
    }
    return new Shell(
        rows,
        Matrices.plus(shell.centre(), unit, -Matrices.dot(unit, shell.centre())),
        shell.radius(),
        shell.width());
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
