package org.moeworkbench.engine.hierarchy;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.Columns;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.model.Rule;

/** How one goal combines those of its children that count in a view: equations (25) to (27). */
public final class GoalCombination {
  private static final double LEAST_SAFE = 1e-280;

  private final Rule rule;
  private final int[] children;
  private final double[] weights;
  private final boolean even;

  /** Under the joint rule, the sum of the children's exponents. */
  private final double jointPower;

  GoalCombination(Rule rule, int[] children, double[] weights) {
    this(rule, children, weights, children.length);
  }

  private GoalCombination(Rule rule, int[] children, double[] weights, double jointPower) {
    this.jointPower = jointPower;
    this.rule = rule;
    this.children = children;
    this.weights = Matrices.scaled(weights, 1 / Arrays.stream(weights).sum());
    even = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  /**
   * Returns the part of a joint goal that some of its children make, each with its own exponent.
   */
  public GoalCombination among(IntPredicate isMember) {
    int[] places =
        IntStream.range(0, children.length).filter(i -> isMember.test(children[i])).toArray();
    double[] own = Matrices.select(weights, places);
    return places.length == children.length
        ? this
        : new GoalCombination(
            rule,
            Arrays.stream(places).map(i -> children[i]).toArray(),
            own,
            jointPower * Arrays.stream(own).sum());
  }

  /** Returns the children's nodes. */
  public int[] children() {
    return children;
  }

  /** Returns a child's weight; they sum to 1. */
  public double weight(int child) {
    return weights[child];
  }

  /** Returns the rule. */
  public Rule rule() {
    return rule;
  }

  /** Combines finished MOEs, for which the joint rule is the geometric one. NaN is left out. */
  public double of(double[] values) {
    return combine(values, rule == Rule.JOINT ? Rule.GEOMETRIC : rule);
  }

  /**
   * Combines a sample's scores. For the joint rule that is its term, whose mean needs {@link
   * #finish}.
   */
  public double ofSample(double[] values) {
    return combine(values, rule);
  }

  /** Does the same for so many samples at once, from each child's scores. */
  public void ofSamples(double[][] byChild, int count, double[] into) {
    double power = rule == Rule.GEOMETRIC ? 1 : rule == Rule.PRODUCT ? children.length : jointPower;
    double unsafe = -1;
    if (rule == Rule.ARITHMETIC) {
      Columns.weightedSum(byChild, weights, count, into);
    } else if (even) {
      Columns.product(byChild, count, into);
      Columns.takeRoot(into, count, children.length / power);
      unsafe = Math.pow(LEAST_SAFE, power / children.length);
    } else {
      Columns.productOfPowers(byChild, Matrices.scaled(weights, power), count, into);
    }
    // Few samples lack a child or have underflowed, and those are done again one by one.
    double[] values = new double[byChild.length];
    for (int i = 0; i < count; i++) {
      if (!(into[i] > unsafe)) {
        for (int child = 0; child < values.length; child++) {
          values[child] = byChild[child][i];
        }
        into[i] = ofSample(values);
      }
    }
  }

  /** Returns the MOE from the mean of {@link #ofSample}. */
  public double finish(double mean) {
    return rule == Rule.JOINT ? Math.pow(mean, 1 / jointPower) : mean;
  }

  private double combine(double[] values, Rule by) {
    int present = 0;
    double total = 0;
    double sum = 0;
    double product = 1;
    for (int i = 0; i < children.length; i++) {
      if (!Double.isNaN(values[i])) {
        present++;
        total += weights[i];
        sum += weights[i] * values[i];
        product *= values[i];
      }
    }
    if (by == Rule.ARITHMETIC || present == 0) {
      return sum / total;
    }
    double power = by == Rule.GEOMETRIC ? 1 : by == Rule.PRODUCT ? present : jointPower;
    if (power == present && (even || present == 1) && (product > LEAST_SAFE || present == 1)) {
      return product;
    }
    if (even && product > LEAST_SAFE) {
      return present == 2 * power
          ? Math.sqrt(product)
          : present == 4 * power
              ? Math.sqrt(Math.sqrt(product))
              : Math.pow(product, power / present);
    }
    double logs = 0;
    for (int i = 0; i < children.length; i++) {
      logs += Double.isNaN(values[i]) ? 0 : weights[i] * Math.log(values[i]);
    }
    return Math.exp(logs * power / total);
  }
}
