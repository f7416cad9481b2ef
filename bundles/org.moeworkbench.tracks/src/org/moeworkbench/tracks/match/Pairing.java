package org.moeworkbench.tracks.match;

/** The rules that pair tracks with targets. */
public enum Pairing {
  /** There is one track and one target. */
  SINGLE,
  /** Equal ids. */
  LABEL,
  /** In each frame, the pairs inside the gate that minimise Σ(d² - gate²). */
  NEAREST,
  /** The same over all frames, with a cost of gate²/2 for a change of partner. */
  MULTIFRAME,
  /**
   * In each frame, the boxes that overlap most, keeping the last frame's pairs where they still
   * overlap enough.
   */
  IOU,
  /** Every track with every target, equation (35). */
  EQUAL;

  /** Returns whether pairs are chosen by distance. */
  public boolean isByDistance() {
    return this == NEAREST || this == MULTIFRAME;
  }
}
