package org.moeworkbench.report.chart;

import java.awt.Color;
import java.util.Locale;

/**
 * The colours of charts, as 0xRRGGBB. Series also differ in stroke, so colour is never the only
 * sign.
 */
public record Palette(int background, int ink) {
  /** For white paper. */
  public static final Palette LIGHT = new Palette(0xFFFFFF, 0x1F2933);

  /** After Okabe and Ito, whose colours stay apart for the colour-blind. */
  private static final int[] SERIES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  /** From an MOE of 0 to one of 1: orange through cream to blue, all light enough for dark text. */
  private static final int[] SCALE = {0xF08A5D, 0xF9C784, 0xFBF3D0, 0xB5DCE8, 0x6FB1DE};

  private static final int ABSENT = 0xE4E7EB;

  /** Returns the fill that stands for an MOE; grey for none. */
  public static int fill(double moe) {
    if (Double.isNaN(moe)) {
      return ABSENT;
    }
    double place = Math.max(0, Math.min(1, moe)) * (SCALE.length - 1);
    int below = Math.min(SCALE.length - 2, (int) place);
    return blend(SCALE[below], SCALE[below + 1], place - below);
  }

  /** Returns a colour as CSS has it. */
  public static String css(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  /** Returns a colour some way from one to another. */
  public static int blend(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share)
              << shift;
    }
    return mixed;
  }

  /** Returns a series' colour; for -1, the ink. */
  Color series(int index) {
    boolean dark = (background >> 8 & 255) < 128;
    return new Color(
        index < 0 ? ink : blend(SERIES[index % SERIES.length], 0xFFFFFF, dark ? 0.3 : 0));
  }

  /** Returns ink that is thinned towards the background. */
  Color faint(double strength) {
    return new Color(blend(background, ink, strength));
  }
}
