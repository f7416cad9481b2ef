package org.moeworkbench.spreadsheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.sheet.SheetCell;

/** A goal or criterion while the rows are being arranged. */
public final class OutlineNode {
  private static final Pattern WEIGHT_IN_NAME =
      Pattern.compile("(?i)(.*\\S) ?(?:[(\\[](?:weight:? ?)?|[-–:] )([\\d.,]+ ?%)[)\\]]?");

  private final SheetCell cell;
  private final List<OutlineNode> children = new ArrayList<>();
  private final List<SheetCell> weights = new ArrayList<>();
  private String name;
  private @Nullable MatrixLine line;

  OutlineNode(SheetCell cell, String name) {
    this.cell = cell;
    this.name = name;
  }

  /** Makes a goal, whose name may end in its weight, as in "Performance (40%)". */
  static OutlineNode goal(SheetCell cell, String text) {
    OutlineNode goal = new OutlineNode(cell, text);
    Matcher weighted = WEIGHT_IN_NAME.matcher(text);
    if (weighted.matches()) {
      goal.name = weighted.group(1);
      goal.weights.add(
          new SheetCell(cell.row(), cell.column(), weighted.group(2), SheetCell.Kind.TEXT));
    }
    return goal;
  }

  /** Returns the cell that names it. */
  public SheetCell cell() {
    return cell;
  }

  /** Returns its name. */
  public String name() {
    return name;
  }

  /** Returns its own row. A goal that is only named beside its criteria has none. */
  public Optional<MatrixLine> line() {
    return Optional.ofNullable(line);
  }

  /** Returns its children. */
  public List<OutlineNode> children() {
    return children;
  }

  /** Returns every cell that gives its weight. */
  public List<SheetCell> weights() {
    return weights;
  }

  /** Returns the text of its own row's cell with a role, or empty. */
  public String text(Role role) {
    return line().map(own -> own.text(role)).orElse("");
  }

  /** Returns whether it is a goal. */
  public boolean isGoal() {
    return !children.isEmpty()
        || line == null
        || !text(Role.RULE).isEmpty() && line().orElseThrow().isBare();
  }

  /** Returns it and all below it. */
  public Stream<OutlineNode> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(OutlineNode::all));
  }

  OutlineNode on(MatrixLine own) {
    line = own;
    own.cell(Role.WEIGHT).ifPresent(weights::add);
    return this;
  }
}
