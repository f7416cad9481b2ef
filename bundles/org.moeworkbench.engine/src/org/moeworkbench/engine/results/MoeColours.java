package org.moeworkbench.engine.results;

/** The one scale of colours for MOEs, as 0xRRGGBB, in reports, the workbench and diagrams. */
public final class MoeColours {
  /** From 0 to 1: orange through cream to blue, all light enough for dark text. */
  private static final int[] STOPS = {0xF08A5D, 0xF9C784, 0xFBF3D0, 0xB5DCE8, 0x6FB1DE};

  private static final int ABSENT = 0xE4E7EB;

  private MoeColours() {}

  /** Returns the fill that stands for an MOE; grey for NaN. */
  public static int fill(double moe) {
    if (Double.isNaN(moe)) {
      return ABSENT;
    }
    double place = Math.max(0, Math.min(1, moe)) * (STOPS.length - 1);
    int below = Math.min(STOPS.length - 2, (int) place);
    return blend(STOPS[below], STOPS[below + 1], place - below);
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
}
