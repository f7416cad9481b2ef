package org.moeworkbench.tracks.adjust;

import java.util.List;

/**
 * What the user asks to be done for one system.
 *
 * @param leverArm the system's point forward, right and up of the reference's; empty for none
 * @param fitsClock whether the offset of its clock is to be found
 */
public record Adjustments(List<Double> leverArm, Fit alignment, boolean fitsClock) {
  /** Nothing. */
  public static final Adjustments NONE = new Adjustments(List.of(), Fit.NONE, false);

  /** How an estimate may be moved onto its truth. */
  public enum Fit {
    NONE,
    SHIFT,
    RIGID,
    SIMILARITY
  }

  /** Returns whether anything is fitted to the scored data. */
  public boolean fitsAnything() {
    return alignment != Fit.NONE || fitsClock;
  }
}
