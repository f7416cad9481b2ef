package org.moeworkbench.engine.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.elements.ElementName;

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
    List<ElementName> systems,
    List<AssessedView> views,
    int leadingView,
    List<AssessedNode> nodes,
    List<AssessedVariable> variables,
    List<ScenarioPlan> scenarios) {
  /** Returns the variables that some user's function judges. */
  public List<AssessedVariable> judged() {
    return nodes.stream()
        .filter(node -> !node.functions().isEmpty())
        .map(AssessedNode::variable)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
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

  /** Returns whether a node is a goal, or lies below it. */
  public boolean isWithin(AssessedNode node, int goal) {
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
  public boolean weightMatters(AssessedView group, int user) {
    return nodes.stream()
        .anyMatch(
            node ->
                node.functions().containsKey(user)
                    && Arrays.stream(group.users()).filter(node.functions()::containsKey).count()
                        > group.order());
  }
}
