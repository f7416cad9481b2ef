package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Rule;

/**
 * The requirement that costs a system most.
 *
 * @param gain about how much the top goal would rise if it were fully met; it is worked out on the
 *     averaged MOEs, so it is exact only for stated evidence that is not joint
 */
public record CostliestRequirement(AssessedNode requirement, double moe, double gain) {
  /** Returns the costliest requirement; nothing if there is no MOE, or all are fully met. */
  public static Optional<CostliestRequirement> of(
      Findings findings, Outcome outcome, AssessedSystem system, AssessedView view) {
    List<AssessedNode> nodes = findings.model().nodes();
    if (Double.isNaN(outcome.mean(system, view, findings.model().top()))) {
      return Optional.empty();
    }
    Tree tree =
        new Tree(
            nodes, findings.hierarchy(view), node -> outcome.mean(system, view, nodes.get(node)));
    List<CostliestRequirement> all = new ArrayList<>();
    for (int node : tree.leaves) {
      if (tree.values[node] < 1 - Estimate.ROUNDING) {
        all.add(
            new CostliestRequirement(
                nodes.get(node), tree.values[node], tree.topWith(node) - tree.values[0]));
      }
    }
    // Where two are at 0, mending either gains nothing; the lowest is then the one to name.
    return all.stream()
        .min(
            Comparator.comparingDouble(
                    (CostliestRequirement each) -> -Math.rint(each.gain / Estimate.ROUNDING))
                .thenComparingDouble(CostliestRequirement::moe));
  }

  /**
   * Keeps each goal's sum of terms, so that changing one child costs no more than the tree's depth.
   */
  private static final class Tree {
    private static final double LOG_OF_NOTHING = -1e4;

    private final List<AssessedNode> nodes;
    private final ViewHierarchy hierarchy;
    private final List<Integer> leaves = new ArrayList<>();
    private final double[] values;
    private final double[] sums;
    private final double[] shares;

    Tree(List<AssessedNode> nodes, ViewHierarchy hierarchy, IntToDoubleFunction moe) {
      this.nodes = nodes;
      this.hierarchy = hierarchy;
      values = new double[nodes.size()];
      sums = new double[nodes.size()];
      shares = new double[nodes.size()];
      fill(0, moe);
    }

    private void fill(int node, IntToDoubleFunction moe) {
      if (!nodes.get(node).isGoal()) {
        leaves.add(node);
        values[node] = moe.applyAsDouble(node);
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
      return nodes.get(goal).rule() == Rule.ARITHMETIC ? sum : Math.exp(sum);
    }

    double topWith(int leaf) {
      double value = 1;
      for (int node = leaf; node > 0; node = nodes.get(node).parent()) {
        int parent = nodes.get(node).parent();
        value = fromSum(parent, sums[parent] - term(node, values[node]) + term(node, value));
      }
      return value;
    }
  }
}
