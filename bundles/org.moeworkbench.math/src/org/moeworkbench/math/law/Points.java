package org.moeworkbench.math.law;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Matrices;

/** Values with probabilities that sum to 1, equations (12) and (18). */
public record Points(double[][] values, double[] chances) implements Law {
  /** Refuses values of different lengths. */
  public Points {
    for (double[] value : values) {
      InputException.require(
          value.length == values[0].length, "the values differ in their number of components");
    }
  }

  /** Returns the law of one certain value, equation (3). */
  public static Points of(double... value) {
    return new Points(new double[][] {value}, new double[] {1});
  }

  @Override
  public int dimension() {
    return values[0].length;
  }

  @Override
  public Points select(int[] places) {
    return new Points(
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
