package org.moeworkbench.tracks.read;

/**
 * What a pair of files is read for, beside its measurands.
 *
 * @param needsPositions whether they are paired by distance, or fitted or moved
 * @param needsBoxes whether they are paired by overlap
 * @param needsBow whether a lever arm is to be turned with the truth
 */
public record ReadingPurpose(boolean needsPositions, boolean needsBoxes, boolean needsBow) {
  /** Nothing but the measurands. */
  public static final ReadingPurpose MEASURANDS = new ReadingPurpose(false, false, false);
}
