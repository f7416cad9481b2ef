package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Matrices;

/** Values with probabilities that sum to 1, equations (12) and (18). */
public record DiscreteDistribution(double[][] values, double[] chances) implements Distribution {
  /** Refuses values of different lengths. */
  public DiscreteDistribution {
    for (double[] value : values) {
      InputException.require(
          value.length == values[0].length, "the values differ in their number of components");
    }
  }

  /** Returns the distribution of one certain value, equation (3). */
  public static DiscreteDistribution of(double... value) {
    return new DiscreteDistribution(new double[][] {value}, new double[] {1});
  }

  /** Returns the distribution of equally likely values. */
  public static DiscreteDistribution ofSamples(double[][] values) {
    double[] chances = new double[values.length];
    Arrays.fill(chances, 1.0 / values.length);
    return new DiscreteDistribution(values, chances);
  }

  /**
   * Returns the distribution whose n-th value is the n-th of each of some that have the same
   * probabilities, end to end.
   */
  public static DiscreteDistribution sideBySide(List<DiscreteDistribution> parts) {
    double[][] values = new double[parts.get(0).values.length][];
    Arrays.setAll(
        values,
        n -> parts.stream().flatMapToDouble(part -> Arrays.stream(part.values[n])).toArray());
    return new DiscreteDistribution(values, parts.get(0).chances);
  }

  @Override
  public int dimension() {
    return values[0].length;
  }

  @Override
  public DiscreteDistribution select(int[] places) {
    return new DiscreteDistribution(
        Arrays.stream(values).map(value -> Matrices.select(value, places)).toArray(double[][]::new),
        chances);
  }

  @Override
  public double[] reach(int axis) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).mapToDouble(value -> value[axis]).summaryStatistics();
    return new double[] {range.getMin(), range.getMax()};
  }

  /** Returns the mean of a function over the points. */
  public double mean(ToDoubleFunction<double[]> function) {
    double sum = 0;
    for (int i = 0; i < chances.length; i++) {
      sum += chances[i] * function.applyAsDouble(values[i]);
    }
    return sum;
  }
}
