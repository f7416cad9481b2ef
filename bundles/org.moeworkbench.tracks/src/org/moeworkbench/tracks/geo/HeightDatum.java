package org.moeworkbench.tracks.geo;

import org.moeworkbench.math.text.Names;

/** What a height is measured from. The two differ by up to 100 m. */
public enum HeightDatum {
  UNSTATED(""),
  ELLIPSOID("the ellipsoid"),
  SEA_LEVEL("the geoid (sea level)");

  private final String words;

  HeightDatum(String words) {
    this.words = words;
  }

  /** Returns the datum that a column's heading names. */
  public static HeightDatum namedIn(String heading) {
    String text = Names.fold(heading);
    return text.matches(".*(ellips|hae|h.?ell\\b).*")
        ? ELLIPSOID
        : text.matches(".*(msl|geoid|ortho|sea.?level).*") ? SEA_LEVEL : UNSTATED;
  }

  @Override
  public String toString() {
    return words;
  }
}
