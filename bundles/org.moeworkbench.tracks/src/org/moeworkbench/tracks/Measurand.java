package org.moeworkbench.tracks;

import java.util.List;
import org.moeworkbench.math.text.Names;

/**
 * Something whose error is measured between a track and its target.
 *
 * @param column the column's name, for the kinds that have one
 */
public record Measurand(Kind kind, String column) {
  private static final String DEVIATION = "sd ";

  /** The horizontal position. */
  public static final Measurand POSITION = new Measurand(Kind.POSITION, "");

  /** The kinds, each with its number of components. */
  public enum Kind {
    POSITION(2),
    POSITION3D(3),
    /** The position, along the truth's course and to its right. */
    TRACK_POSITION(2),
    TRACK_POSITION3D(3),
    /** The intersection of two boxes over their union. */
    OVERLAP(1),
    SPEED(1),
    HEADING(1),
    IDENTITY(0),
    COLUMN(1),
    ANGLE_COLUMN(1),
    /** What a formula makes of others. It is not read from any file. */
    DERIVED(1);

    private final int size;

    Kind(int size) {
      this.size = size;
    }
  }

  /** Returns the number of the error's components. */
  public int size() {
    return kind.size;
  }

  /** Returns the names of the error's components; none for a scalar. */
  public List<String> axes() {
    return isPosition()
        ? (isAlongTrack() ? List.of("along", "cross", "z") : List.of("x", "y", "z"))
            .subList(0, size())
        : List.of();
  }

  /** Returns whether it is a position whose axes turn with the truth's course. */
  public boolean isAlongTrack() {
    return kind == Kind.TRACK_POSITION || kind == Kind.TRACK_POSITION3D;
  }

  /** Returns whether it is a position with its height. */
  public boolean hasHeight() {
    return size() == 3;
  }

  /** Returns whether it is a position. */
  public boolean isPosition() {
    return size() > 1;
  }

  /** Returns whether its errors wrap at ±180°. */
  public boolean isAngle() {
    return kind == Kind.HEADING || kind == Kind.ANGLE_COLUMN;
  }

  /** Returns the name of a scalar's column in a {@link Recording}. */
  public String key() {
    return kind == Kind.SPEED
        ? Recording.SPEED
        : kind == Kind.HEADING
            ? Recording.HEADING
            : isPosition() || kind == Kind.OVERLAP ? Recording.X : "column " + column;
  }

  /** Returns the name of the column with the reference's standard deviation on one axis. */
  public String deviationKey(int axis) {
    return DEVIATION + kind + column + axis;
  }

  /** Returns whether a column's name is one of those. */
  public static boolean isDeviationKey(String key) {
    return key.startsWith(DEVIATION);
  }

  @Override
  public String toString() {
    return column.isEmpty() ? Names.fold(kind.name()).replace("track_", "") : column;
  }
}
