package org.moeworkbench.engine.elements;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A model as it was evaluated.
 *
 * @param settings by system, its parameters and those of its tracker, as they are written
 * @param views the users first, in their order, and then the groups
 * @param nodes each before its children; the first is the top goal
 */
public record AssessedModel(
    String name,
    String text,
    List<AssessedSystem> systems,
    List<Map<String, String>> settings,
    List<AssessedView> views,
    AssessedView leadingView,
    List<AssessedNode> nodes,
    List<AssessedVariable> variables,
    List<AssessedScenario> scenarios) {
  /** Returns the top goal. */
  public AssessedNode top() {
    return nodes.get(0);
  }

  /** Returns its elements of every kind. */
  public List<AssessedElement> elements() {
    List<AssessedElement> all = new ArrayList<>(systems);
    all.addAll(views);
    all.addAll(nodes);
    all.addAll(variables);
    all.addAll(scenarios);
    return all;
  }

  /** Returns a goal's children. */
  public List<AssessedNode> children(AssessedNode goal) {
    return goal.children().stream().map(nodes::get).toList();
  }

  /** Returns whether a node is a goal, or lies below it. */
  public boolean isWithin(AssessedNode node, AssessedNode goal) {
    int at = node.index();
    while (at > goal.index()) {
      at = nodes.get(at).parent();
    }
    return at == goal.index();
  }

  /** Returns a member's own view. */
  public AssessedView user(AssessedView.Member member) {
    return views.get(member.user());
  }

  /** Returns the users who care about a requirement, each with their function. */
  public List<Map.Entry<AssessedView, AssessedNode.Demand>> demands(AssessedNode requirement) {
    return requirement.functions().entrySet().stream()
        .map(entry -> Map.entry(views.get(entry.getKey()), entry.getValue()))
        .toList();
  }

  /** Returns the variables that some user's function judges. */
  public List<AssessedVariable> judged() {
    return nodes.stream()
        .filter(node -> !node.functions().isEmpty())
        .map(AssessedNode::variable)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns the variables with no formula that a variable rests on, or itself if it is one. */
  public List<AssessedVariable> rootsOf(AssessedVariable variable) {
    return variable.isDerived()
        ? variable.derivation().inputs().stream()
            .map(variables::get)
            .filter(input -> !input.isDerived())
            .toList()
        : List.of(variable);
  }

  /** Returns the requirements on a variable. */
  public List<AssessedNode> requirementsOn(AssessedVariable variable) {
    return nodes.stream()
        .filter(node -> node.variable() == variable && !node.functions().isEmpty())
        .toList();
  }

  /** Returns the number of requirements that have no variable. */
  public long unquantified() {
    return nodes.stream().filter(node -> !node.isGoal() && node.variable() == null).count();
  }

  /**
   * Returns whether a member's weight in a group can change an MOE. It cancels where all who care
   * must be satisfied together.
   */
  public boolean weightMatters(AssessedView group, AssessedView.Member member) {
    return !group.needsAllUsers()
        && nodes.stream()
            .anyMatch(
                node ->
                    node.functions().containsKey(member.user())
                        && group.members().stream()
                                .filter(each -> node.functions().containsKey(each.user()))
                                .count()
                            > group.order());
  }

  /** Returns the same with other views, nodes and scenarios. The first view leads. */
  public AssessedModel with(
      List<AssessedView> newViews,
      List<AssessedNode> newNodes,
      List<AssessedScenario> newScenarios) {
    return new AssessedModel(
        name,
        text,
        systems,
        settings,
        newViews,
        newViews.get(0),
        newNodes,
        variables,
        newScenarios);
  }
}
