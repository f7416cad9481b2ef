package org.moeworkbench.ui.widgets;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.session.Session;

/**
 * A matrix of notation, edited as in a spreadsheet: choose a cell, and type in the line above.
 *
 * @param <R> the type of the rows
 * @param <C> the type of the columns
 */
public final class Grid<R extends @NonNull Element, C extends @NonNull Element> {
  /** What is in the cells. */
  public interface Content<R, C> {
    /** Returns a cell's text. */
    String text(R row, C column);

    /** Changes the model for a cell's new text, or throws an {@link InputException}. */
    void set(R row, C column, String text);

    /** Is told of the chosen cell and its text, also while that is being typed. */
    default void chosen(R row, C column, String text) {}
  }

  private static final int CHOSEN = 0x1F6FB2;

  private final Session session;
  private final Content<R, C> content;
  private final Label place;
  private final Text line;
  private final Label notice;
  private final TextField field;
  private final Table table;
  private final String corner;
  private List<R> rows = List.of();
  private List<C> columns = List.of();
  private int row;
  private int column;

  /**
   * @param corner what the rows are
   */
  public Grid(
      Composite parent,
      Session session,
      String corner,
      Collection<String> forms,
      Content<R, C> content) {
    this.session = session;
    this.content = content;
    this.corner = corner;
    Composite body = Controls.grid(parent, 1);
    Composite bar = Controls.row(body, 2);
    place = Controls.label(bar, "");
    line = Controls.named(Controls.wide(new Text(bar, SWT.BORDER)), "cell");
    notice = Controls.wide(Controls.label(body, ""));
    Controls.setNotice(notice, "");
    table =
        Controls.named(
            Controls.fill(new Table(body, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION)), "grid");
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    field =
        new TextField(
            session,
            line,
            this::text,
            this::set,
            reason ->
                Controls.setNotice(notice, reason.isEmpty() ? "" : "✖ Not changed: " + reason));
    field.assist(forms);
    line.addListener(SWT.Modify, event -> tell());
    line.addListener(SWT.DefaultSelection, event -> (field.isTyping() ? line : table).setFocus());
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    // Clicks and keys choose the cell. GTK also selects the first row when the table gains the
    // focus.
    table.addListener(SWT.Selection, event -> table.deselectAll());
    table.addListener(SWT.DefaultSelection, event -> focus());
    table.addListener(SWT.MouseDown, this::click);
    table.addListener(SWT.KeyDown, this::press);

    table.addListener(SWT.Resize, event -> fitColumns());
  }

  private boolean hasCell() {
    return row < rows.size() && column < columns.size();
  }

  private String text() {
    return hasCell() ? content.text(rows.get(row), columns.get(column)) : "";
  }

  private void set(String text) {
    session.edit(
        "Set " + place.getText(), () -> content.set(rows.get(row), columns.get(column), text));
  }

  private void tell() {
    if (hasCell()) {
      content.chosen(rows.get(row), columns.get(column), line.getText());
    }
  }

  /** Shows rows and columns, and stays on the chosen cell if it is still there. */
  public void show(List<R> newRows, List<C> newColumns) {
    row = row < rows.size() ? Math.max(0, newRows.indexOf(rows.get(row))) : 0;
    column = column < columns.size() ? Math.max(0, newColumns.indexOf(columns.get(column))) : 0;
    rows = List.copyOf(newRows);
    columns = List.copyOf(newColumns);
    List<String> headings =
        Stream.concat(Stream.of(corner), columns.stream().map(Labels::text)).toList();
    if (!Stream.of(table.getColumns()).map(TableColumn::getText).toList().equals(headings)) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
      fitColumns();
    }
    table.setItemCount(rows.size());
    line.setEnabled(hasCell());
    showChoice();
  }

  private void fitColumns() {
    int first = 170;
    int width =
        Math.max(
            150,
            (table.getClientArea().width - first - 4) / Math.max(1, table.getColumnCount() - 1));
    IntStream.range(0, table.getColumnCount())
        .forEach(i -> table.getColumn(i).setWidth(i == 0 ? first : width));
  }

  private void fill(TableItem item, int index) {
    R own = rows.get(index);
    item.setText(
        0,
        Labels.text(own)
            + (own instanceof Variable variable && variable.getUnit() != null
                ? " [" + variable.getUnit() + "]"
                : ""));
    for (int i = 0; i < columns.size(); i++) {
      item.setText(i + 1, Names.printable(Names.cut(content.text(own, columns.get(i)), 200)));
      if (index == row && i == column) {
        item.setBackground(i + 1, Controls.colour(CHOSEN));
        item.setForeground(i + 1, Controls.colour(0xFFFFFF));
      }
    }
  }

  /** Chooses a cell, unless what was typed for the last one is refused. */
  public void choose(int newRow, int newColumn) {
    if (newRow >= 0
        && newRow < rows.size()
        && newColumn >= 0
        && newColumn < columns.size()
        && session.finishTyping()) {
      row = newRow;
      column = newColumn;
      table.showItem(table.getItem(row));
      table.showColumn(table.getColumn(column + 1));
    }
    showChoice();
  }

  /** Chooses the row of an object, if it has one. */
  public void chooseRow(EObject object) {
    if (!field.isTyping() && rows.indexOf(object) != row) {
      choose(rows.indexOf(object), column);
    }
  }

  private void showChoice() {
    // A selected row would hide which of its cells is chosen.
    table.deselectAll();
    table.clearAll();
    Controls.setText(
        place,
        hasCell()
            ? Names.cut(Labels.text(rows.get(row)), 24)
                + ", "
                + Names.cut(Labels.text(columns.get(column)), 24)
            : "Nothing to edit yet");
    place.requestLayout();
    field.refresh();

    tell();
  }

  /** Puts the focus in the matrix. */
  public void focusTable() {
    table.setFocus();
  }

  private void focus() {
    line.setFocus();
    line.selectAll();
  }

  private void click(Event event) {
    TableItem item = table.getItem(new Point(event.x, event.y));
    if (item != null) {
      choose(
          table.indexOf(item),
          IntStream.range(0, columns.size())
              .filter(i -> item.getBounds(i + 1).contains(event.x, event.y))
              .findFirst()
              .orElse(column));
    }
  }

  private void press(Event event) {
    int down =
        Map.of(
                SWT.ARROW_UP,
                -1,
                SWT.ARROW_DOWN,
                1,
                SWT.PAGE_UP,
                -10,
                SWT.PAGE_DOWN,
                10,
                SWT.HOME,
                -rows.size(),
                SWT.END,
                rows.size())
            .getOrDefault(event.keyCode, 0);
    int right = Map.of(SWT.ARROW_LEFT, -1, SWT.ARROW_RIGHT, 1).getOrDefault(event.keyCode, 0);
    if (down != 0 || right != 0) {
      event.doit = false;
      choose(Math.max(0, Math.min(rows.size() - 1, row + down)), column + right);
    } else if (event.character == SWT.CR) {
      event.doit = false;
      focus();
    } else if (event.keyCode == SWT.DEL && hasCell()) {
      line.setText("");
      session.finishTyping();
    } else if (event.character > ' '
        && (event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND)) == 0
        && hasCell()) {
      event.doit = false;
      line.setFocus();
      line.setText(String.valueOf(event.character));
      line.setSelection(1);
    }
  }
}
