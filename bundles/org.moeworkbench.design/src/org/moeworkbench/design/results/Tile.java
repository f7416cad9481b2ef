package org.moeworkbench.design.results;

import java.util.Optional;
import org.moeworkbench.design.layout.Area;

/**
 * A patch of text that is drawn over a box, and is no part of the diagram's file.
 *
 * @param fill as 0xRRGGBB, or -1 for none
 */
public record Tile(
    Area area, Style style, String text, int fill, String tooltip, Optional<Runnable> onClick) {
  /** The fill that lets the box show through. */
  public static final int CLEAR = -1;

  /** How a tile's text is set. */
  public enum Style {
    /** One small line, centred. */
    SMALL,
    /** One bold line, centred. */
    NUMBER,
    /** The same in the colour of alarm, with a border. */
    MISSED,
    /** One line with a border. */
    BUTTON,
    /** Wrapped text, whose first paragraph is bold. */
    PROSE,
    /** The same in the colour of alarm. */
    FAILURE
  }

  static Tile of(Area area, Style style, String text, int fill, String tooltip) {
    return new Tile(area, style, text, fill, tooltip, Optional.empty());
  }
}
