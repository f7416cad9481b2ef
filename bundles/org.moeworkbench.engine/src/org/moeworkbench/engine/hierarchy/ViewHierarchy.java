package org.moeworkbench.engine.hierarchy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;

/** The hierarchy as one view sees it: which nodes count, and how each goal mixes its children. */
public final class ViewHierarchy {
  private final List<AssessedNode> nodes;
  private final boolean[] counts;
  private final int[] lastBelow;
  private final GoalCombination[] combinations;

  /**
   * A node counts if a user of the view has a function for it, or for a node with weight below it.
   */
  public ViewHierarchy(AssessedModel model, AssessedView view) {
    nodes = model.nodes();
    counts = new boolean[nodes.size()];
    lastBelow = new int[nodes.size()];
    combinations = new GoalCombination[nodes.size()];
    for (int index = nodes.size() - 1; index >= 0; index--) {
      AssessedNode node = nodes.get(index);
      List<Integer> below = node.children();
      lastBelow[index] = below.isEmpty() ? index : lastBelow[below.get(below.size() - 1)];
      if (node.isGoal()) {
        int[] children =
            node.children().stream()
                .mapToInt(Integer::intValue)
                .filter(child -> counts[child] && nodes.get(child).weight() > 0)
                .toArray();
        counts[index] = children.length > 0;
        combinations[index] =
            new GoalCombination(
                node.rule(),
                children,
                Arrays.stream(children).mapToDouble(child -> nodes.get(child).weight()).toArray());
      } else {
        for (AssessedView.Member member : view.members()) {
          counts[index] |= node.functions().containsKey(member.user());
        }
      }
    }
  }

  /** Returns whether a node has any meaning in the view. */
  public boolean counts(int node) {
    return counts[node];
  }

  /** Returns the last node at or below one. They follow it without a gap. */
  public int lastBelow(int node) {
    return lastBelow[node];
  }

  /** Returns how a goal mixes. */
  public GoalCombination combination(int goal) {
    return combinations[goal];
  }

  /**
   * Fills in the goals that combine the MOEs of a whole run. A child with nothing in this run
   * scores 0 beside siblings that have something, since leaving it out could raise the goal.
   *
   * @param values by node; those of the other goals and of the requirements are set
   * @param standIns for a child of a joint goal, what its dependence on its siblings makes of it;
   *     or NaN
   */
  public void combineRun(double[] values, double[] standIns, IntPredicate isPerRun) {
    combineRun(0, values, standIns, isPerRun);
  }

  /** Does the same for one node and those below it. */
  public void combineRun(int top, double[] values, double[] standIns, IntPredicate isPerRun) {
    for (int goal = lastBelow(top); goal >= top; goal--) {
      if (counts[goal] && nodes.get(goal).isGoal() && isPerRun.test(goal)) {
        int[] children = combinations[goal].children();
        double[] own = new double[children.length];
        boolean any = false;
        for (int i = 0; i < own.length; i++) {
          double value =
              Double.isNaN(standIns[children[i]]) ? values[children[i]] : standIns[children[i]];
          any |= !Double.isNaN(value);
          own[i] = Double.isNaN(value) ? 0 : Math.min(1, value);
        }
        values[goal] = any ? combinations[goal].of(own) : Double.NaN;
      }
    }
  }

  /** Returns the requirements that pass a test, and the goals that they count towards. */
  public BitSet restingOn(IntPredicate isChosen) {
    BitSet resting = new BitSet();
    for (int node = nodes.size() - 1; node >= 0; node--) {
      if (counts[node]) {
        resting.set(
            node,
            nodes.get(node).isGoal()
                ? Arrays.stream(combinations[node].children()).anyMatch(resting::get)
                : isChosen.test(node));
      }
    }
    return resting;
  }
}
