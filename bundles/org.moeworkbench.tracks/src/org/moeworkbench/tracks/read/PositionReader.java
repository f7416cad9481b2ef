package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.Earth;
import org.moeworkbench.tracks.geo.HeightDatum;
import org.moeworkbench.tracks.geo.MapProjection;

/**
 * Reads one file's positions: as x east, y north and z up, or as longitude, latitude and height.
 *
 * <p>Its columns are read as they stand, and its conversion then turns them into those, row by row.
 */
final class PositionReader {
  private final ColumnUnits units;
  private final ColumnRoles own;
  private final PositionSource source;
  private final Optional<PositionSource> twin;
  private final Unit held;
  private final ColumnReader.Use use;
  private final boolean needsHeight;
  private final List<ColumnReader> columns = new ArrayList<>();
  private Optional<Consumer<double[]>> conversion = Optional.empty();
  private String note = "";
  private HeightDatum datum = HeightDatum.UNSTATED;

  /**
   * @param twin the other file's source
   * @param held the unit of lengths in the recording
   */
  PositionReader(
      ColumnUnits units,
      PositionSource source,
      Optional<PositionSource> twin,
      Unit held,
      ColumnReader.Use use,
      boolean needsHeight) {
    this.units = units;
    this.source = source;
    this.twin = twin;
    this.held = held;
    this.use = use;
    this.needsHeight = needsHeight;
    own = units.own();
    switch (source.kind()) {
      case PLANAR -> readPlane();
      case BOX -> readBox();
      case GEODETIC -> readAngles();
      case EARTH_CENTRED -> readEarthCentred();
      case PROJECTED -> readProjected();
      default -> readPolar();
    }
  }

  /** Returns the readers of x, y, and then of z or of a box's size. */
  List<ColumnReader> columns() {
    return columns;
  }

  Optional<Consumer<double[]>> conversion() {
    return conversion;
  }

  PositionSource source() {
    return source;
  }

  /** Returns what the conversion does, in words; empty if there is none. */
  String note() {
    return note;
  }

  HeightDatum datum() {
    return datum;
  }

  private Optional<Pick> twin(int index) {
    return twin.filter(other -> other.kind() == source.kind())
        .map(other -> other.picks().get(index));
  }

  private ColumnReader length(String key, String role, int index) {
    return units.reader(key, role, source.picks().get(index), twin(index), held, use);
  }

  /** Columns that are named after the compass keep their meaning under any axes. */
  private boolean hasOwnDirections() {
    return source.picks().get(0).isNamed("east.*");
  }

  private void readPlane() {
    Axes axes = hasOwnDirections() ? Axes.ENU : own.axes();
    if (axes == Axes.CAMERA) {
      note = "camera axes, with x to the right, y down and z forward";
      columns.add(length(Recording.X, "x", 0));
      columns.add(units.reader(Recording.Y, "y", own.require(ColumnRole.Z), twin(0), held, use));
      columns.add(
          units
              .reader(
                  Recording.Z,
                  "z",
                  source.picks().get(1),
                  twin(1),
                  held,
                  needsHeight ? use : ColumnReader.Use.CHECK)
              .then(down -> -down));
      return;
    }
    int east = axes == Axes.NED ? 1 : 0;
    note = axes == Axes.NED ? "axes north, east and down" : "";
    columns.add(length(Recording.X, "x", east));
    columns.add(length(Recording.Y, "y", 1 - east));
    if (needsHeight) {
      readHeight();
    } else if (use == ColumnReader.Use.SCORED) {
      own.findUnambiguous(ColumnRole.Z)
          .filter(
              z ->
                  z.unit().equals(source.picks().get(0).unit())
                      && Arrays.stream(own.firstNumbers(z)).allMatch(Double::isFinite))
          .ifPresent(
              z ->
                  columns.add(
                      upward(
                          units.reader(
                              Recording.Z,
                              "z",
                              z,
                              Optional.empty(),
                              held,
                              ColumnReader.Use.CHECK))));
    }
  }

  private ColumnReader upward(ColumnReader reader) {
    boolean down =
        reader.pick().isNamed("down")
            || own.axes() == Axes.NED
                && own.find(ColumnRole.Z).equals(Optional.of(reader.pick()))
                && !reader.pick().isNamed("up");
    return down ? reader.then(depth -> -depth) : reader;
  }

  /** A z from the Earth's centre is no height. */
  private static Optional<Pick> height(ColumnRoles file, boolean onEarth) {
    boolean byHeight = file.isMapped(ColumnRole.HEIGHT) || onEarth && !file.isMapped(ColumnRole.Z);
    if (PositionSource.isEarthCentred(file)) {
      return file.find(ColumnRole.HEIGHT);
    }
    return byHeight
        ? file.find(ColumnRole.HEIGHT).or(() -> file.find(ColumnRole.Z))
        : file.find(ColumnRole.Z).or(() -> file.find(ColumnRole.HEIGHT));
  }

  static HeightDatum datumOf(ColumnRoles file, Pick pick) {
    HeightDatum named = HeightDatum.namedIn(pick.heading().text());
    return named == HeightDatum.UNSTATED ? file.formatted().datum() : named;
  }

  /**
   * Of several heights, one that has the other file's datum is taken. If both files have several,
   * the estimate follows the truth.
   */
  private void readHeight() {
    boolean onEarth = source.kind().isOnEarth();
    Pick usual =
        height(own, onEarth)
            .orElseGet(() -> own.require(onEarth ? ColumnRole.HEIGHT : ColumnRole.Z));
    Optional<Pick> others = height(units.other(), onEarth);
    HeightDatum wanted =
        twin.filter(other -> other.kind() == PositionSource.Kind.EARTH_CENTRED)
            .map(other -> HeightDatum.ELLIPSOID)
            .or(() -> others.map(pick -> datumOf(units.other(), pick)))
            .orElse(HeightDatum.UNSTATED);
    boolean follows =
        wanted != HeightDatum.UNSTATED
            && wanted != datumOf(own, usual)
            && !own.isMapped(ColumnRole.HEIGHT)
            && !own.isMapped(ColumnRole.Z)
            && !(own.side().equals("truth")
                && heightAbove(units.other(), datumOf(own, usual)).isPresent());
    Pick pick = follows ? heightAbove(own, wanted).orElse(usual) : usual;
    datum = !onEarth || own.isMapped(ColumnRole.HEIGHT) ? HeightDatum.UNSTATED : datumOf(own, pick);
    columns.add(upward(units.reader(Recording.Z, "z", pick, others, held, use)));
  }

  private static Optional<Pick> heightAbove(ColumnRoles file, HeightDatum wanted) {
    return IntStream.range(0, file.table().headings().size())
        .mapToObj(file::pick)
        .filter(
            pick ->
                ColumnRole.HEIGHT.rank(pick.heading()) >= 0
                    && wanted != HeightDatum.UNSTATED
                    && datumOf(file, pick) == wanted)
        .findFirst();
  }

  private void readAngles() {
    AngleColumns angles = new AngleColumns(units, use);
    columns.add(angles.reader(source, twin(0), false));
    columns.add(angles.reader(source, twin(1), true));
    if (needsHeight) {
      readHeight();
    }
  }

  private void readEarthCentred() {
    note = "Earth-centred (ECEF), turned into latitude and longitude";
    datum = HeightDatum.ELLIPSOID;
    columns.addAll(
        List.of(
            length(Recording.X, "x", 0), length(Recording.Y, "y", 1), length(Recording.Z, "z", 2)));
    // A receiver with no fix writes the centre itself, which gives NaN.
    conversion = Optional.of(Earth::toGeodetic);
  }

  private void readProjected() {
    MapProjection projection = MapProjection.named(own.options().placement().crs());
    note = projection + ", turned into latitude and longitude";
    if (projection.hasOlderDatum()) {
      units
          .warnings()
          .accept(
              Message.of(
                  own.table().name()
                      + ": the datum of "
                      + projection
                      + " is not WGS 84, and is turned into it only to some metres"));
    }
    int east = own.axes() == Axes.NED && !hasOwnDirections() ? 1 : 0;
    columns.add(
        units.reader(
            Recording.X, "x", source.picks().get(east), Optional.empty(), projection.unit(), use));
    columns.add(
        units.reader(
            Recording.Y,
            "y",
            source.picks().get(1 - east),
            Optional.empty(),
            projection.unit(),
            use));
    conversion = Optional.of(projection.toGeodetic());
    if (needsHeight) {
      readHeight();
    }
  }

  private void readBox() {
    InputException.require(
        !needsHeight,
        own.table().name()
            + ": a box has no height above the ground; score position, and not position3d");
    boolean byEdges =
        own.findUnambiguous(ColumnRole.RIGHT).equals(Optional.of(source.picks().get(2)));
    boolean centred =
        isCentre(source.picks().get(0)) && !own.isMapped(ColumnRole.LEFT)
            || own.isMapped(ColumnRole.X)
                && own.find(ColumnRole.X).equals(Optional.of(source.picks().get(0)));
    List<String> keys =
        List.of(Recording.X, Recording.Y, Recording.BOX_WIDTH, Recording.BOX_HEIGHT);
    List<String> roles =
        List.of(
            centred ? "x" : "left",
            centred ? "y" : "top",
            byEdges ? "right" : "width",
            byEdges ? "bottom" : "boxheight");
    IntStream.range(0, keys.size()).forEach(i -> columns.add(length(keys.get(i), roles.get(i), i)));
    note = "the position is the box's centre";
    conversion =
        Optional.of(
            box -> {
              for (int axis = 0; axis < 2; axis++) {
                box[axis + 2] -= byEdges ? box[axis] : 0;
                box[axis] += centred ? 0 * box[axis + 2] : box[axis + 2] / 2;
              }
            });
  }

  static boolean isCentre(Pick pick) {
    return pick.isNamed(".*cent.*|cx|xc");
  }

  /** With an angle of elevation, the range is a slant range. */
  private void readPolar() {
    columns.add(length(Recording.X, "range", 0));
    columns.add(
        units.reader(Recording.Y, "bearing", source.picks().get(1), twin(1), Unit.DEGREE, use));
    Optional<Pick> elevation =
        own.called("elevation", "el", "elev")
            .filter(
                pick -> own.unit(pick, units.warnings()).orElse(Unit.DEGREE).isLike(Unit.DEGREE));
    elevation.ifPresent(
        pick ->
            columns.add(
                units.reader(Recording.Z, "elevation", pick, Optional.empty(), Unit.DEGREE, use)));
    if (needsHeight && elevation.isEmpty()) {
      readHeight();
    }
    SensorPlace sensor =
        SensorPlace.at(
            own.options().placement().sensorAt(), source.kind().isOnEarth(), units.other(), held);
    note = "range and bearing from " + sensor;
    conversion = Optional.of(sensor.conversion(elevation.isPresent()));
  }
}
