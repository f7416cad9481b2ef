package org.moeworkbench.spreadsheet.layout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.moeworkbench.io.sheet.SheetCell;

/** A row below the headings, or a column if the systems run down the side. */
public final class MatrixLine {
  private static final List<Role> OF_CRITERIA_ONLY =
      List.of(Role.BEST, Role.WORST, Role.DIRECTION, Role.FUNCTION, Role.VARIABLE);

  private static final Set<Role> OF_FIRST_ROW_ONLY =
      EnumSet.of(Role.GOAL, Role.CRITERION, Role.ID, Role.WEIGHT, Role.GOAL_WEIGHT);

  private final Layout layout;
  private final int row;

  MatrixLine(Layout layout, int row) {
    this.layout = layout;
    this.row = row;
  }

  List<SheetCell> cells() {
    return layout.grid().row(row);
  }

  /** Returns its cell in a column. */
  public SheetCell cell(int column) {
    return layout.grid().cell(row, column);
  }

  /** Returns the cell that is seen in a column, which may be merged from another. */
  public SheetCell shown(int column) {
    return layout.grid().shown(cell(column));
  }

  /**
   * Returns its cell with a role, if that is filled. A merged weight or name belongs to its first
   * row alone.
   */
  public Optional<SheetCell> cell(Role role) {
    boolean shared = !OF_FIRST_ROW_ONLY.contains(role);
    return layout.columns(role).stream()
        .map(column -> shared ? shownUnlessName(column) : cell(column))
        .filter(cell -> !cell.isEmpty())
        .findFirst();
  }

  /** A heading may be merged across the whole row. */
  private SheetCell shownUnlessName(int column) {
    return cells().contains(shown(column)) ? cell(column) : shown(column);
  }

  /** Returns the text of its cell with a role, on one line; or empty. */
  public String text(Role role) {
    return cell(role).map(SheetCell::line).orElse("");
  }

  /** Returns the cell that holds a system's figure. */
  public SheetCell figure(SystemColumns system) {
    int column = layout.figureColumn(system);
    return shown(column).equals(name()) ? cell(column) : shown(column);
  }

  /**
   * Returns the cell that names it: the criterion's, or else the first with words, or else the
   * criterion's empty one.
   */
  public SheetCell name() {
    SheetCell own = cell(layout.columns(Role.CRITERION).get(0));
    return !own.isEmpty()
        ? own
        : cells().stream()
            .limit(Collections.min(layout.systems().get(0).columns().values()))
            .filter(
                cell ->
                    cell.kind() == SheetCell.Kind.TEXT
                        && cell.text().codePoints().anyMatch(Character::isLetter))
            .findFirst()
            .orElse(own);
  }

  /** Returns whether any of the systems' columns is filled. */
  public boolean hasFigures() {
    return layout.systems().stream()
        .flatMap(system -> system.columns().values().stream())
        .anyMatch(column -> !cell(column).isEmpty());
  }

  /** Returns whether any of the systems' columns holds a number, or a formula for one. */
  boolean hasNumbers() {
    return layout.systems().stream()
        .flatMap(system -> system.columns().values().stream())
        .map(this::cell)
        .anyMatch(
            cell ->
                cell.kind() != SheetCell.Kind.TEXT
                    || cell.text().startsWith("=")
                    || Words.looksNumeric(cell.line()));
  }

  boolean hasWeight() {
    return cell(Role.WEIGHT).isPresent();
  }

  /** Returns whether it says what is good, as only a criterion does. */
  boolean saysWhatIsGood() {
    return OF_CRITERIA_ONLY.stream().anyMatch(role -> cell(role).isPresent());
  }

  /** Returns whether it has nothing of a criterion but perhaps a weight. */
  boolean isBare() {
    return !hasFigures() && !saysWhatIsGood() && cell(Role.UNIT).isEmpty();
  }

  /** Returns whether it has the systems' headings again. */
  boolean repeatsHeader() {
    return hasFigures()
        && layout.systems().stream()
            .flatMap(system -> system.columns().values().stream())
            .allMatch(
                column -> cell(column).text().equalsIgnoreCase(layout.heading(column).text()));
  }
}
