package org.moeworkbench.math.function;

import java.util.Arrays;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * Combines the acceptances of several users at order k, equations (22) to (24): F = (eₖ(w·f) /
 * eₖ(w))^(1/k), with eₖ the elementary symmetric polynomial.
 */
public final class UserCombination {
  /** The order at which all users must be satisfied together. */
  public static final int ALL = Integer.MAX_VALUE;

  private static final double LEAST_SAFE = 1e-200;

  private final double[] weights;
  private final int order;
  private final double total;
  private final double logTotal;

  /** Takes positive weights, and an order that is capped at their number. */
  public UserCombination(double[] weights, int order) {
    this.order = Math.min(order, weights.length);
    double largest = 0;
    for (double weight : weights) {
      largest = Math.max(largest, weight);
    }
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    // With all users in every product, the weights cancel.
    boolean all = this.order == weights.length;
    this.weights = all ? ones : Matrices.scaled(weights, 1 / largest);
    total = symmetric(ones);
    logTotal = all ? 0 : logSymmetric(new double[weights.length]);
  }

  /** Reads an order: a whole number from 1, or {@code all}. */
  public static int order(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    InputException.require(
        text.strip().matches("0*[1-9]\\d{0,8}"),
        "the order must be a whole number from 1, or 'all', but is " + Names.quote(text));
    return Integer.parseInt(text.strip());
  }

  /** Returns the order in effect. */
  public int order() {
    return order;
  }

  /** Returns a user's share of the total weight. Meaningful at order 1. */
  public double share(int user) {
    return weights[user] / total;
  }

  /**
   * Returns F, or NaN where a double is too narrow for the products and {@link #log} must serve.
   */
  public double quick(double[] values) {
    double sum = symmetric(values);
    if (order == 1) {
      return sum / total;
    }
    double ratio = sum / total;
    if (!(ratio > LEAST_SAFE && sum > LEAST_SAFE && total < 1 / LEAST_SAFE)) {
      return Double.NaN;
    }
    return order == 2 ? Math.sqrt(ratio) : Math.exp(Math.log(ratio) / order);
  }

  /**
   * Puts F into an array for so many samples, from each user's values. Where it is no more than the
   * number that is returned, {@link #log} must serve.
   */
  public double quick(double[][] byUser, int count, double[] into) {
    if (order == 1) {
      Columns.weightedSum(byUser, weights, count, into);
      Columns.divide(into, count, total);
      return -1;
    }
    if (order == weights.length) {
      Columns.product(byUser, count, into);
      Columns.takeRoot(into, count, order);
      return Math.pow(LEAST_SAFE, 1.0 / order);
    }
    double[] values = new double[byUser.length];
    for (int i = 0; i < count; i++) {
      for (int user = 0; user < values.length; user++) {
        values[user] = byUser[user][i];
      }
      double value = quick(values);
      into[i] = Double.isNaN(value) && !Double.isNaN(values[0]) ? 0 : value;
    }
    return 0;
  }

  /** Returns the logarithm of F from the logarithms of the users' values. It cannot underflow. */
  public double log(double[] logs) {
    return Math.min(0, (logSymmetric(logs) - logTotal) / order);
  }

  /** Returns F. */
  public double of(double[] values) {
    double value = quick(values);
    return Double.isNaN(value)
        ? Math.exp(log(Arrays.stream(values).map(Math::log).toArray()))
        : value;
  }

  private double symmetric(double[] values) {
    int count = weights.length;
    if (order == 1) {
      return Matrices.dot(weights, values);
    }
    if (order == count) {
      double product = 1;
      for (int i = 0; i < count; i++) {
        product *= values[i];
      }
      return product;
    }
    double[] sums = new double[order + 1];
    sums[0] = 1;
    for (int i = 0; i < count; i++) {
      double term = weights[i] * values[i];
      for (int k = Math.min(i + 1, order); k >= Math.max(1, order - (count - 1 - i)); k--) {
        sums[k] += term * sums[k - 1];
      }
    }
    return sums[order];
  }

  private double logSymmetric(double[] logs) {
    int count = weights.length;
    double[] sums = new double[order + 1];
    Arrays.fill(sums, 1, order + 1, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      double term = Math.log(weights[i]) + logs[i];
      for (int k = Math.min(i + 1, order); k >= Math.max(1, order - (count - 1 - i)); k--) {
        double larger = Math.max(sums[k], term + sums[k - 1]);
        double smaller = Math.min(sums[k], term + sums[k - 1]);
        sums[k] =
            smaller == Double.NEGATIVE_INFINITY
                ? larger
                : larger + Math.log1p(Math.exp(smaller - larger));
      }
    }
    return sums[order];
  }
}
