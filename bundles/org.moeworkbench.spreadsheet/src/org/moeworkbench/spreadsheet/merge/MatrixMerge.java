package org.moeworkbench.spreadsheet.merge;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Criterion;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.Matrix;
import org.moeworkbench.spreadsheet.matrix.MatrixNode;
import org.moeworkbench.spreadsheet.matrix.Ramp;

/**
 * Merges a matrix into a model. Figures are updated and what is new is added; nothing is deleted or
 * moved.
 */
public final class MatrixMerge {
  private static final MoeFactory FACTORY = MoeFactory.eINSTANCE;

  private final Matrix matrix;
  private final Assessment model;
  private final Preference preference;
  private final MergeLog log = new MergeLog();
  private final Elements elements;
  private final NodeMatches matches;
  private final CriterionMerge criteria;
  private final List<Node> before;

  private MatrixMerge(Matrix matrix, Assessment model, Preference preference) {
    this.matrix = matrix;
    this.model = model;
    this.preference = preference;
    before = ModelQueries.nodes(model);
    elements = new Elements(model, matrix);
    matches = new NodeMatches(matrix.top(), model);
    criteria =
        new CriterionMerge(
            model, new Participants(matrix, model, elements, log), elements, preference, log);
  }

  /**
   * Merges, and returns what was done.
   *
   * @throws InputException if a cell does not suit the model, which is then half changed and must
   *     be dropped or restored
   */
  public static MergeLog merge(Matrix matrix, Assessment model, Preference preference) {
    return new MatrixMerge(matrix, model, preference).merge();
  }

  private MergeLog merge() {
    if (model.getName() == null && before.isEmpty() && !matrix.title().isEmpty()) {
      model.setName(matrix.title());
    }
    Goal top = top();
    mergeChildren(matrix.top(), top);
    before.stream()
        .filter(
            node ->
                node instanceof Requirement
                    && !matches.inSheet(node)
                    && EcoreUtil.isAncestor(top, node))
        .forEach(node -> log.add(MergeLog.Kind.MISSING, node, "it counts until you delete it"));
    if (model.getScenarios().isEmpty()) {
      model
          .getScenarios()
          .add(
              elements.named(
                  FACTORY.createStatedScenario(), new Label("Stated figures", "figures"), ""));
    }
    return log;
  }

  /** Returns the goal that stands for the whole sheet: where its rows are, or else a new one. */
  private Goal top() {
    MatrixNode top = matrix.top();
    Goal root = model.getRoot();
    if (root == null) {
      Goal made = (Goal) create(top, 1);
      model.setRoot(made);
      return made;
    }
    if (root.getChildren().isEmpty()) {
      describe(root, top);
      return root;
    }
    matches.of(top).ifPresent(goal -> update(top, goal));
    return matches
        .of(top)
        .map(Goal.class::cast)
        .or(() -> home(top))
        .orElseGet(
            () -> {
              Goal made =
                  (Goal)
                      create(
                          new MatrixNode(
                              matrix.title().isEmpty()
                                  ? new Label("Decision matrix", "")
                                  : new Label(matrix.title(), ""),
                              top.place(),
                              top.notes(),
                              1,
                              top.threshold(),
                              top.content()),
                          1);
              root.getChildren().add(made);
              log.warn(
                  matrix.name(),
                  "none of its criteria is in the model, so they become the goal "
                      + Label.of(made).quoted()
                      + ", with a weight of 1 beside what is there; check that weight");
              return made;
            });
  }

  /** Returns the model's goal that holds the most of a sheet's goal's children. */
  private Optional<Goal> home(MatrixNode goal) {
    List<Goal> parents =
        goal.children().stream()
            .flatMap(child -> matches.of(child).or(() -> home(child)).stream())
            .map(node -> node.eContainer() instanceof Goal parent ? parent : (Goal) node)
            .toList();
    return parents.stream()
        .distinct()
        .max(Comparator.comparingInt(parent -> Collections.frequency(parents, parent)));
  }

  private void mergeChildren(MatrixNode goal, Goal parent) {
    List<MatrixNode> present =
        goal.children().stream()
            .filter(
                child -> matches.of(child).filter(node -> node.eContainer() == parent).isPresent())
            .toList();
    present.stream().filter(MatrixNode::isGoal).forEach(this::growWithNewRows);
    double sheetSum = present.stream().mapToDouble(MatrixNode::weight).sum();
    double modelSum =
        present.stream().mapToDouble(child -> matches.of(child).orElseThrow().getWeight()).sum();
    boolean takesWeights = preference == Preference.SHEET && matrix.hasWeights();
    // A new row keeps its proportion to the others, whatever the model's weights add up to.
    double scale =
        sheetSum > 0 && modelSum > 0 && !takesWeights && !agrees(present) ? modelSum / sheetSum : 1;
    // The weight of an only child has no effect, and an evaluation would warn of that.
    boolean alone =
        goal.children().size() == 1
            && parent.getChildren().size() == present.size()
            && goal.children().get(0).weight() > 0;
    for (MatrixNode child : goal.children()) {
      Optional<Node> known = matches.of(child);
      if (known.isPresent()) {
        update(child, known.get());
        if (known.get().eContainer() != parent) {
          log.add(
              MergeLog.Kind.KEPT,
              known.get(),
              "its place and weight, where the sheet has it under " + goal.label().quoted());
        } else if (matrix.hasWeights() && !alone) {
          settleWeight(child, known.get(), scale, preference);
        }
      }
      if (known.isEmpty()
          && child.isGoal()
          && !child.children().isEmpty()
          && child
              .all()
              .filter(node -> !node.isGoal())
              .allMatch(node -> matches.of(node).isPresent())) {
        // The user has regrouped its criteria, so it would stay empty.
        mergeChildren(child, home(child).orElse(parent));
        continue;
      }
      Node node =
          known.orElseGet(
              () ->
                  create(
                      child,
                      alone
                          ? 1
                          : scale == 1
                              ? child.weight()
                              : Numbers.parse(Numbers.rounded(child.weight() * scale, 15))));
      if (known.isEmpty()) {
        parent.getChildren().add(node);
      }
      if (child.content() instanceof Criterion criterion) {
        criteria.merge(child, criterion, (Requirement) node, known.isEmpty());
      } else {
        mergeChildren(child, (Goal) node);
      }
    }
  }

  /**
   * A goal that still weighs as much as its old criteria together takes on the weight of its new
   * ones.
   */
  private void growWithNewRows(MatrixNode row) {
    Node goal = matches.of(row).orElseThrow();
    List<MatrixNode> rows = row.all().filter(node -> !node.isGoal()).toList();
    double all = rows.stream().mapToDouble(MatrixNode::weight).sum();
    double old =
        rows.stream()
            .filter(node -> matches.of(node).isPresent())
            .mapToDouble(MatrixNode::weight)
            .sum();
    if (old < all && Ramp.isClose(all, row.weight()) && Ramp.isClose(old, goal.getWeight())) {
      settleWeight(row, goal, 1, Preference.SHEET);
    }
  }

  /** Returns whether most of the model's weights are the sheet's own numbers. */
  private boolean agrees(List<MatrixNode> present) {
    return 2
            * present.stream()
                .filter(
                    child ->
                        Ramp.isClose(child.weight(), matches.of(child).orElseThrow().getWeight()))
                .count()
        > present.size();
  }

  private void settleWeight(MatrixNode row, Node node, double scale, Preference whose) {
    if (!Ramp.isClose(row.weight() * scale, node.getWeight())) {
      whose.settle(
          log,
          node,
          "weight",
          Numbers.rounded(node.getWeight(), 6),
          Numbers.rounded(row.weight(), 6),
          () -> node.setWeight(row.weight()));
    }
  }

  private Node create(MatrixNode row, double weight) {
    Node node =
        row.isGoal()
            ? elements.named(FACTORY.createGoal(), row.label(), "")
            : elements.named(
                FACTORY.createRequirement(), row.label(), NodeMatches.REQUIREMENT_SUFFIX);
    if (weight != 1) {
      node.setWeight(weight);
    }
    describe(node, row);
    log.add(MergeLog.Kind.ADDED, node, row.isGoal() ? "goal" : "criterion");
    return node;
  }

  private static void describe(Node node, MatrixNode row) {
    if (!row.notes().isEmpty()) {
      node.setText(row.notes());
    }
    row.threshold().ifPresent(node::setThreshold);
    if (node instanceof Goal goal && row.content() instanceof MatrixNode.Branch branch) {
      goal.setRule(branch.rule().orElse(goal.isSetRule() ? goal.getRule() : Rule.ARITHMETIC));
    }
  }

  private void update(MatrixNode row, Node node) {
    if (!row.label().id().isEmpty()
        && !row.label().key().equals(Label.of(node).key())
        && row.label().id().equals(node.getId())) {
      log.warn(
          row.place(),
          row.label().quoted()
              + " is taken for the model's "
              + Label.of(node).quoted()
              + ", since both have the id "
              + node.getId()
              + "; if they are not the same, change the id");
    }
    if (node.getText() == null && !row.notes().isEmpty()) {
      node.setText(row.notes());
      log.add(MergeLog.Kind.CHANGED, node, "text added");
    }
    Double threshold = node.getThreshold();
    row.threshold().stream()
        .filter(wanted -> threshold == null || !Ramp.isClose(wanted, threshold))
        .forEach(
            wanted ->
                preference.settle(
                    log,
                    node,
                    "threshold",
                    threshold == null ? "none" : Numbers.rounded(threshold, 6),
                    Numbers.rounded(wanted, 6),
                    () -> node.setThreshold(wanted)));
    if (node instanceof Goal goal && row.content() instanceof MatrixNode.Branch branch) {
      branch
          .rule()
          .filter(rule -> rule != goal.getRule())
          .ifPresent(
              rule ->
                  preference.settle(
                      log,
                      goal,
                      "rule",
                      goal.getRule().toString(),
                      rule.toString(),
                      () -> goal.setRule(rule)));
    }
  }
}
