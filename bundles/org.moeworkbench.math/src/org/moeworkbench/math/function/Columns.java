package org.moeworkbench.math.function;

import java.util.Arrays;

/**
 * Arithmetic on the first so many numbers of whole arrays, in loops that the compiler can
 * vectorise. NaN spreads.
 */
public final class Columns {
  private static final double UNDERFLOWING_EXPONENT = -750;

  private static final int MANTISSA_BITS = 52;
  private static final long BITS_OF_ROOT_OF_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final double LOG_OF_TWO = Math.log(2);

  private Columns() {}

  /** Puts the weighted sum of some columns into another. */
  public static void weightedSum(double[][] columns, double[] weights, int count, double[] into) {
    Arrays.fill(into, 0, count, 0);
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      double weight = weights[k];
      for (int i = 0; i < count; i++) {
        into[i] += weight * column[i];
      }
    }
  }

  /** Adds to another the squares of a column's numbers, each multiplied by a factor first. */
  public static void addSquares(double[] column, double factor, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] += (column[i] * factor) * (column[i] * factor);
    }
  }

  /** Puts NaN into another column wherever one is not finite. */
  public static void copyGaps(double[] column, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] += 0 * column[i];
    }
  }

  /** Puts the product of some columns into another. */
  public static void product(double[][] columns, int count, double[] into) {
    System.arraycopy(columns[0], 0, into, 0, count);
    for (int k = 1; k < columns.length; k++) {
      multiply(into, columns[k], count);
    }
  }

  /** Multiplies a column by another. */
  public static void multiply(double[] column, double[] factors, int count) {
    for (int i = 0; i < count; i++) {
      column[i] *= factors[i];
    }
  }

  /** Puts the product of their powers there. */
  public static void productOfPowers(
      double[][] columns, double[] powers, int count, double[] into) {
    Arrays.fill(into, 0, count, 0);
    for (int k = 0; k < columns.length; k++) {
      double[] column = columns[k];
      double power = powers[k];
      for (int i = 0; i < count; i++) {
        into[i] += power * Math.log(column[i]);
      }
    }
    exp(into, count);
  }

  /**
   * Replaces each x of a column by e to the x, which {@link Math#exp} does for only one at a time.
   * It is the 1024th power of a series in x/1024. The relative error is under 1e-12 while |x| is
   * under 250, and under 1e-7 beyond.
   */
  public static void exp(double[] column, int count) {
    for (int i = 0; i < count; i++) {
      column[i] = Math.max(column[i], UNDERFLOWING_EXPONENT) * (1.0 / 1024);
    }
    for (int i = 0; i < count; i++) {
      double x = column[i];
      double sum = 1.0 / 3_628_800 + x * (1.0 / 39_916_800);
      sum = 1.0 / 5040 + x * (1.0 / 40_320 + x * (1.0 / 362_880 + x * sum));
      sum = 1.0 / 24 + x * (1.0 / 120 + x * (1.0 / 720 + x * sum));
      column[i] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * sum)));
    }
    for (int i = 0; i < count; i++) {
      column[i] = power32(power32(column[i]));
    }
  }

  private static double power32(double x) {
    double square = x * x;
    double fourth = square * square;
    double eighth = fourth * fourth;
    double sixteenth = eighth * eighth;
    return sixteenth * sixteenth;
  }

  /**
   * Puts the logarithms of a column's numbers into another, and spoils them. They must be finite
   * and at least {@link Double#MIN_NORMAL}. Each is split into a power of two and a factor near 1,
   * whose logarithm is a short series. The relative error is under 1e-15.
   */
  public static void log(double[] column, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      long bits = Double.doubleToRawLongBits(column[i]);
      long exponent = bits - BITS_OF_ROOT_OF_HALF >> MANTISSA_BITS;
      column[i] = Double.longBitsToDouble(bits - (exponent << MANTISSA_BITS));
      into[i] = (int) exponent * LOG_OF_TWO;
    }
    for (int i = 0; i < count; i++) {
      column[i] = (column[i] - 1) / (column[i] + 1);
    }
    for (int i = 0; i < count; i++) {
      double square = column[i] * column[i];
      double sum = 2.0 / 13 + square * (2.0 / 15 + square * (2.0 / 17 + square * (2.0 / 19)));
      sum = 2.0 / 7 + square * (2.0 / 9 + square * (2.0 / 11 + square * sum));
      into[i] += column[i] * (2 + square * (2.0 / 3 + square * (2.0 / 5 + square * sum)));
    }
  }

  /** Divides a column by a number. */
  public static void divide(double[] column, int count, double divisor) {
    for (int i = 0; i < count; i++) {
      column[i] /= divisor;
    }
  }

  /** Replaces a column by a root of it. */
  public static void takeRoot(double[] column, int count, double degree) {
    if (degree == 2 || degree == 4) {
      for (int i = 0; i < count; i++) {
        column[i] = Math.sqrt(column[i]);
      }
      takeRoot(column, count, degree / 2);
    } else if (degree != 1) {
      for (int i = 0; i < count; i++) {
        column[i] = Math.log(column[i]) / degree;
      }
      exp(column, count);
    }
  }

  /**
   * Returns the sum of two columns' products, from one place to before another. Four sums let the
   * processor overlap its additions.
   */
  public static double dot(double[] one, double[] other, int from, int to) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      first += one[i] * other[i];
      second += one[i + 1] * other[i + 1];
      third += one[i + 2] * other[i + 2];
      fourth += one[i + 3] * other[i + 3];
    }
    for (; i < to; i++) {
      first += one[i] * other[i];
    }
    return first + second + (third + fourth);
  }
}
