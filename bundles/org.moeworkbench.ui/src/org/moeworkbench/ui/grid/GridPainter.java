package org.moeworkbench.ui.grid;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Note;

/** Paints the cells of a grid that are in sight. */
record GridPainter(Canvas canvas, Sheet<?, ?> sheet, Viewport viewport, Selection selection) {
  private static final int ERROR = 0xD93025;
  private static final int WARNING = 0xE69F00;
  private static final int SIGN = 8;

  void paint(GC gc) {
    Palette palette = Controls.palette(canvas);
    Rectangle room = canvas.getClientArea();
    gc.setBackground(Controls.shade(palette, 0));
    gc.fillRectangle(room);
    int lastRow = Math.min(sheet.blankRow(), viewport.topRow() + viewport.rowsInSight());
    int names = viewport.bounds(new Position(0, 0)).width;
    for (int row = 0; row <= lastRow; row = row == 0 ? viewport.topRow() : row + 1) {
      // From the right, so that a long text can run on over an empty neighbour.
      int emptyToTheRight = 0;
      for (int column = sheet.blankColumn(); column >= 0; column--) {
        Position place = new Position(row, column);
        Rectangle box = viewport.bounds(place);
        if (box.x < room.width && (column == 0 || box.x + box.width > names)) {
          gc.setClipping(column == 0 ? 0 : names, 0, room.width, room.height);
          Cell cell = sheet.cell(place);
          boolean mayRunOn = column > 1 && column < sheet.firstElementColumn() - 1;
          paint(gc, palette, place, cell, mayRunOn ? emptyToTheRight : 0);
          emptyToTheRight =
              cell.text(sheet.session()).isEmpty()
                      && cell.placeholder().isEmpty()
                      && !selection.contains(place)
                  ? box.width
                  : 0;
        }
      }
    }
    Position cursor = selection.cursor();
    if (cursor.row() == 0 || cursor.row() >= viewport.topRow()) {
      Rectangle box = viewport.bounds(cursor);
      gc.setClipping(cursor.column() == 0 ? 0 : names, 0, room.width, room.height);
      gc.setForeground(
          canvas.isFocusControl()
              ? Controls.colour(Controls.ACCENT)
              : Controls.shade(palette, 0.45));
      gc.setLineWidth(2);
      gc.drawRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2);
    }
  }

  private void paint(GC gc, Palette palette, Position place, Cell cell, int spareWidth) {
    Session session = sheet.session();
    Rectangle box = viewport.bounds(place);
    Optional<Integer> alarm =
        cell.trouble(session).map(level -> level == Note.Level.ERROR ? ERROR : WARNING);
    int fill =
        MoeColours.blend(
            palette.background(),
            palette.ink(),
            place.row() == 0 ? 0.1 : cell.field().isEmpty() && !sheet.isBlank(place) ? 0.04 : 0);
    fill =
        cell.draft(session).isPresent() ? MoeColours.blend(fill, alarm.orElseThrow(), 0.25) : fill;
    gc.setBackground(
        Controls.colour(
            selection.contains(place) && !selection.first().equals(selection.last())
                ? MoeColours.blend(fill, Controls.ACCENT, 0.22)
                : fill));
    gc.fillRectangle(box);
    gc.setForeground(Controls.shade(palette, 0.16));
    gc.drawPolyline(
        new int[] {
          box.x,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y + box.height - 1,
          box.x + box.width - 1,
          box.y
        });
    gc.setFont(cell.isBold() ? Controls.bold() : JFaceResources.getDialogFont());
    int left = box.x + Viewport.PADDING + Viewport.INDENT * cell.indent();
    int right =
        cell.badge()
                .map(badge -> paint(gc, palette, box, badge))
                .orElse(box.x + box.width + spareWidth)
            - Viewport.PADDING / 2;
    String text = Names.printable(cell.text(session));
    gc.setForeground(Controls.shade(palette, text.isEmpty() ? 0.55 : 1));
    gc.drawString(
        Controls.fitted(gc, text.isEmpty() ? cell.placeholder() : text, right - left),
        left,
        box.y + 5,
        true);
    alarm.ifPresent(
        colour -> {
          gc.setBackground(Controls.colour(colour));
          gc.fillPolygon(
              new int[] {box.x, box.y, box.x + SIGN + 2, box.y, box.x, box.y + SIGN + 2});
        });
  }

  /** Returns the badge's left edge. */
  private static int paint(GC gc, Palette palette, Rectangle box, Cell.Badge badge) {
    int width = gc.stringExtent(badge.text()).x + 8;
    int left = box.x + box.width - width - 4;
    boolean isColoured = !Double.isNaN(badge.moe());
    gc.setBackground(
        isColoured ? Controls.colour(MoeColours.fill(badge.moe())) : Controls.shade(palette, 0.1));
    gc.fillRoundRectangle(left, box.y + 3, width, box.height - 7, 6, 6);
    gc.setForeground(
        isColoured ? Controls.colour(Palette.LIGHT.ink()) : Controls.shade(palette, 0.55));
    gc.drawString(badge.text(), left + 4, box.y + 5, true);
    return left;
  }
}
