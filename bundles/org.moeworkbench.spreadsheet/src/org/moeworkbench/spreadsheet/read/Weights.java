package org.moeworkbench.spreadsheet.read;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.spreadsheet.layout.Layout;
import org.moeworkbench.spreadsheet.layout.OutlineNode;
import org.moeworkbench.spreadsheet.layout.Remarks;
import org.moeworkbench.spreadsheet.layout.Role;

/** The weight of each goal and criterion beside its siblings. */
final class Weights {
  /** What a goal's stated weight does to those of its criteria. */
  enum Reading {
    /** They share it. */
    SHARED,
    /** It multiplies them, whatever they add up to. */
    MULTIPLIED,
    /** Nothing: they are overall weights already. */
    IGNORED
  }

  /** Weights are often rounded to whole per cent. */
  private static final double ROUNDING = 0.011;

  private final CellGrid grid;
  private final OutlineNode top;
  private final Map<OutlineNode, BigDecimal> stated = new HashMap<>();
  private final boolean perCent;

  Weights(Layout layout, OutlineNode top, QuantityReader reader) {
    this.top = top;
    grid = layout.grid();
    List<OutlineNode> nodes = top.all().skip(1).toList();
    Map<OutlineNode, Quantity> given = new HashMap<>();
    nodes.forEach(
        node ->
            node.weights()
                .forEach(
                    cell -> {
                      Quantity weight =
                          reader.require(cell, "a weight; write a number such as 3 or 25%");
                      if (weight.value() < 0 || !weight.unit().matches("%?|x|pts|points")) {
                        throw grid.fault(
                            cell,
                            Names.quote(cell.line())
                                + " is not a weight; write a number from 0 up, and say in"
                                + " 'Direction' if lower is better");
                      }
                      if (given
                              .computeIfAbsent(node, key -> weight)
                              .share()
                              .compareTo(weight.share())
                          != 0) {
                        throw grid.fault(
                            cell,
                            Names.quote(node.name())
                                + " has another weight in "
                                + node.weights().get(0).address()
                                + "; give it one");
                      }
                    }));
    given.forEach((node, weight) -> stated.put(node, weight.share()));
    perCent = given.values().stream().anyMatch(weight -> weight.unit().equals("%"));
    List<OutlineNode> criteria = nodes.stream().filter(node -> !node.isGoal()).toList();
    boolean weighted =
        criteria.stream().anyMatch(node -> node.line().orElseThrow().cell(Role.WEIGHT).isPresent());
    for (OutlineNode node : criteria) {
      if (weighted && !given.containsKey(node)) {
        throw grid.fault(
            node.line().orElseThrow().cell(layout.columns(Role.WEIGHT).get(0)),
            Names.quote(node.name())
                + " has no weight; give it one, or 0 if it should not count. If the column holds"
                + " the goals' weights, head it 'Goal weight'");
      }
    }
    top.all().forEach(goal -> requireOneForm(compared(goal).toList(), given));
    top.all().forEach(this::requireAllOrNone);
    if (sum(top, Reading.SHARED).signum() == 0) {
      throw grid.fault(
          top.children().get(0).cell(),
          "all the weights are 0; give a weight to the criteria that count");
    }
  }

  /** Returns the nodes whose weights stand against each other in a goal. */
  private Stream<OutlineNode> compared(OutlineNode goal) {
    return goal.children().stream()
        .flatMap(child -> stated.containsKey(child) ? Stream.of(child) : compared(child));
  }

  /** Beside 25%, a bare 30 would count as 3000%. */
  private void requireOneForm(List<OutlineNode> nodes, Map<OutlineNode, Quantity> given) {
    Map<Boolean, List<OutlineNode>> bySign =
        nodes.stream()
            .filter(given::containsKey)
            .collect(Collectors.partitioningBy(node -> given.get(node).unit().equals("%")));
    for (OutlineNode node : bySign.get(false)) {
      if (!bySign.get(true).isEmpty() && given.get(node).value() >= 1) {
        throw grid.fault(
            node.weights().get(0),
            "other weights are in per cent, and this one is not; write all with a % sign, or none");
      }
    }
  }

  private void requireAllOrNone(OutlineNode parent) {
    if (parent.children().stream().anyMatch(node -> node.isGoal() && stated.containsKey(node))) {
      parent.children().stream()
          .filter(node -> node.isGoal() && !stated.containsKey(node))
          .findFirst()
          .ifPresent(
              goal -> {
                throw grid.fault(
                    goal.cell(),
                    "the goal "
                        + Names.quote(goal.name())
                        + " has no weight, though others have; give it one, or remove this row if"
                        + " it is a remark");
              });
    }
  }

  boolean areStated() {
    return !stated.isEmpty();
  }

  /**
   * Returns a node's weight. A goal that has none of its own weighs as much as its children
   * together.
   */
  BigDecimal of(OutlineNode node, Reading reading) {
    BigDecimal own = stated.get(node);
    if (node.children().isEmpty()) {
      return own == null ? BigDecimal.ONE : own;
    }
    BigDecimal sum = sum(node, reading);
    return own == null || reading == Reading.IGNORED || sum.signum() == 0
        ? sum
        : reading == Reading.MULTIPLIED ? own.multiply(sum) : own;
  }

  BigDecimal sum(OutlineNode goal, Reading reading) {
    return goal.children().stream()
        .map(child -> of(child, reading))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Returns whether the readings differ: the weights under the goals neither add up alike, nor to
   * the goals' own.
   */
  boolean areAmbiguous() {
    return top.all()
        .anyMatch(
            parent -> {
              List<OutlineNode> goals =
                  parent.children().stream()
                      .filter(
                          node ->
                              !node.children().isEmpty()
                                  && stated.containsKey(node)
                                  && node.text(Role.RULE).isEmpty()
                                  && stated.containsKey(node.children().get(0)))
                      .toList();
              return goals.stream()
                          .map(goal -> sum(goal, Reading.SHARED).stripTrailingZeros())
                          .distinct()
                          .count()
                      > 1
                  && goals.stream()
                      .anyMatch(
                          goal ->
                              sum(goal, Reading.SHARED).compareTo(of(goal, Reading.SHARED)) != 0);
            });
  }

  /** Says how the weights were understood, where that is not plain. */
  void explain(Reading reading, Remarks remarks) {
    double sum = sum(top, reading).doubleValue();
    if (!areStated()) {
      remarks.note("The sheet has no weights, so all criteria count alike.");
    } else if (areAmbiguous()) {
      remarks.note(
          switch (reading) {
            case SHARED ->
                "Each goal's weight is shared among its criteria, in proportion to their own"
                    + " weights.";
            case MULTIPLIED ->
                "Each criterion's weight is multiplied by its goal's, as the sheet's totals do it.";
            case IGNORED ->
                "The criteria's weights are taken as overall ones and the goals' are not used, as"
                    + " the sheet's totals do it.";
          });
    } else if (perCent
        && Math.abs(sum - 1) > ROUNDING
        && stated.keySet().containsAll(top.all().filter(node -> !node.isGoal()).toList())) {
      remarks.warn(
          grid.name(),
          "the weights add up to "
              + Numbers.rounded(100 * sum, 4)
              + "%, and are scaled to 100%; check them"
              + (top.children().stream().anyMatch(OutlineNode::isGoal)
                  ? ", and if each goal's add up to 100% add a column 'Goal weight'"
                  : ""));
    }
  }
}
