package org.moeworkbench.ui.grid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/**
 * The chosen cell of a grid, and the range that reaches from it. It follows its elements when rows
 * or columns come and go.
 */
final class Selection {
  private final Sheet<?, ?> sheet;
  private Position cursor = new Position(1, 0);
  private Position corner = cursor;

  /** Where a run of Tabs began, to which Enter comes back; -1 outside one. */
  private int tabbedFrom = -1;

  Selection(Sheet<?, ?> sheet) {
    this.sheet = sheet;
  }

  Position cursor() {
    return cursor;
  }

  Position corner() {
    return corner;
  }

  Position first() {
    return new Position(
        Math.min(cursor.row(), corner.row()), Math.min(cursor.column(), corner.column()));
  }

  Position last() {
    return new Position(
        Math.max(cursor.row(), corner.row()), Math.max(cursor.column(), corner.column()));
  }

  boolean contains(Position place) {
    return place.row() >= first().row()
        && place.row() <= last().row()
        && place.column() >= first().column()
        && place.column() <= last().column();
  }

  /** Returns its places, row by row. */
  List<List<Position>> places() {
    return IntStream.rangeClosed(first().row(), last().row())
        .mapToObj(
            row ->
                IntStream.rangeClosed(first().column(), last().column())
                    .mapToObj(column -> new Position(row, column))
                    .toList())
        .toList();
  }

  /** Chooses one cell, or with {@code extend} moves the range's far corner. */
  void moveTo(Position place, boolean extend) {
    corner = inside(place);
    cursor = extend ? cursor : corner;
    tabbedFrom = -1;
  }

  void step(int down, int right, boolean extend) {
    Position from = extend ? corner : cursor;
    moveTo(new Position(from.row() + down, from.column() + right), extend);
  }

  void tab(boolean back) {
    int start = tabbedFrom < 0 ? cursor.column() : tabbedFrom;
    if (!back && cursor.column() == sheet.blankColumn() && cursor.row() < sheet.blankRow()) {
      moveTo(new Position(cursor.row() + 1, 0), false);
    } else {
      step(0, back ? -1 : 1, false);
      tabbedFrom = back && cursor.column() < start ? -1 : start;
    }
  }

  void enter(boolean back) {
    moveTo(
        new Position(cursor.row() + (back ? -1 : 1), tabbedFrom < 0 ? cursor.column() : tabbedFrom),
        false);
  }

  private Position inside(Position place) {
    return new Position(
        Math.max(0, Math.min(sheet.blankRow(), place.row())),
        Math.max(0, Math.min(sheet.blankColumn(), place.column())));
  }

  /** Reloads the sheet, and stays on the same elements as far as they remain. */
  void reload() {
    Supplier<Position> sameCursor = follower(cursor);
    Supplier<Position> sameCorner = follower(corner);
    sheet.reload();
    cursor = sameCursor.get();
    corner = sameCorner.get();
  }

  private Supplier<Position> follower(Position place) {
    Optional<EObject> row = sheet.rowElement(place.row()).map(EObject.class::cast);
    Optional<EObject> column = sheet.columnElement(place.column()).map(EObject.class::cast);
    return () ->
        inside(
            new Position(
                row.map(sheet::rowOf).orElse(OptionalInt.empty()).orElse(place.row()),
                column.map(sheet::columnOf).orElse(OptionalInt.empty()).orElse(place.column())));
  }
}
