package org.moeworkbench.design.layout;

import java.util.List;
import java.util.stream.Stream;

/**
 * The sizes of boxes. They come from no font, so that a diagram has the same layout on every
 * machine.
 */
public final class BoxSizes {
  /** The width of one system's cell of results. */
  public static final int CELL_WIDTH = 66;

  /** Its height. */
  public static final int CELL_HEIGHT = 36;

  /** The most systems that a box has cells for. */
  public static final int MOST_CELLS = 12;

  /** The room that the legend's contents have. */
  public static final Area LEGEND = new Area(0, 0, 316, 232);

  /** The room between a box's side and what is drawn in it. */
  public static final int PADDING = 4;

  private static final int TITLE_HEIGHT = 26;
  private static final int ROW_HEIGHT = 18;
  private static final int ICON_AND_MARGINS = 44;
  private static final int LEAST_TEXT_WIDTH = 140;
  private static final int MOST_TEXT_WIDTH = 380;

  private BoxSizes() {}

  /** Returns the size of a box with a title, some rows, and cells for so many systems. */
  public static Area box(String title, List<String> rows, int systems) {
    int text =
        Stream.concat(Stream.of(title), rows.stream())
            .mapToInt(BoxSizes::textWidth)
            .max()
            .orElse(0);
    return new Area(
        0,
        0,
        Math.max(LEAST_TEXT_WIDTH, Math.min(MOST_TEXT_WIDTH, text + ICON_AND_MARGINS))
            + Math.min(systems, MOST_CELLS) * CELL_WIDTH,
        TITLE_HEIGHT + Math.max(1, rows.size()) * ROW_HEIGHT + PADDING);
  }

  /** Returns the size of the legend's box. */
  public static Area legend() {
    return new Area(
        0, 0, LEGEND.width() + 2 * PADDING, LEGEND.height() + TITLE_HEIGHT + 2 * PADDING);
  }

  /** Returns the width that is enough for a text of nine points in a wide sans-serif font. */
  public static int textWidth(String text) {
    return text.codePoints()
        .map(
            c ->
                c >= 0x2E80
                    ? 13
                    : "ijlft .,:;()[]/'".indexOf(c) >= 0
                        ? 4
                        : "mwMW".indexOf(c) >= 0 ? 12 : Character.isLowerCase(c) ? 7 : 8)
        .sum();
  }
}
