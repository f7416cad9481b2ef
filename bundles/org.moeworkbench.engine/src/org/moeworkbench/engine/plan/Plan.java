package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * All that an evaluation needs. Elements refer to each other by their index.
 *
 * @param nodes each before its children; the first is the top goal
 * @param views the users first, in their order, and then the groups
 */
public record Plan(
    String name,
    String text,
    Optional<DataFile> file,
    List<Named> systems,
    List<ViewPlan> views,
    int leadingView,
    List<NodePlan> nodes,
    List<VariablePlan> variables,
    List<ScenarioPlan> scenarios) {
  /** Returns the variables that some user's function judges. */
  public List<VariablePlan> judged() {
    return nodes.stream()
        .filter(node -> !node.functions().isEmpty())
        .map(NodePlan::variable)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns the requirements on a variable. */
  public List<NodePlan> requirementsOn(VariablePlan variable) {
    return nodes.stream()
        .filter(node -> node.variable() == variable && !node.functions().isEmpty())
        .toList();
  }

  /** Returns the number of requirements that have no variable. */
  public long unquantified() {
    return nodes.stream().filter(node -> !node.isGoal() && node.variable() == null).count();
  }
}
