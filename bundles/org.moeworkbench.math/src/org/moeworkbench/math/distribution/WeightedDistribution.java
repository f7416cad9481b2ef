package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.Surface;

/**
 * A spread reweighted by other observers' densities, equation (21).
 *
 * @param base its first components are the observed vector; the weight reads the others
 * @param mass the mean of the weight over the base
 */
public record WeightedDistribution(
    AffineDistribution base, int dimension, Surface weight, double mass) implements Distribution {
  @Override
  public WeightedDistribution select(int[] places) {
    int[] all =
        IntStream.concat(Arrays.stream(places), IntStream.range(dimension, base.dimension()))
            .toArray();
    return new WeightedDistribution(base.select(all), places.length, weight, mass);
  }

  /** Returns the distribution of the sum with an independent vector. */
  public WeightedDistribution plus(AffineDistribution other) {
    return new WeightedDistribution(base.plus(other), dimension, weight, mass);
  }

  /** Returns the surface times the weight, as a function of the base's vector. */
  public Surface weigh(Surface surface) {
    int size = base.dimension();
    return Surface.Product.of(
        List.of(
            new Surface.OnPart(surface, IntStream.range(0, dimension).toArray(), size),
            new Surface.OnPart(weight, IntStream.range(dimension, size).toArray(), size)));
  }

  @Override
  public double[] reach(int axis) {
    return base.reach(axis);
  }
}
