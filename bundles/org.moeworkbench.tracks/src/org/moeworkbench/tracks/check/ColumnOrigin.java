package org.moeworkbench.tracks.check;

/**
 * The column of a file from which a recording's column was read.
 *
 * @param name its heading, without the unit
 * @param unit in which it was read
 * @param isYaw whether it was turned from counter-clockwise of east
 */
public record ColumnOrigin(
    String role, String name, String unit, Authority authority, boolean isYaw) {
  /** Who gave the unit. */
  public enum Authority {
    NOBODY,
    FORMAT,
    HEADING,
    DATA,
    USER
  }

  boolean isUnstated() {
    return authority == Authority.NOBODY;
  }
}
