package org.moeworkbench.math.overlap;

import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.math.distribution.ClassBelief;
import org.moeworkbench.math.distribution.Distributions;
import org.moeworkbench.math.distribution.FuzzyNumber;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.function.Surface;

/**
 * The lower and the upper expectation of a function, and between them its mean when each mass is
 * spread evenly over its set.
 */
public record BoundedMean(double lower, double mean, double upper) {
  /** Rounding cannot put the mean outside its bounds. */
  public BoundedMean {
    upper = Math.min(1, upper);
    lower = Math.min(lower, upper);
    mean = Math.max(lower, Math.min(upper, mean));
  }

  /** Returns that of a surface under masses on intervals. */
  public static BoundedMean of(Surface surface, NumericBelief belief) {
    Extremes extremes = new Extremes(surface, belief.least(), belief.greatest());
    double lower = 0;
    double mean = 0;
    double upper = 0;
    for (int i = 0; i < belief.masses().length; i++) {
      DoubleSummaryStatistics values = extremes.on(belief.lows()[i], belief.highs()[i]);
      lower += belief.masses()[i] * values.getMin();
      mean += belief.masses()[i] * evenMean(surface, belief.lows()[i], belief.highs()[i]);
      upper += belief.masses()[i] * values.getMax();
    }
    return new BoundedMean(lower, mean, upper);
  }

  /** Returns that of a surface under a fuzzy number. */
  public static BoundedMean of(Surface surface, FuzzyNumber number) {
    Extremes extremes = new Extremes(surface, number.least(), number.greatest());
    return new BoundedMean(
        overCuts(
            surface,
            number,
            extremes,
            alpha -> extremes.on(number.low(alpha), number.high(alpha)).getMin()),
        overCuts(
            surface,
            number,
            extremes,
            alpha -> evenMean(surface, number.low(alpha), number.high(alpha))),
        overCuts(
            surface,
            number,
            extremes,
            alpha -> extremes.on(number.low(alpha), number.high(alpha)).getMax()));
  }

  /** Returns that of the classes' acceptances under masses on sets of them. */
  public static BoundedMean of(ToDoubleFunction<String> acceptance, ClassBelief belief) {
    double lower = 0;
    double mean = 0;
    double upper = 0;
    for (int i = 0; i < belief.masses().length; i++) {
      DoubleSummaryStatistics values =
          belief.sets().get(i).stream().mapToDouble(acceptance).summaryStatistics();
      lower += belief.masses()[i] * values.getMin();
      mean += belief.masses()[i] * values.getAverage();
      upper += belief.masses()[i] * values.getMax();
    }
    return new BoundedMean(lower, mean, upper);
  }

  private static double evenMean(Surface surface, double low, double high) {
    return Overlap.of(surface, Distributions.uniform(new double[] {low}, new double[] {high}));
  }

  /** Integrates over α, split wherever an end of the cut passes a feature or a turning point. */
  private static double overCuts(
      Surface surface, FuzzyNumber number, Extremes extremes, DoubleUnaryOperator ofCut) {
    Quadrature quadrature = new Quadrature(Quadrature.LINE_ACCURACY / 10, 1e-12, false);
    for (double[] flank :
        new double[][] {{number.least(), number.topLow()}, {number.greatest(), number.topHigh()}}) {
      double run = flank[1] - flank[0];
      if (run != 0) {
        extremes.places().forEach(at -> quadrature.mark((at - flank[0]) / run, 0));
        surface
            .boundaries()
            .forEach(
                boundary ->
                    quadrature.mark(
                        (Extremes.place(boundary) - flank[0]) / run,
                        Extremes.width(boundary) / Math.abs(run)));
      }
    }
    return quadrature.integral(new double[] {0, 1}, ofCut);
  }
}
