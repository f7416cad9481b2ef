package org.moeworkbench.engine.elements;

import java.util.List;
import java.util.SortedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Rule;

/**
 * A goal or a requirement.
 *
 * @param parent -1 for the top goal
 * @param threshold NaN for none
 * @param variable null for a goal, and for a requirement that is not quantified
 * @param functions by user
 */
public record AssessedNode(
    int index,
    ElementName name,
    int parent,
    int depth,
    double weight,
    double threshold,
    boolean isGoal,
    Rule rule,
    Level per,
    List<Integer> children,
    @Nullable AssessedVariable variable,
    boolean coverage,
    SortedMap<Integer, Demand> functions)
    implements AssessedElement {
  /** A user function and its notation. */
  public record Demand(UserFunction function, String text) {
    /** Returns whether it was written for sizes, and so accepts any value below 0 in full. */
    public boolean acceptsEveryNegative() {
      return function instanceof ScalarFunction.Table table
              && table.xs()[0] >= 0
              && table.ys()[0] > table.ys()[table.ys().length - 1]
          || function instanceof ScalarFunction.Window limit
              && Double.isInfinite(limit.low())
              && limit.high() >= 0;
    }
  }

  /** Returns whether it is the top goal. */
  public boolean isTop() {
    return parent < 0;
  }

  /** Returns whether it has a threshold. */
  public boolean hasThreshold() {
    return !Double.isNaN(threshold);
  }

  /** Returns the same with another index, weight and functions. */
  public AssessedNode with(
      int newIndex, double newWeight, SortedMap<Integer, Demand> newFunctions) {
    return new AssessedNode(
        newIndex,
        name,
        parent,
        depth,
        newWeight,
        threshold,
        isGoal,
        rule,
        per,
        children,
        variable,
        coverage,
        newFunctions);
  }

  /** Returns whether an MOE, or the lack of one, falls short of the threshold. */
  public boolean misses(double moe) {
    return hasThreshold() && !(moe >= threshold - Estimate.ROUNDING);
  }
}
