package org.moeworkbench.tracks.read;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.geo.Axes;

/** Chooses the columns of a file's speed and of its directions. */
record MotionColumns(ColumnUnits units) {
  private static final String[] COURSES = {"course", "cog", "courseoverground", "crs"};
  private static final String[] BOWS = {"heading", "hdg", "trueheading"};

  ColumnReader speed() {
    ColumnRoles own = units.own();
    Optional<Pick> twin = speedPick(units.other());
    if (own.has(ColumnRole.SPEED) || !hasVelocity()) {
      return units.reader(
          Recording.SPEED,
          "speed",
          own.require(ColumnRole.SPEED),
          twin,
          Unit.SPEED,
          ColumnReader.Use.SCORED);
    }
    return ofVelocity(Recording.SPEED, twin, Math::hypot, ColumnReader.Use.SCORED);
  }

  static Optional<Pick> speedPick(ColumnRoles file) {
    return file.find(ColumnRole.SPEED).or(() -> file.find(ColumnRole.VX));
  }

  /** A file that has both a heading and a course gives the one that the other file has. */
  static Optional<Pick> headingPick(ColumnRoles file, ColumnRoles other) {
    boolean otherHasCourse =
        other
            .find(ColumnRole.HEADING)
            .filter(pick -> pick.isNamed(String.join("|", COURSES)))
            .isPresent();
    return file.isMapped(ColumnRole.YAW)
        ? Optional.empty()
        : otherHasCourse && !file.isStated(ColumnRole.HEADING)
            ? file.called(COURSES).or(() -> file.find(ColumnRole.HEADING))
            : file.find(ColumnRole.HEADING);
  }

  ColumnReader heading() {
    ColumnRoles own = units.own();
    ColumnReader.Use use = ColumnReader.Use.SCORED;
    return headingPick(own, units.other())
        .map(
            pick ->
                units.reader(
                    Recording.HEADING,
                    "heading",
                    pick,
                    headingPick(units.other(), own),
                    Unit.DEGREE,
                    use))
        .or(() -> own.isMapped(ColumnRole.YAW) ? yaw(Recording.HEADING, use) : Optional.empty())
        .or(() -> courseOfVelocity(Recording.HEADING, use))
        .or(() -> yaw(Recording.HEADING, use))
        .orElseGet(
            () ->
                units.reader(
                    Recording.HEADING,
                    "heading",
                    own.require(ColumnRole.HEADING),
                    Optional.empty(),
                    Unit.DEGREE,
                    use));
  }

  /** Returns the reader of the direction of travel; nothing if the positions must show it. */
  Optional<ColumnReader> course() {
    ColumnRoles own = units.own();
    return own.isStated(ColumnRole.HEADING)
        ? direction(Recording.COURSE, own.find(ColumnRole.HEADING))
        : direction(Recording.COURSE, own.called(COURSES).or(() -> own.find(ColumnRole.HEADING)))
            .or(() -> courseOfVelocity(Recording.COURSE, ColumnReader.Use.SUPPORT));
  }

  /**
   * Returns the reader of the direction in which the body points, or failing that of its course.
   */
  Optional<ColumnReader> bow() {
    ColumnRoles own = units.own();
    return own.isStated(ColumnRole.HEADING)
        ? direction(Recording.BOW, own.find(ColumnRole.HEADING))
        : direction(
                Recording.BOW,
                own.called(BOWS)
                    .filter(
                        pick ->
                            own.firstCells(pick.index()).stream()
                                .anyMatch(cell -> !cell.isEmpty())))
            .or(() -> yaw(Recording.BOW, ColumnReader.Use.SUPPORT))
            .or(() -> direction(Recording.BOW, own.find(ColumnRole.HEADING)))
            .or(() -> courseOfVelocity(Recording.BOW, ColumnReader.Use.SUPPORT));
  }

  private Optional<ColumnReader> direction(String key, Optional<Pick> column) {
    return column.map(
        pick ->
            units.reader(
                key, "heading", pick, Optional.empty(), Unit.DEGREE, ColumnReader.Use.SUPPORT));
  }

  private Optional<ColumnReader> yaw(String key, ColumnReader.Use use) {
    ColumnRoles own = units.own();
    return own.find(ColumnRole.YAW)
        .map(
            pick -> {
              if (own.axes() != Axes.ENU && own.axes() != Axes.NED) {
                throw InputException.of(
                    Message.of(
                            own.place(pick)
                                + ": a yaw runs counter-clockwise from east in some files (enu),"
                                + " and clockwise from north in others (ned)")
                        .fixedBy(
                            "to say which",
                            Fix.set("axes", own.side() + "=enu", own.side() + "=ned")));
              }
              ColumnReader reader =
                  units.reader(key, "yaw", pick, Optional.empty(), Unit.DEGREE, use);
              return own.axes() == Axes.ENU ? reader.then(yaw -> 90 - yaw) : reader;
            });
  }

  /** A velocity along the Earth's or a camera's axes has no east and north. */
  boolean hasVelocity() {
    ColumnRoles own = units.own();
    return own.has(ColumnRole.VX, ColumnRole.VY)
        && (isByCompass()
            || own.isMapped(ColumnRole.VX)
            || own.axes() != Axes.CAMERA && !PositionSource.isEarthCentred(own));
  }

  private boolean isByCompass() {
    return units.own().require(ColumnRole.VX).isNamed("ve|vele|.*east.*");
  }

  private Optional<ColumnReader> courseOfVelocity(String key, ColumnReader.Use use) {
    return hasVelocity()
        ? Optional.of(
            ofVelocity(
                key,
                Optional.empty(),
                (east, north) ->
                    east == 0 && north == 0 ? Double.NaN : Math.toDegrees(Math.atan2(east, north)),
                use))
        : Optional.empty();
  }

  private ColumnReader ofVelocity(
      String key, Optional<Pick> twin, DoubleBinaryOperator ofEastAndNorth, ColumnReader.Use use) {
    ColumnRoles own = units.own();
    boolean northFirst = own.axes() == Axes.NED && !isByCompass();
    ColumnReader east =
        units.reader(
            key,
            key,
            own.require(northFirst ? ColumnRole.VY : ColumnRole.VX),
            twin,
            Unit.SPEED,
            use);
    ColumnReader north =
        units.reader(
            key,
            key,
            own.require(northFirst ? ColumnRole.VX : ColumnRole.VY),
            twin,
            Unit.SPEED,
            use);
    return new ColumnReader(
        key,
        key,
        List.of(east.pick(), north.pick()),
        "",
        (row, numbers) ->
            ofEastAndNorth.applyAsDouble(
                east.value().of(row, numbers), north.value().of(row, numbers)),
        use);
  }
}
