package org.moeworkbench.report.chart;

import java.awt.Color;
import java.util.HexFormat;
import org.moeworkbench.engine.results.MoeColours;

/**
 * The colours of charts, as 0xRRGGBB. Series also differ in stroke, so colour is never the only
 * sign.
 */
public record Palette(int background, int ink) {
  /** For white paper. */
  public static final Palette LIGHT = new Palette(0xFFFFFF, 0x1F2933);

  /** After Okabe and Ito, whose colours stay apart for the colour-blind. */
  private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  /** Returns a colour as CSS has it. */
  public static String css(int colour) {
    return "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  /** Returns a series' colour; for -1, the ink. */
  Color series(int index) {
    boolean dark = (background >> 8 & 255) < 128;
    return new Color(
        index < 0
            ? ink
            : MoeColours.blend(SERIES[index % SERIES.length], 0xFFFFFF, dark ? 0.3 : 0));
  }

  /** Returns ink that is thinned towards the background. */
  Color faint(double strength) {
    return new Color(MoeColours.blend(background, ink, strength));
  }
}
