package org.moeworkbench.ui.grid;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.SpreadsheetNumbers;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;

/**
 * What a grid shows: a row for each of some elements, and after some fixed columns a column for
 * each of some others. Row 0 holds the headings and column 0 the names. One blank row and one blank
 * column come last, and typing there adds an element.
 *
 * @param <R> the type of the rows' elements
 * @param <C> the type of the columns' elements
 */
public abstract class Sheet<R extends @NonNull Element, C extends @NonNull Element> {
  /**
   * A column that every row has.
   *
   * @param headings its own first, and then others by which a pasted block may name it
   */
  public record FixedColumn<R>(List<String> headings, Function<R, Cell> cell) {}

  private final Session session;
  private final String rowNoun;
  private final String columnNoun;
  private List<R> rows = List.of();
  private List<C> columns = List.of();
  private List<FixedColumn<R>> fixed = List.of();

  /** Takes the words for one row and for one column. */
  protected Sheet(Session session, String rowNoun, String columnNoun) {
    this.session = session;
    this.rowNoun = rowNoun;
    this.columnNoun = columnNoun;
  }

  /** Returns the rows' elements as the model has them now. */
  protected abstract List<R> findRows();

  /** Returns the columns' elements as the model has them now. */
  protected abstract List<C> findColumns();

  /** Returns the columns between the names and the elements'. */
  protected List<FixedColumn<R>> fixedColumns() {
    return List.of();
  }

  /** Returns the cell of two elements. */
  protected abstract Cell crossing(R row, C column);

  /** Adds an element that will be the last row. */
  protected abstract void addRow();

  /** Adds an element that will be the last column. */
  protected abstract void addColumn();

  /** Returns the cell with an element's name. */
  protected Cell name(Element element) {
    return Cell.of(
            Field.of(element, MoePackage.Literals.ELEMENT__NAME)
                .setBy(typed -> StudyEdits.rename(element, typed)))
        .orFaintly(Objects.toString(element.getId(), ""))
        .marked(session.results().problemsOf(element));
  }

  /** Is told of the chosen cell's elements, and of the text that is being typed there, if any. */
  protected void chosen(Optional<R> row, int column, Optional<C> element, Optional<String> typed) {}

  /** Returns the open model. */
  protected final Session session() {
    return session;
  }

  final void reload() {
    rows = List.copyOf(findRows());
    columns = List.copyOf(findColumns());
    fixed = fixedColumns();
  }

  final String rowNoun() {
    return rowNoun;
  }

  final String columnNoun() {
    return columnNoun;
  }

  final int blankRow() {
    return 1 + rows.size();
  }

  final int firstElementColumn() {
    return 1 + fixed.size();
  }

  final int blankColumn() {
    return firstElementColumn() + columns.size();
  }

  final Optional<R> rowElement(int row) {
    return row > 0 && row < blankRow() ? Optional.of(rows.get(row - 1)) : Optional.empty();
  }

  final Optional<C> columnElement(int column) {
    return column >= firstElementColumn() && column < blankColumn()
        ? Optional.of(columns.get(column - firstElementColumn()))
        : Optional.empty();
  }

  final OptionalInt rowOf(EObject element) {
    return rows.contains(element) ? OptionalInt.of(1 + rows.indexOf(element)) : OptionalInt.empty();
  }

  final OptionalInt columnOf(EObject element) {
    return columns.contains(element)
        ? OptionalInt.of(firstElementColumn() + columns.indexOf(element))
        : OptionalInt.empty();
  }

  /** Returns the headings that name a column. */
  final List<String> headings(int column) {
    return column == 0
        ? List.of(Names.capitalised(rowNoun))
        : column < firstElementColumn()
            ? fixed.get(column - 1).headings()
            : columnElement(column).map(Labels::text).stream().toList();
  }

  /** Returns whether typing at a place adds an element. */
  final boolean isBlank(Position place) {
    return place.row() == blankRow() || place.column() == blankColumn();
  }

  final Cell cell(Position place) {
    int column = place.column();
    if (isBlank(place)) {
      String noun = place.row() == blankRow() ? rowNoun : columnNoun;
      return Cell.fixed("")
          .orFaintly(place.row() == 0 || column == 0 ? "+ " + Names.capitalised(noun) : "")
          .explained(
              "Type here to add a "
                  + noun
                  + ", or paste a block from a spreadsheet, with its headings or without. Tab moves"
                  + " right, and Enter down.");
    }
    if (place.row() == 0) {
      return columnElement(column)
          .map(this::name)
          .orElseGet(() -> Cell.fixed(headings(column).get(0)))
          .styled(0, true);
    }
    R row = rows.get(place.row() - 1);
    return column == 0
        ? name(row)
        : column < firstElementColumn()
            ? fixed.get(column - 1).cell().apply(row)
            : crossing(row, columns.get(column - firstElementColumn()));
  }

  /**
   * Enters text within an edit, first adding the row or column that it needs. Returns whether the
   * cell takes text.
   */
  final boolean enter(Position place, String text, SpreadsheetNumbers numbers) {
    if (isBlank(place) && text.isBlank()) {
      return true;
    }
    if (place.row() == blankRow()) {
      addRow();
      reload();
    }
    if (place.column() == blankColumn()) {
      addColumn();
      reload();
    }
    return cell(place).enter(session, text, numbers);
  }

  final void tellChosen(Position place, Optional<String> typed) {
    chosen(rowElement(place.row()), place.column(), columnElement(place.column()), typed);
  }
}
