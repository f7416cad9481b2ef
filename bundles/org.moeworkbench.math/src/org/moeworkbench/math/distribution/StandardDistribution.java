package org.moeworkbench.math.distribution;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A distribution of one number in standard form, which a {@link AffineDistribution} scales and
 * shifts.
 */
public interface StandardDistribution {
  /** Mean 0 and deviation 1. */
  StandardDistribution NORMAL = new Normal();

  /** Even from 0 to 1. */
  StandardDistribution UNIFORM = new Uniform();

  /** Returns the density at s. */
  double density(double s);

  /** Returns the probability of a value from low to high, accurate in the tails too. */
  double chance(double low, double high);

  /** Returns the value below which the probability is p. */
  double quantile(double p);

  /** Returns the mean. */
  double mean();

  /** Returns the most likely value. */
  double mode();

  /**
   * Returns rising points that span all but 1e-17 of the distribution, with a smooth density
   * between them.
   */
  double[] knots();

  /** Returns the points where the density jumps or has a corner. */
  double[] corners();

  /** The standard normal distribution. */
  record Normal() implements StandardDistribution {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double HEIGHT = 1 / Math.sqrt(2 * Math.PI);

    @Override
    public double density(double s) {
      return HEIGHT * Math.exp(-0.5 * s * s);
    }

    @Override
    public double chance(double low, double high) {
      return low > 0 ? above(low) - above(high) : above(-high) - above(-low);
    }

    private static double above(double s) {
      return 0.5 * Erf.erfc(s / ROOT_TWO);
    }

    @Override
    public double quantile(double p) {
      return ROOT_TWO * Erf.erfInv(2 * p - 1);
    }

    @Override
    public double mean() {
      return 0;
    }

    @Override
    public double mode() {
      return 0;
    }

    @Override
    public double[] knots() {
      return new double[] {-9, -3.5, 0, 3.5, 9};
    }

    @Override
    public double[] corners() {
      return new double[0];
    }
  }

  /** The even distribution from 0 to 1. */
  record Uniform() implements StandardDistribution {
    @Override
    public double density(double s) {
      return s >= 0 && s <= 1 ? 1 : 0;
    }

    @Override
    public double chance(double low, double high) {
      return Math.max(0, Math.min(1, high) - Math.max(0, low));
    }

    @Override
    public double quantile(double p) {
      return p;
    }

    @Override
    public double mean() {
      return 0.5;
    }

    @Override
    public double mode() {
      return 0.5;
    }

    @Override
    public double[] knots() {
      return new double[] {0, 1};
    }

    @Override
    public double[] corners() {
      return knots();
    }
  }

  /** The triangular distribution from 0 to 1. */
  record Triangular(double mode) implements StandardDistribution {
    @Override
    public double density(double s) {
      if (s < 0 || s > 1) {
        return 0;
      }
      return s == mode ? 2 : s < mode ? 2 * s / mode : 2 * (1 - s) / (1 - mode);
    }

    @Override
    public double chance(double low, double high) {
      return below(high) - below(low);
    }

    private double below(double s) {
      if (s <= 0 || s >= 1) {
        return s <= 0 ? 0 : 1;
      }
      return s < mode ? s * s / mode : 1 - (1 - s) * (1 - s) / (1 - mode);
    }

    @Override
    public double quantile(double p) {
      return p < mode ? Math.sqrt(p * mode) : 1 - Math.sqrt((1 - p) * (1 - mode));
    }

    @Override
    public double mean() {
      return (1 + mode) / 3;
    }

    @Override
    public double[] knots() {
      return new double[] {0, mode, 1};
    }

    @Override
    public double[] corners() {
      return knots();
    }
  }

  /** Rayleigh's distribution with scale 1. */
  record Rayleigh() implements StandardDistribution {
    @Override
    public double density(double s) {
      return s <= 0 ? 0 : s * Math.exp(-0.5 * s * s);
    }

    @Override
    public double chance(double low, double high) {
      return above(low) - above(high);
    }

    private static double above(double s) {
      return s <= 0 ? 1 : Math.exp(-0.5 * s * s);
    }

    @Override
    public double quantile(double p) {
      return Math.sqrt(-2 * Math.log1p(-p));
    }

    @Override
    public double mean() {
      return Math.sqrt(Math.PI / 2);
    }

    @Override
    public double mode() {
      return 1;
    }

    @Override
    public double[] knots() {
      return new double[] {0, 2, 4.5, 9.5};
    }

    @Override
    public double[] corners() {
      return new double[] {0};
    }
  }

  /** The distribution with median 1 whose logarithm is normal with deviation sigma. */
  record LogNormal(double sigma) implements StandardDistribution {
    @Override
    public double density(double s) {
      return s <= 0 ? 0 : NORMAL.density(standard(s)) / (s * sigma);
    }

    @Override
    public double chance(double low, double high) {
      return NORMAL.chance(standard(low), standard(high));
    }

    private double standard(double s) {
      return Math.log(Math.max(0, s)) / sigma;
    }

    @Override
    public double quantile(double p) {
      return Math.exp(sigma * NORMAL.quantile(p));
    }

    @Override
    public double mean() {
      return Math.exp(sigma * sigma / 2);
    }

    @Override
    public double mode() {
      return Math.exp(-sigma * sigma);
    }

    @Override
    public double[] knots() {
      int half = (int) Math.max(3, Math.ceil(6 * sigma));
      return IntStream.rangeClosed(-half, half)
          .mapToDouble(i -> Math.exp(sigma * 9 * i / half))
          .toArray();
    }

    @Override
    public double[] corners() {
      return new double[0];
    }
  }
}
