package org.moeworkbench.math.distribution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.text.Numbers;

/**
 * The distribution of a function of independent vectors. It is known by even points, which are
 * worked out when they are first needed. Threads may share it.
 */
public final class TransformedDistribution implements Distribution {
  /** How many shifts of Sobol's points a batch holds. */
  public static final int SHIFTS = SobolPoints.SHIFTS;

  /** The points of each shift in the first batch. Each later batch doubles their number. */
  public static final int FIRST_POINTS = 1024;

  private static final int MOST_COMBINATIONS = 200_000;
  private static final int ROUGH_POINTS = 256;

  private final List<Distribution> inputs;
  private final int dimension;
  private final UnaryOperator<double[]> function;
  private final List<Points> batches = new ArrayList<>();

  /**
   * Some values of the function.
   *
   * @param values end to end, and shift by shift; not finite where the function has none
   * @param weights 1, unless observers were fused
   */
  public record Points(int dimension, double[] values, double[] weights) {
    /** Copies one into an array, and returns whether the function has a value there. */
    public boolean get(int point, double[] into) {
      System.arraycopy(values, point * dimension, into, 0, dimension);
      return Double.isFinite(Matrices.dot(into, into));
    }
  }

  /** Takes a function of the inputs' components, laid end to end. No input may be of this kind. */
  public TransformedDistribution(
      List<Distribution> inputs, int dimension, UnaryOperator<double[]> function) {
    this.inputs = inputs;
    this.dimension = dimension;
    this.function = function;
    InputException.require(
        sources() <= SobolPoints.MOST_DIMENSIONS,
        "it rests on more than the limit of " + SobolPoints.MOST_DIMENSIONS + " uncertain numbers");
  }

  private int sources() {
    return inputs.stream()
        .mapToInt(
            input ->
                input instanceof DiscreteDistribution points
                    ? Math.min(1, points.chances().length - 1)
                    : spread(input).columns().length)
        .sum();
  }

  private static AffineDistribution spread(Distribution input) {
    return input instanceof WeightedDistribution weighted
        ? weighted.base()
        : (AffineDistribution) input;
  }

  /**
   * Returns all its values, if the inputs are discrete and their combinations are few enough; else
   * itself.
   */
  public Distribution enumerated() {
    List<DiscreteDistribution> discrete = new ArrayList<>();
    for (Distribution input : inputs) {
      if (input instanceof DiscreteDistribution points) {
        discrete.add(points);
      } else if (input instanceof AffineDistribution certain && certain.columns().length == 0) {
        discrete.add(DiscreteDistribution.of(certain.offset()));
      } else {
        return this;
      }
    }
    double count =
        discrete.stream().mapToDouble(points -> points.chances().length).reduce(1, (a, b) -> a * b);
    if (count > MOST_COMBINATIONS && sources() > 1) {
      return this;
    }
    List<double[]> values = new ArrayList<>();
    DoubleStream.Builder chances = DoubleStream.builder();
    for (int combination = 0; combination < count; combination++) {
      DoubleStream.Builder components = DoubleStream.builder();
      double chance = 1;
      int rest = combination;
      for (DiscreteDistribution points : discrete) {
        Arrays.stream(points.values()[rest % points.chances().length]).forEach(components);
        chance *= points.chances()[rest % points.chances().length];
        rest /= points.chances().length;
      }
      if (chance > 0) {
        values.add(
            Arrays.stream(function.apply(components.build().toArray()))
                .map(Numbers::withoutNoise)
                .toArray());
        chances.add(chance);
      }
    }
    return new DiscreteDistribution(values.toArray(double[][]::new), chances.build().toArray());
  }

  /** Returns a batch of points, counted from 0. */
  public synchronized Points batch(int number) {
    while (batches.size() <= number) {
      int to = FIRST_POINTS << batches.size();
      batches.add(points(batches.isEmpty() ? 0 : to / 2, to, SHIFTS));
    }
    return batches.get(number);
  }

  /** Returns a few even points, for a mean that is needed thousands of times over. */
  public Points rough() {
    return points(0, sources() == 0 ? 1 : ROUGH_POINTS, 1);
  }

  private Points points(int from, int to, int shifts) {
    SobolPoints sobol = SobolPoints.of(sources());
    double[][] cube = sobol.between(from, to);
    Points points =
        new Points(
            dimension,
            new double[shifts * cube.length * dimension],
            new double[shifts * cube.length]);
    double[] components = new double[inputs.stream().mapToInt(Distribution::dimension).sum()];
    List<ToDoubleBiFunction<DoubleSupplier, double[]>> drawers = new ArrayList<>();
    int place = 0;
    for (Distribution input : inputs) {
      drawers.add(drawer(input, place));
      place += input.dimension();
    }
    for (int i = 0; i < points.weights.length && Cancellation.proceed(); i++) {
      DoubleSupplier uniform = sobol.shifted(cube[i % cube.length], i / cube.length);
      points.weights[i] = 1;
      for (ToDoubleBiFunction<DoubleSupplier, double[]> drawer : drawers) {
        points.weights[i] *= drawer.applyAsDouble(uniform, components);
      }
      System.arraycopy(function.apply(components), 0, points.values, i * dimension, dimension);
    }
    return points;
  }

  /**
   * Returns what draws an input into its place among the components, and gives the draw's weight.
   */
  private static ToDoubleBiFunction<DoubleSupplier, double[]> drawer(
      Distribution input, int place) {
    if (input instanceof DiscreteDistribution points) {
      double[] below = points.chances().clone();
      Arrays.parallelPrefix(below, Double::sum);
      return (uniform, components) -> {
        int found = below.length == 1 ? 0 : Arrays.binarySearch(below, uniform.getAsDouble());
        System.arraycopy(
            points.values()[Math.min(below.length - 1, found < 0 ? -found - 1 : found)],
            0,
            components,
            place,
            input.dimension());
        return 1;
      };
    }
    AffineDistribution spread = spread(input);
    Surface weight =
        input instanceof WeightedDistribution weighted
            ? weighted.weigh(Surface.Product.of(List.of()))
            : null;
    return (uniform, components) -> {
      double[] drawn = spread.draw(uniform);
      System.arraycopy(drawn, 0, components, place, input.dimension());
      return weight == null ? 1 : weight.value(drawn);
    };
  }

  /** Returns the first batch's points at which the function has a value, as a distribution. */
  public DiscreteDistribution approximately() {
    Points points = batch(0);
    List<double[]> values = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int i = 0; i < points.weights.length; i++) {
      double[] value = new double[dimension];
      if (points.get(i, value)) {
        values.add(value);
        weights.add(points.weights[i]);
      }
    }
    double[] chances = weights.build().toArray();
    return new DiscreteDistribution(
        values.toArray(double[][]::new),
        Matrices.scaled(chances, 1 / Arrays.stream(chances).sum()));
  }

  /** Returns the share of its outcomes for which the function has no value. */
  public double undefinedShare() {
    Points points = batch(0);
    double[] value = new double[dimension];
    return IntStream.range(0, points.weights.length)
            .filter(i -> !points.get(i, value))
            .mapToDouble(i -> points.weights[i])
            .sum()
        / Arrays.stream(points.weights).sum();
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public TransformedDistribution select(int[] places) {
    return new TransformedDistribution(
        inputs, places.length, components -> Matrices.select(function.apply(components), places));
  }

  /** Its far tails are not known, so this is the reach of its first points. */
  @Override
  public double[] reach(int axis) {
    double[] values = batch(0).values;
    DoubleSummaryStatistics range =
        IntStream.range(0, values.length / dimension)
            .mapToDouble(i -> values[i * dimension + axis])
            .filter(Double::isFinite)
            .summaryStatistics();
    return new double[] {range.getMin(), range.getMax()};
  }
}
