package org.moeworkbench.tracks.geo;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** What a file's x, y and z mean. */
public enum Axes {
  /** Nobody has said. They are read as east, north and up. */
  UNSTATED,
  /** East, north and up; yaw runs counter-clockwise from east. */
  ENU,
  /** North, east and down; yaw runs clockwise from north. */
  NED,
  /** Right, down and forward. */
  CAMERA,
  /** From the Earth's centre. */
  ECEF;

  /** Returns the axes with a name such as {@code ned}. */
  public static Axes named(String name) {
    List<String> names = Stream.of(ENU, NED, CAMERA, ECEF).map(Axes::toString).toList();
    InputException.require(
        names.contains(Names.fold(name)),
        "unknown axes " + Names.quote(name) + Names.suggest(name, names));
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return Names.fold(name());
  }
}
