package org.moeworkbench.engine.plan;

import java.util.Arrays;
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

  /** Returns whether a node is a goal, or lies below it. */
  public boolean isWithin(NodePlan node, int goal) {
    int at = node.index();
    while (at > goal) {
      at = nodes.get(at).parent();
    }
    return at == goal;
  }

  /**
   * Returns whether a user's weight in a group can change an MOE. It cancels where all who care
   * must be satisfied together.
   */
  public boolean weightMatters(ViewPlan group, int user) {
    return nodes.stream()
        .anyMatch(
            node ->
                node.functions().containsKey(user)
                    && Arrays.stream(group.users()).filter(node.functions()::containsKey).count()
                        > group.order());
  }
}
