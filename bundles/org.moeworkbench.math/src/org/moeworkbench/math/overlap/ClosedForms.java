package org.moeworkbench.math.overlap;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.GaussianSurface;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.Surface;

/** The overlaps that have a formula. */
final class ClosedForms {
  /** Below this width, in standard units, a difference of two formulas loses too many digits. */
  private static final double NARROW = 1e-3;

  private ClosedForms() {}

  /** Returns the formula for the pair, or null. */
  static @Nullable ShiftedMean find(Surface surface, AffineDistribution distribution) {
    GaussianSurface bell = GaussianSurface.of(surface);
    if (bell != null && distribution.isNormal()) {
      GaussianSurface blurred = bell.convolved(distribution.offset(), distribution.columns(), 1);
      return blurred == null ? null : blurred::value;
    }
    if (surface instanceof Surface.InBox box && distribution.isDiagonal()) {
      return shift -> inBox(box, distribution, shift);
    }
    if (surface instanceof Surface.OnLine line
        && distribution.columns().length == 1
        && distribution.columns()[0][0] > 0) {
      DoubleUnaryOperator formula =
          onLine(line.curve(), distribution.sources().get(0), distribution.columns()[0][0]);
      return formula == null
          ? null
          : shift -> formula.applyAsDouble(distribution.offset()[0] + shift[0]);
    }
    return null;
  }

  /** Returns the mean of curve(offset + scale × source) as a function of the offset. */
  private static @Nullable DoubleUnaryOperator onLine(
      ScalarFunction curve, StandardDistribution source, double scale) {
    if (curve instanceof ScalarFunction.Window window) {
      return offset ->
          source.chance((window.low() - offset) / scale, (window.high() - offset) / scale);
    }
    boolean even = source instanceof StandardDistribution.Uniform;
    if (even
        && curve instanceof ScalarFunction.Gaussian gaussian
        && scale > NARROW * gaussian.width()) {
      double span = scale / gaussian.width();
      return offset -> {
        double low = (offset - gaussian.centre()) / gaussian.width();
        return Math.sqrt(2 * Math.PI) * StandardDistribution.NORMAL.chance(low, low + span) / span;
      };
    }
    if (even && curve instanceof ScalarFunction.Cauchy cauchy) {
      double span = scale / cauchy.width();
      return offset -> {
        double low = (offset - cauchy.centre()) / cauchy.width();
        return Math.atan2(span, 1 + low * (low + span)) / span;
      };
    }
    if (source instanceof StandardDistribution.Normal
        && curve instanceof ScalarFunction.Table table
        && IntStream.range(1, table.xs().length)
            .allMatch(i -> table.xs()[i] - table.xs()[i - 1] > NARROW * scale)) {
      return mean -> tableOnNormal(table.xs(), table.ys(), mean, scale);
    }
    return null;
  }

  private static double tableOnNormal(double[] xs, double[] ys, double mean, double sd) {
    StandardDistribution normal = StandardDistribution.NORMAL;
    double low = (xs[0] - mean) / sd;
    double sum = ys[0] * normal.chance(Double.NEGATIVE_INFINITY, low);
    for (int i = 1; i < xs.length; i++) {
      double high = (xs[i] - mean) / sd;
      double chance = normal.chance(low, high);
      double slope = (ys[i] - ys[i - 1]) * sd / (xs[i] - xs[i - 1]);
      sum +=
          ys[i - 1] * chance + slope * (normal.density(low) - normal.density(high) - low * chance);
      low = high;
    }
    return Math.max(0, sum + ys[ys.length - 1] * normal.chance(low, Double.POSITIVE_INFINITY));
  }

  private static double inBox(Surface.InBox box, AffineDistribution distribution, double[] shift) {
    double product = 1;
    for (int axis = 0; axis < shift.length; axis++) {
      double low = box.low()[axis] - distribution.offset()[axis] - shift[axis];
      double high = box.high()[axis] - distribution.offset()[axis] - shift[axis];
      int source = distribution.sourceOf(axis);
      if (source < 0) {
        product *= low <= 0 && high >= 0 ? 1 : 0;
      } else {
        double scale = distribution.columns()[source][axis];
        product *=
            distribution
                .sources()
                .get(source)
                .chance(Math.min(low / scale, high / scale), Math.max(low / scale, high / scale));
      }
    }
    return product;
  }
}
