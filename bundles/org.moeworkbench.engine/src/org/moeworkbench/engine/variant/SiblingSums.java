package org.moeworkbench.engine.variant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.model.Rule;

/**
 * What the other children of its goal add up to, for each node: in weight, and in weighted MOEs or
 * their logarithms. With that a goal follows one child's change in constant time.
 *
 * <p>The sums run in from both ends and nothing is ever subtracted, so a zero, a lack of evidence
 * or one overwhelming weight leaves no trace once it is taken out.
 */
final class SiblingSums {
  private final int[] counts;
  private final double[] weights;
  private final double[] terms;

  SiblingSums(AssessedModel model, ViewHierarchy hierarchy, ToDoubleFunction<AssessedNode> moe) {
    counts = new int[model.nodes().size()];
    weights = new double[counts.length];
    terms = new double[counts.length];
    for (AssessedNode goal : model.nodes()) {
      List<AssessedNode> children = new ArrayList<>(model.children(goal));
      addThoseBefore(goal.rule(), children, hierarchy, moe);
      Collections.reverse(children);
      addThoseBefore(goal.rule(), children, hierarchy, moe);
    }
  }

  private void addThoseBefore(
      Rule rule,
      List<AssessedNode> children,
      ViewHierarchy hierarchy,
      ToDoubleFunction<AssessedNode> moe) {
    int count = 0;
    double weight = 0;
    double sum = 0;
    for (AssessedNode child : children) {
      counts[child.index()] += count;
      weights[child.index()] += weight;
      terms[child.index()] += sum;
      if (hierarchy.counts(child.index()) && child.weight() > 0) {
        count++;
        weight += child.weight();
        sum += term(rule, child.weight(), moe.applyAsDouble(child));
      }
    }
  }

  private static double term(Rule rule, double weight, double moe) {
    return weight * (rule == Rule.ARITHMETIC ? moe : Math.log(moe));
  }

  /**
   * Returns a goal's MOE if a child has this weight, which is 0 if it does not count, and this MOE.
   */
  double goalWith(Rule rule, int child, double weight, double moe) {
    double mean =
        (terms[child] + (weight > 0 ? term(rule, weight, moe) : 0)) / (weights[child] + weight);
    if (rule == Rule.ARITHMETIC) {
      return Math.min(1, mean);
    }
    return Math.exp(rule == Rule.PRODUCT ? mean * (counts[child] + (weight > 0 ? 1 : 0)) : mean);
  }
}
