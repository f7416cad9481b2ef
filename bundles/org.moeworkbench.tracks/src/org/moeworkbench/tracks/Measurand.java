package org.moeworkbench.tracks;

import java.util.List;
import org.moeworkbench.math.text.Names;

/**
 * Something whose error is measured between a track and its target.
 *
 * @param column the column's name, for the kinds that have one
 */
public record Measurand(Kind kind, String column) {
  /** The horizontal position. */
  public static final Measurand POSITION = new Measurand(Kind.POSITION, "");

  /** The kinds, each with its number of components. */
  public enum Kind {
    POSITION(2),
    POSITION3D(3),
    SPEED(1),
    HEADING(1),
    IDENTITY(0),
    COLUMN(1),
    ANGLE_COLUMN(1);

    private final int size;

    Kind(int size) {
      this.size = size;
    }
  }

  /** Returns the number of the error's components. */
  public int size() {
    return kind.size;
  }

  /** Returns the names of the components of an error of some size. */
  public static List<String> axes(int size) {
    return size == 1 ? List.of() : List.of("x", "y", "z").subList(0, size);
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
            : isPosition() ? Recording.X : "column " + column;
  }

  /** Returns the name of the column with the reference's standard deviation on one axis. */
  public String deviationKey(int axis) {
    return "sd " + kind + column + axis;
  }

  @Override
  public String toString() {
    return column.isEmpty() ? Names.fold(kind.name()) : column;
  }
}
