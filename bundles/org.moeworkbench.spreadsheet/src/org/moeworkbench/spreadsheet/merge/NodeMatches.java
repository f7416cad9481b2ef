package org.moeworkbench.spreadsheet.merge;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;

/**
 * Finds a sheet's goals and criteria in a model. Names come first, since ids in a sheet are often
 * numbered anew.
 */
final class NodeMatches {
  /** What a requirement's id has beside that of its variable. */
  static final String REQUIREMENT_SUFFIX = "-score";

  private final Map<MatrixNode, Node> matches = new IdentityHashMap<>();
  private final Map<MatrixNode, String> goalNames = new IdentityHashMap<>();
  private final Set<Node> free;

  NodeMatches(MatrixNode top, Assessment model) {
    free = new LinkedHashSet<>(ModelQueries.nodes(model));
    top.all()
        .forEach(
            goal -> goal.children().forEach(child -> goalNames.put(child, goal.label().key())));
    List<MatrixNode> rows =
        top.all().filter(node -> node != top || !top.label().id().isEmpty()).toList();
    if (top.label().id().isEmpty()) {
      free.remove(model.getRoot());
    }
    pair(
        rows,
        row -> row.label().key() + "\n" + row.label().id(),
        node -> Label.of(node).key() + "\n" + node.getId());
    pair(
        rows,
        row -> row.label().key() + "\n" + goalNames.get(row),
        node ->
            Label.of(node).key()
                + "\n"
                + (node.eContainer() instanceof Goal goal ? Label.of(goal).key() : ""));
    pair(rows, row -> row.label().key(), node -> Label.of(node).key());
    pair(
        rows,
        row ->
            row.label().wantedId()
                + (row.isGoal() || !row.label().id().isEmpty() ? "" : REQUIREMENT_SUFFIX),
        node -> String.valueOf(node.getId()));
    pair(
        rows,
        row -> row.label().key(),
        node ->
            node instanceof Requirement requirement && requirement.getVariable() != null
                ? Label.of(requirement.getVariable()).key()
                : "");
  }

  /** Pairs those that are left and share a key which no other has. */
  private void pair(
      List<MatrixNode> rows, Function<MatrixNode, String> rowKey, Function<Node, String> nodeKey) {
    Map<String, List<Node>> nodes =
        free.stream()
            .collect(Collectors.groupingBy(node -> (node instanceof Goal) + nodeKey.apply(node)));
    rows.stream()
        .filter(row -> !matches.containsKey(row))
        .collect(Collectors.groupingBy(row -> row.isGoal() + rowKey.apply(row)))
        .forEach(
            (key, same) -> {
              List<Node> found = nodes.getOrDefault(key, List.of());
              if (same.size() == 1 && found.size() == 1) {
                matches.put(same.get(0), found.get(0));
                free.remove(found.get(0));
              }
            });
  }

  Optional<Node> of(MatrixNode row) {
    return Optional.ofNullable(matches.get(row));
  }

  /** Returns whether the sheet has a node of the model as it was. */
  boolean inSheet(Node node) {
    return !free.contains(node);
  }
}
