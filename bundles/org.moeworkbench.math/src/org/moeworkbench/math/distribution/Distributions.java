package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.text.Numbers;

/** Makes the named distributions, and refuses parameters that they cannot have. */
public final class Distributions {
  private static final double LEAST_SIGMA = 1e-5;
  private static final double MOST_SIGMA = 15;

  private Distributions() {}

  /** Returns a normal distribution with independent components. A deviation may be 0. */
  public static AffineDistribution normal(double[] mean, double[] sd) {
    InputException.require(mean.length == sd.length, "the mean and the deviations differ in size");
    for (double deviation : sd) {
      if (!(deviation >= 0)) {
        throw new InputException(
            "a standard deviation cannot be negative, but is " + Numbers.exact(deviation));
      }
    }
    return diagonal(mean, sd, StandardDistribution.NORMAL);
  }

  /** Returns a normal distribution. The covariance may be singular. */
  public static AffineDistribution normal(double[] mean, double[][] covariance) {
    InputException.require(
        mean.length == covariance.length, "the mean and the covariance differ in size");
    return AffineDistribution.normal(mean, Matrices.covarianceFactor(covariance));
  }

  /** Returns the even distribution on a box. */
  public static AffineDistribution uniform(double[] low, double[] high) {
    InputException.require(low.length == high.length, "the two corners of uniform differ in size");
    double[] widths = Matrices.plus(high, low, -1);
    InputException.require(
        Arrays.stream(widths).allMatch(width -> width >= 0),
        "the low end of uniform is above its high end; swap them");
    return diagonal(low, widths, StandardDistribution.UNIFORM);
  }

  /** Returns a triangular distribution. */
  public static AffineDistribution triangular(double low, double mode, double high) {
    InputException.require(
        low <= mode && mode <= high, "triangular needs low ≤ mode ≤ high, in that order");
    return line(low, high - low, new StandardDistribution.Triangular((mode - low) / (high - low)));
  }

  /** Returns Rayleigh's distribution. */
  public static AffineDistribution rayleigh(double scale) {
    InputException.require(
        scale > 0, "the scale of rayleigh must be positive, but is " + Numbers.exact(scale));
    return line(0, scale, new StandardDistribution.Rayleigh());
  }

  /** Returns a log-normal distribution, whose logarithm has deviation sigma. */
  public static AffineDistribution lognormal(double median, double sigma) {
    InputException.require(
        median > 0, "the median of lognormal must be positive, but is " + Numbers.exact(median));
    InputException.require(
        sigma >= 0 && sigma <= MOST_SIGMA,
        "the sigma of lognormal is that of the logarithm and must lie from 0 to 15, but is "
            + Numbers.exact(sigma));
    // So narrow a distribution is normal to within rounding, and has more digits in that form.
    return sigma < LEAST_SIGMA
        ? line(median, median * sigma, StandardDistribution.NORMAL)
        : line(0, median, new StandardDistribution.LogNormal(sigma));
  }

  /**
   * Returns the distribution of a vector whose components follow a distribution of one number,
   * independently.
   */
  public static Distribution onEachAxis(Distribution distribution, int size) {
    if (distribution instanceof AffineDistribution spread) {
      double[] offset = new double[size];
      double[] scales = new double[size];
      Arrays.fill(offset, spread.offset()[0]);
      boolean certain = spread.columns().length == 0;
      Arrays.fill(scales, certain ? 0 : spread.columns()[0][0]);
      return diagonal(
          offset, scales, certain ? StandardDistribution.NORMAL : spread.sources().get(0));
    }
    DiscreteDistribution points = (DiscreteDistribution) distribution;
    int count = points.chances().length;
    InputException.require(
        Math.pow(count, size) <= 1e6,
        count
            + " values on each of "
            + size
            + " axes pass the limit of a million points; give vectors, or a distribution");
    double[][] values = new double[(int) Math.pow(count, size)][size];
    double[] chances = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      chances[i] = 1;
      int rest = i;
      for (int axis = 0; axis < size; axis++) {
        values[i][axis] = points.values()[rest % count][0];
        chances[i] *= points.chances()[rest % count];
        rest /= count;
      }
    }
    return new DiscreteDistribution(values, chances);
  }

  private static AffineDistribution line(double offset, double scale, StandardDistribution source) {
    return diagonal(new double[] {offset}, new double[] {scale}, source);
  }

  private static AffineDistribution diagonal(
      double[] offset, double[] scales, StandardDistribution source) {
    double[][] all = Matrices.diagonal(scales);
    double[][] columns =
        IntStream.range(0, all.length)
            .filter(i -> scales[i] != 0)
            .mapToObj(i -> all[i])
            .toArray(double[][]::new);
    return new AffineDistribution(offset, columns, Collections.nCopies(columns.length, source));
  }
}
