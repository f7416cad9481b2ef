package org.moeworkbench.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.text.Names;

/** Warns of the weights that someone has set and that can change no result. */
record IdleWeights(ScoringContext context) {
  void warn() {
    Plan plan = context.plan();
    plan.views().forEach(this::warnOfMembers);
    for (AssessedNode node : plan.nodes()) {
      if (node.weight() != 1
          && node.weight() > 0
          && countsInSomeView(node)
          && !hasSiblingInSomeView(node)) {
        context
            .problems()
            .warn(
                node.name().source(),
                "weight",
                "has no effect, since a weight only sets it against others under the same goal, and"
                    + " no other counts beside it");
      }
    }
    List<ScenarioPlan> weighted =
        plan.scenarios().stream().filter(scenario -> scenario.weight() > 0).toList();
    if (weighted.size() == 1 && weighted.get(0).weight() != 1) {
      context
          .problems()
          .warn(
              weighted.get(0).name().source(),
              "weight",
              "has no effect, since no other scenario has weight");
    }
  }

  private void warnOfMembers(AssessedView view) {
    Plan plan = context.plan();
    List<String> idle =
        Arrays.stream(view.users())
            .filter(user -> !plan.weightMatters(view, user))
            .mapToObj(user -> plan.views().get(user).name().label())
            .toList();
    boolean weighted =
        IntStream.range(0, view.users().length)
            .anyMatch(i -> view.weights()[i] != 1 && !plan.weightMatters(view, view.users()[i]));
    if (weighted && Arrays.stream(view.weights()).distinct().count() > 1) {
      context
          .problems()
          .warn(
              view.name().source(),
              "order",
              (idle.size() == 1
                      ? "the weight of " + idle.get(0) + " has"
                      : "the weights of " + Names.and(idle) + " have")
                  + " no effect: weights count only on a requirement that has more of the group's"
                  + " users than its order"
                  + (view.order() > 1
                      ? "; lower the order, or drop the weights"
                      : ", and no requirement is shared"));
    }
  }

  private boolean countsInSomeView(AssessedNode node) {
    return context.hierarchies().stream().anyMatch(hierarchy -> hierarchy.counts(node.index()));
  }

  private boolean hasSiblingInSomeView(AssessedNode node) {
    return node.parent() >= 0
        && context.hierarchies().stream()
            .anyMatch(
                hierarchy ->
                    hierarchy.counts(node.index())
                        && hierarchy.combination(node.parent()).children().length > 1);
  }
}
