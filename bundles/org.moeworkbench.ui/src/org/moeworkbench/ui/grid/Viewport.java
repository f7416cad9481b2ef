package org.moeworkbench.ui.grid;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Where a grid's cells lie on its canvas. The headings and the names stay, and the rest scrolls.
 */
final class Viewport {
  static final int PADDING = 6;
  static final int INDENT = 12;
  private static final int LEAST_ELEMENT_WIDTH = 128;
  private static final int MOST_ELEMENT_WIDTH = 260;
  private static final int BLANK_WIDTH = 92;

  /** The room beside a heading's badge, which is long where it has bounds. */
  private static final int LEAST_BESIDE_BADGE = 76;

  private static final int NAMES_MEASURED = 100;
  private final Canvas canvas;
  private final Sheet<?, ?> sheet;

  /** Each column's left edge before scrolling, and then the last one's right. */
  private int[] edges = {0, 0};

  private int rowHeight = 1;

  Viewport(Canvas canvas, Sheet<?, ?> sheet) {
    this.canvas = canvas;
    this.sheet = sheet;
  }

  /** Shares the width out, evenly between the elements' columns, and sets the scroll bars. */
  void fit() {
    Rectangle room = canvas.getClientArea();
    GC gc = new GC(canvas);
    gc.setFont(Controls.bold());
    rowHeight = gc.stringExtent("Xg").y + 10;
    int[] widths = new int[sheet.blankColumn() + 1];
    int names =
        IntStream.range(0, Math.min(NAMES_MEASURED, sheet.blankRow()))
            .mapToObj(row -> sheet.cell(new Position(row, 0)))
            .mapToInt(
                cell -> gc.stringExtent(cell.text(sheet.session())).x + INDENT * cell.indent())
            .max()
            .orElse(0);
    widths[0] = Math.min(Math.max(90, room.width * 3 / 10), Math.max(160, names + 3 * PADDING));
    for (int column = 1; column < sheet.firstElementColumn(); column++) {
      widths[column] = Math.max(68, gc.stringExtent(sheet.headings(column).get(0)).x + 3 * PADDING);
    }
    widths[sheet.blankColumn()] = BLANK_WIDTH;
    int share =
        (room.width - 1 - IntStream.of(widths).sum())
            / Math.max(1, sheet.blankColumn() - sheet.firstElementColumn());
    for (int column = sheet.firstElementColumn(); column < sheet.blankColumn(); column++) {
      int badge =
          sheet
              .cell(new Position(0, column))
              .badge()
              .map(shown -> gc.stringExtent(shown.text()).x)
              .orElse(0);
      widths[column] =
          Math.max(
              Math.max(LEAST_ELEMENT_WIDTH, badge + LEAST_BESIDE_BADGE),
              Math.min(MOST_ELEMENT_WIDTH, share));
    }
    gc.dispose();
    edges = new int[widths.length + 1];
    for (int column = 0; column < widths.length; column++) {
      edges[column + 1] = edges[column] + widths[column];
    }
    span(canvas.getVerticalBar(), sheet.blankRow(), rowsInSight(), 1);
    span(canvas.getHorizontalBar(), edges[widths.length] - edges[1], room.width - edges[1], 30);
  }

  private static void span(ScrollBar bar, int all, int seen, int step) {
    int thumb = Math.max(1, Math.min(all, seen));
    bar.setValues(
        Math.max(0, Math.min(bar.getSelection(), all - thumb)), 0, all, thumb, step, thumb);
    if (bar.getVisible() != thumb < all) {
      bar.setVisible(thumb < all);
    }
  }

  /** Returns how many whole rows fit below the headings. */
  int rowsInSight() {
    return Math.max(1, canvas.getClientArea().height / rowHeight - 1);
  }

  int topRow() {
    return 1 + canvas.getVerticalBar().getSelection();
  }

  Rectangle bounds(Position place) {
    int column = Math.min(place.column(), edges.length - 2);
    return new Rectangle(
        edges[column] - (column == 0 ? 0 : canvas.getHorizontalBar().getSelection()),
        place.row() == 0 ? 0 : (place.row() - topRow() + 1) * rowHeight,
        edges[column + 1] - edges[column],
        rowHeight);
  }

  /** Returns the place of a point, which may lie past the sheet's last row or column. */
  Position at(int x, int y) {
    int unscrolled = x < edges[1] ? x : x + canvas.getHorizontalBar().getSelection();
    return new Position(
        y < rowHeight ? 0 : y / rowHeight - 1 + topRow(),
        (int) IntStream.of(edges).skip(1).filter(edge -> edge <= unscrolled).count());
  }

  /** Scrolls as little as will show a cell. */
  void reveal(Position place) {
    if (place.row() > 0) {
      canvas
          .getVerticalBar()
          .setSelection(
              Math.min(place.row(), Math.max(topRow(), place.row() - rowsInSight() + 1)) - 1);
    }
    if (place.column() > 0 && place.column() + 1 < edges.length) {
      ScrollBar bar = canvas.getHorizontalBar();
      bar.setSelection(
          Math.min(
              edges[place.column()] - edges[1],
              Math.max(
                  bar.getSelection(),
                  edges[place.column() + 1] - canvas.getClientArea().width + 1)));
    }
  }
}
