package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.VariableKind;

/**
 * All that a requirement's scores depend on beside the evidence, as values. Neither its weight nor
 * its place in the hierarchy is among them.
 *
 * @param mixes by view
 */
record RequirementTerms(Demands demands, List<Mix> mixes) {

  /**
   * What holds in every view.
   *
   * @param functions the notation of each of those users
   * @param countsJointly whether it has weight under a joint goal, which refuses some figures
   */
  record Demands(
      List<Integer> users,
      List<String> functions,
      VariableKind kind,
      Unit unit,
      boolean coverage,
      boolean countsJointly) {}

  /**
   * How a view combines those of its users who care.
   *
   * @param weights none if they cancel, as they do where all must be satisfied together
   */
  record Mix(List<Integer> users, List<Double> weights, int order) {}

  /** Returns those of each node that has a function, by its index. */
  static Map<Integer, RequirementTerms> ofEach(AssessedModel model) {
    Map<Integer, RequirementTerms> terms = new HashMap<>();
    Map<List<Integer>, List<Mix>> mixesByUsers = new HashMap<>();
    for (AssessedNode node : model.nodes()) {
      AssessedVariable variable = node.variable();
      if (variable != null && !node.functions().isEmpty()) {
        List<Integer> users = List.copyOf(node.functions().keySet());
        List<String> functions = new ArrayList<>(users.size());
        node.functions().forEach((user, demand) -> functions.add(demand.text()));
        boolean countsJointly =
            !node.isTop()
                && node.weight() > 0
                && model.nodes().get(node.parent()).rule() == Rule.JOINT;
        terms.put(
            node.index(),
            new RequirementTerms(
                new Demands(
                    users,
                    functions,
                    variable.kind(),
                    variable.unit(),
                    node.coverage(),
                    countsJointly),
                mixesByUsers.computeIfAbsent(
                    users, key -> model.views().stream().map(view -> mix(node, view)).toList())));
      }
    }
    return terms;
  }

  private static Mix mix(AssessedNode requirement, AssessedView view) {
    List<Integer> users = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (AssessedView.Member member : view.members()) {
      if (requirement.functions().containsKey(member.user())) {
        users.add(member.user());
        weights.add(member.weight());
      }
    }
    return view.order() < users.size()
        ? new Mix(users, weights, view.order())
        : new Mix(users, List.of(), users.size());
  }
}
