package org.moeworkbench.engine.run;

import java.util.List;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.message.WordLists;

/** Warns of the weights that someone has set and that can change no result. */
record IdleWeights(ScoringContext context) {
  void warn() {
    AssessedModel model = context.model();
    model.views().forEach(this::warnOfMembers);
    for (AssessedNode node : model.nodes()) {
      if (node.weight() != 1
          && node.weight() > 0
          && countsInSomeView(node)
          && !hasSiblingInSomeView(node)) {
        context
            .problems()
            .warn(
                context.placeOf(node),
                "weight",
                "has no effect, since a weight only sets it against others under the same goal, and"
                    + " no other counts beside it");
      }
    }
    List<AssessedScenario> weighted =
        model.scenarios().stream().filter(scenario -> scenario.weight() > 0).toList();
    if (weighted.size() == 1 && weighted.get(0).weight() != 1) {
      context
          .problems()
          .warn(
              context.placeOf(weighted.get(0)),
              "weight",
              "has no effect, since no other scenario has weight");
    }
  }

  private void warnOfMembers(AssessedView view) {
    if (view.members().stream().map(AssessedView.Member::weight).distinct().count() < 2) {
      return;
    }
    AssessedModel model = context.model();
    List<AssessedView.Member> members =
        view.members().stream().filter(member -> !model.weightMatters(view, member)).toList();
    List<String> idle = members.stream().map(member -> model.user(member).label()).toList();
    if (members.stream().anyMatch(member -> member.weight() != 1)) {
      context
          .problems()
          .warn(
              context.placeOf(view),
              "order",
              (idle.size() == 1
                      ? "the weight of " + idle.get(0) + " has"
                      : "the weights of " + WordLists.and(idle) + " have")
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
