package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.model.Rule;

/**
 * One system's MOEs in one view, with each goal worked out from its children's means. That is exact
 * for stated evidence that is not joint.
 *
 * <p>It keeps each goal's sum of terms, so that changing one requirement costs no more than the
 * tree's depth.
 */
final class HierarchyOfMeans {
  private static final double LOG_OF_NOTHING = -1e4;

  private final List<AssessedNode> nodes;
  private final ViewHierarchy hierarchy;
  private final int top;
  private final List<AssessedNode> requirements = new ArrayList<>();
  private final double[] values;
  private final double[] sums;
  private final double[] shares;

  HierarchyOfMeans(
      Findings findings, AssessedView view, AssessedNode top, ToDoubleFunction<AssessedNode> moe) {
    nodes = findings.model().nodes();
    hierarchy = findings.hierarchy(view);
    this.top = top.index();
    values = new double[nodes.size()];
    sums = new double[nodes.size()];
    shares = new double[nodes.size()];
    fill(this.top, moe);
  }

  private void fill(int node, ToDoubleFunction<AssessedNode> moe) {
    if (!nodes.get(node).isGoal()) {
      requirements.add(nodes.get(node));
      values[node] = moe.applyAsDouble(nodes.get(node));
      return;
    }
    GoalCombination combination = hierarchy.combination(node);
    for (int i = 0; i < combination.children().length; i++) {
      int child = combination.children()[i];
      shares[child] =
          combination.weight(i)
              * (combination.rule() == Rule.PRODUCT ? combination.children().length : 1);
      fill(child, moe);
      sums[node] += term(child, values[child]);
    }
    values[node] = fromSum(node, sums[node]);
  }

  private double term(int child, double value) {
    return nodes.get(nodes.get(child).parent()).rule() == Rule.ARITHMETIC
        ? shares[child] * value
        : Math.max(LOG_OF_NOTHING, shares[child] * Math.log(value));
  }

  private double fromSum(int goal, double sum) {
    return nodes.get(goal).rule() == Rule.ARITHMETIC ? Math.max(0, sum) : Math.exp(sum);
  }

  /** Returns the requirements that count towards the top. */
  List<AssessedNode> requirements() {
    return requirements;
  }

  double value(AssessedNode node) {
    return values[node.index()];
  }

  /** Returns how far the top would move if one requirement had another MOE. */
  double changeWith(AssessedNode requirement, double moe) {
    double value = moe;
    for (int node = requirement.index(); node != top; node = nodes.get(node).parent()) {
      int parent = nodes.get(node).parent();
      value = fromSum(parent, sums[parent] - term(node, values[node]) + term(node, value));
    }
    return value - values[top];
  }
}
