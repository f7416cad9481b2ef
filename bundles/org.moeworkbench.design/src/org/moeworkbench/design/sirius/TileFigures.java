package org.moeworkbench.design.sirius;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Display;
import org.moeworkbench.design.layout.Area;
import org.moeworkbench.design.results.Tile;

/** Makes Draw2d's figures for tiles. */
final class TileFigures {
  static final int INK = 0x1F2933;
  static final int ALARM = 0xB3261E;
  private static final int LINE = 0x9AA5B1;
  private static final int TOOLTIP_WIDTH = 560;

  private TileFigures() {}

  /** Returns one figure that holds them all. */
  static Foreign of(List<Tile> tiles) {
    Foreign whole = draw2d("Figure").make();
    whole.call(
        "setSize",
        tiles.stream().mapToInt(tile -> tile.area().right()).max().orElse(0),
        tiles.stream().mapToInt(tile -> tile.area().bottom()).max().orElse(0));
    tiles.forEach(tile -> whole.call("add", figure(tile)));
    return whole;
  }

  private static Foreign figure(Tile tile) {
    Tile.Style style = tile.style();
    boolean alarm = style == Tile.Style.MISSED || style == Tile.Style.FAILURE;
    Foreign figure =
        style == Tile.Style.PROSE || style == Tile.Style.FAILURE
            ? prose(tile.text())
            : draw2d("Label").make(tile.text());
    figure.call(
        "setFont",
        font(
            style == Tile.Style.SMALL ? 8 : 9,
            style == Tile.Style.NUMBER || style == Tile.Style.MISSED));
    figure.call("setForegroundColor", colour(alarm ? ALARM : INK));
    if (tile.fill() != Tile.CLEAR) {
      figure.call("setOpaque", true);
      figure.call("setBackgroundColor", colour(tile.fill()));
    }
    if (style == Tile.Style.BUTTON || style == Tile.Style.MISSED) {
      figure.call(
          "setBorder", draw2d("LineBorder").make(colour(alarm ? ALARM : LINE), alarm ? 2 : 1));
    }
    if (style == Tile.Style.SMALL) {
      figure.call("setBorder", draw2d("MarginBorder").make(0, 2, 0, 2));
    }
    if (!tile.tooltip().isEmpty()) {
      figure.call("setToolTip", tooltip(tile.tooltip()));
    }
    tile.onClick()
        .ifPresent(
            action -> {
              figure.call("setCursor", Display.getCurrent().getSystemCursor(SWT.CURSOR_HAND));
              figure.call(
                  "addMouseListener",
                  draw2d("MouseListener")
                      .implement(
                          Map.of(
                              "mousePressed",
                                  Foreign.doing(arguments -> arguments.get(0).call("consume")),
                              "mouseReleased",
                                  Foreign.doing(
                                      arguments -> Display.getCurrent().asyncExec(action)))));
            });
    Area area = tile.area();
    figure.call(
        "setBounds",
        draw2d("geometry.Rectangle").make(area.x(), area.y(), area.width(), area.height()));
    return figure;
  }

  private static Foreign prose(String text) {
    Foreign page = draw2d("text.FlowPage").make();
    String[] parts = text.split("(?=\n)", 2);
    for (int i = 0; i < parts.length; i++) {
      Foreign flow = draw2d("text.TextFlow").make(parts[i]);
      flow.call("setFont", font(9, i == 0));
      page.call("add", flow);
    }
    return page;
  }

  private static Foreign tooltip(String text) {
    if (!text.contains("\n")) {
      return draw2d("Label").make(" " + text + " ");
    }
    Foreign page = prose(text);
    page.call("setBorder", draw2d("MarginBorder").make(4));
    page.call("setPreferredSize", page.get("getPreferredSize", TOOLTIP_WIDTH, -1));
    return page;
  }

  static Font font(int points, boolean bold) {
    return (Font)
        JFaceResources.getResources()
            .create(
                JFaceResources.getDefaultFontDescriptor()
                    .setHeight(points)
                    .setStyle(bold ? SWT.BOLD : SWT.NORMAL));
  }

  static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  private static Foreign draw2d(String name) {
    return Foreign.type("draw2d." + name);
  }
}
