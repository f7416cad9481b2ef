package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.sheet.SheetCell;

/**
 * Arranges the rows into goals: by the goal columns, by rows that head others, or by numbers such
 * as 1.2.
 */
public final class Outline {
  /** What parts a goal from the one below it in a cell. */
  public static final String BELOW = " > ";

  /** The most goals and criteria in a matrix. */
  public static final int MOST_LINES = 2000;

  private static final int MOST_DEPTH = 100;
  private static final Pattern NUMBERED =
      Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){0,9})[.)]? (.+)");

  private record Section(OutlineNode goal, String number) {}

  private final Layout layout;
  private final List<MatrixLine> lines;
  private final boolean namesAreNumbered;
  private final OutlineNode top;
  private final List<SheetCell> goalCells = new ArrayList<>();
  private final Deque<Section> sections = new ArrayDeque<>();
  private final Set<OutlineNode> headings = new HashSet<>();

  private Outline(Layout layout, List<MatrixLine> lines) {
    this.layout = layout;
    this.lines = lines;
    namesAreNumbered =
        lines.stream().allMatch(line -> NUMBERED.matcher(line.name().line()).matches());
    top = new OutlineNode(layout.heading(layout.columns(Role.CRITERION).get(0)), "Overall");
  }

  /** Returns the top goal. */
  public static OutlineNode of(Layout layout, List<MatrixLine> lines) {
    if (lines.size() > MOST_LINES) {
      throw layout
          .grid()
          .fault(
              lines.get(MOST_LINES).name(),
              "the matrix has more than the limit of "
                  + MOST_LINES
                  + " goals and criteria; split it");
    }
    return new Outline(layout, lines).arrange();
  }

  private OutlineNode arrange() {
    boolean headed = startsWithHeading();
    for (int index = 0; index < lines.size(); index++) {
      MatrixLine line = lines.get(index);
      OutlineNode goal = goalOf(line);
      if (line.cell(Role.CRITERION).isEmpty() && line.cell(Role.GOAL).isPresent()) {
        takeGoalRow(goal, line);
      } else if (line.cell(Role.CRITERION).isEmpty() && (line.name().isEmpty() || !line.isBare())) {
        throw layout
            .grid()
            .fault(
                line.cell(layout.columns(Role.CRITERION).get(0)),
                "this criterion has no name; give it one, or 'Total' if it holds the totals");
      } else {
        boolean heads =
            index + 1 < lines.size()
                    && number(lines.get(index + 1)).startsWith(number(line) + ".")
                    && !line.saysWhatIsGood()
                || line.isBare()
                    && (line.hasWeight()
                        ? headed && lines.get(0).hasWeight()
                        : headed || layout.has(Role.WEIGHT));
        place(line, goal, heads);
      }
    }
    dropFootnotes(top);
    if (top.all().allMatch(OutlineNode::isGoal)) {
      throw layout
          .grid()
          .fault(top.cell(), "the matrix has no criterion; add a row for each below this heading");
    }
    OutlineNode first = top.children().get(0);
    return top.children().size() == 1 && first.isGoal() && !first.text(Role.RULE).isEmpty()
        ? first
        : top;
  }

  /**
   * A row with a weight and no figures may be a criterion that is not filled in, unless headings
   * are the sheet's habit.
   */
  private boolean startsWithHeading() {
    return !lines.isEmpty()
        && !layout.has(Role.GOAL)
        && lines.get(0).isBare()
        && lines.stream().filter(MatrixLine::isBare).count() > 1;
  }

  private String number(MatrixLine line) {
    return (namesAreNumbered
            ? NUMBERED.matcher(line.name().line()).replaceFirst("$1")
            : line.text(Role.ID))
        .replaceFirst("\\.0?$", "");
  }

  private void place(MatrixLine line, OutlineNode goal, boolean heads) {
    String number = number(line);
    String name =
        namesAreNumbered
            ? NUMBERED.matcher(line.name().line()).replaceFirst("$2")
            : line.name().line();
    while (!sections.isEmpty()
        && !number.startsWith(sections.getFirst().number + ".")
        && (heads
            || sections.getFirst().goal.children().stream()
                .flatMap(child -> child.line().stream())
                .anyMatch(
                    sibling ->
                        !number.isEmpty()
                            && number(sibling).startsWith(sections.getFirst().number + ".")))) {
      sections.pop();
    }
    OutlineNode node =
        (heads ? goal(line.name(), name) : new OutlineNode(line.name(), name)).on(line);
    (sections.isEmpty() ? goal : sections.getFirst().goal).children().add(node);
    if (heads) {
      if (!layout.has(Role.GOAL)) {
        line.cell(Role.GOAL_WEIGHT).ifPresent(node.weights()::add);
      }
      headings.add(node);
      sections.push(new Section(node, number));
      requireShallow(sections.size(), line.name());
    }
  }

  /**
   * A sheet that states rules gives each goal a row with its weight, and its names are only names.
   */
  private OutlineNode goal(SheetCell cell, String name) {
    return layout.has(Role.RULE) ? new OutlineNode(cell, name) : OutlineNode.goal(cell, name);
  }

  private void requireShallow(int depth, SheetCell cell) {
    if (depth > MOST_DEPTH) {
      throw layout
          .grid()
          .fault(cell, "goals nest deeper than the limit of " + MOST_DEPTH + "; flatten them");
    }
  }

  /** Returns the goal that a row's goal cells name. A blank one goes on from the row above. */
  private OutlineNode goalOf(MatrixLine line) {
    List<Integer> columns = layout.columns(Role.GOAL);
    OutlineNode goal = top;
    for (int level = 0; level < columns.size(); level++) {
      SheetCell own = line.cell(columns.get(level));
      if (level == goalCells.size()) {
        goalCells.add(own);
      } else if (!own.isEmpty() && !own.line().equals(goalCells.get(level).line())) {
        goalCells.subList(level, goalCells.size()).clear();
        goalCells.add(own);
        sections.clear();
      }
      SheetCell named = goalCells.get(level);
      if (!named.isEmpty()) {
        String[] path = named.line().split(BELOW);
        requireShallow(path.length * columns.size(), named);
        for (int step = 0; step < path.length; step++) {
          goal =
              child(
                  goal,
                  goal(named, path[step]),
                  step == path.length - 1 && level == columns.size() - 1 ? line : null);
        }
        weightColumn(level)
            .map(line::cell)
            .filter(cell -> !cell.isEmpty())
            .ifPresent(goal.weights()::add);
      }
    }
    return goal;
  }

  private Optional<Integer> weightColumn(int level) {
    List<Integer> columns = layout.columns(Role.GOAL_WEIGHT);
    boolean ofSubgoals =
        columns.size() == 1 && Role.words(layout.heading(columns.get(0)).line()).startsWith("sub");
    return ofSubgoals
        ? columns.stream()
            .filter(column -> level == layout.columns(Role.GOAL).size() - 1)
            .findFirst()
        : columns.stream().skip(level).findFirst();
  }

  /**
   * Returns the goal of that name below a parent. A second row with a rule starts another of the
   * same name.
   */
  private OutlineNode child(OutlineNode parent, OutlineNode wanted, @Nullable MatrixLine line) {
    boolean startsGoal =
        line != null && line.cell(Role.CRITERION).isEmpty() && line.cell(Role.RULE).isPresent();
    for (int index = parent.children().size() - 1; index >= 0; index--) {
      OutlineNode known = parent.children().get(index);
      if (headings.contains(known)
          && known.name().equalsIgnoreCase(wanted.name())
          && !(startsGoal && known.line().isPresent())) {
        return known;
      }
    }
    headings.add(wanted);
    parent.children().add(wanted);
    return wanted;
  }

  private void takeGoalRow(OutlineNode goal, MatrixLine line) {
    if (goal.line().isEmpty() && goal.children().isEmpty()) {
      goal.on(line);
    } else if (line.saysWhatIsGood() || line.cell(Role.RULE).isPresent()) {
      throw layout
          .grid()
          .fault(
              line.name(),
              "this row names no criterion; name one, or if it is the goal's own row put it before"
                  + " the goal's criteria");
    }
  }

  /**
   * A heading with nothing below it is a criterion if it has figures or a weight, and otherwise a
   * footnote.
   */
  private void dropFootnotes(OutlineNode goal) {
    goal.children().forEach(this::dropFootnotes);
    goal.children()
        .removeIf(
            node ->
                headings.contains(node)
                    && node.children().isEmpty()
                    && node.weights().isEmpty()
                    && node.text(Role.RULE).isEmpty()
                    && node.line().map(MatrixLine::isBare).orElse(true));
  }
}
