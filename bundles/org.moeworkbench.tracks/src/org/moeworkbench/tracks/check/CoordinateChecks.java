package org.moeworkbench.tracks.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;

/** Checks what kind of coordinates two files' positions are. */
public final class CoordinateChecks {
  /** In degrees this is 200 m. Few trials are as small as 2 mm. */
  private static final double TINY_SPAN = 0.002;

  /** In degrees a second, this is the speed of sound. */
  private static final double SLOW = 0.003;

  private static final int PATH_POINTS = 50;

  private final Draft truth;
  private final Draft estimate;

  /** Takes two files that have positions. They may be the same. */
  public CoordinateChecks(Draft truth, Draft estimate) {
    this.truth = truth;
    this.estimate = estimate;
  }

  private List<Draft> files() {
    return Stream.of(truth, estimate).distinct().filter(file -> !file.isEmpty()).toList();
  }

  private Draft otherThan(Draft file) {
    return file == truth ? estimate : truth;
  }

  /** A receiver writes 0, 0 until it has a fix. That is a place only if the trial comes near it. */
  public void dropRowsWithNoFix() {
    List<Draft> geodetic = files().stream().filter(Draft::isGeodetic).toList();
    double nearest =
        geodetic.stream()
            .flatMapToDouble(
                file ->
                    IntStream.range(0, file.recording().size()).mapToDouble(distanceFromZero(file)))
            .filter(distance -> distance > 0)
            .min()
            .orElse(0);
    for (Draft file : nearest > 0.5 ? geodetic : List.<Draft>of()) {
      IntToDoubleFunction distances = distanceFromZero(file);
      BitSet zeros = new BitSet();
      RowFaults faults = new RowFaults();
      IntStream.range(0, file.recording().size())
          .filter(row -> distances.applyAsDouble(row) == 0)
          .forEach(
              row -> {
                zeros.set(row);
                faults.add(file.recording().rows().lineNumbers().get(row));
              });
      faults.report(
          file.name(),
          "left out as a gap, since a latitude and longitude of 0, 0 is no fix",
          file::warn);
      if (!zeros.isEmpty()) {
        file.blankOut(zeros);
        file.note(Numbers.count(zeros.cardinality(), "row") + " with no fix");
      }
    }
  }

  private static IntToDoubleFunction distanceFromZero(Draft file) {
    DoubleColumn xs = file.column(Recording.X);
    DoubleColumn ys = file.column(Recording.Y);
    return row -> Math.abs(xs.get(row)) + Math.abs(ys.get(row));
  }

  private static boolean lacksUnit(Draft file) {
    return Stream.of(Recording.X, Recording.Y)
        .allMatch(key -> file.origin(key).filter(ColumnOrigin::isUnstated).isPresent());
  }

  private static String nameOf(Draft file, String key) {
    return file.origin(key).map(ColumnOrigin::name).orElse(key);
  }

  private static Fix[] mapping(Draft file, String east, String north, String unit) {
    return new Fix[] {
      file.map(east, nameOf(file, Recording.X) + unit),
      file.map(north, nameOf(file, Recording.Y) + unit)
    };
  }

  private static String names(Draft file) {
    return Names.quote(nameOf(file, Recording.X))
        + " and "
        + Names.quote(nameOf(file, Recording.Y));
  }

  /**
   * A GIS calls longitude and latitude X and Y. As metres they hardly move, and lie far from their
   * origin.
   */
  public void checkForDegrees() {
    if (truth.isEmpty()
        || truth.isGeodetic()
        || !files().stream().allMatch(CoordinateChecks::lacksUnit)
        || !hasManyDecimals(truth)) {
      return;
    }
    Extent east =
        files().stream()
            .map(file -> Extent.of(file, Recording.X))
            .reduce(Extent::with)
            .orElseThrow();
    Extent north =
        files().stream()
            .map(file -> Extent.of(file, Recording.Y))
            .reduce(Extent::with)
            .orElseThrow();
    double span = Math.hypot(east.width(), north.width());
    if (!east.isWithin(180)
        || !north.isWithin(90)
        || span == 0
        || Math.hypot(east.middle(), north.middle()) < Math.max(1, 30 * span)) {
      return;
    }
    String because =
        "as metres the whole run would span " + Numbers.rounded(1000 * span, 2) + " mm";
    if (span < TINY_SPAN && travels(truth)) {
      Stream.of(truth, estimate)
          .distinct()
          .forEach(
              file -> {
                Fix[] asMetres = mapping(file, "x", "y", " [m]");
                file.makeGeodetic();
                file.settle(
                    names(file) + " are taken as longitude and latitude in degrees",
                    because,
                    asMetres);
              });
    } else if (span < TINY_SPAN
        || span < 1
            && span
                < SLOW
                    * Times.seconds(truth.recording().lastTime() - truth.recording().firstTime())) {
      files()
          .forEach(
              file ->
                  file.doubt(
                      Message.of(
                              names(file)
                                  + " are read as metres, but may be longitude and latitude in"
                                  + " degrees: "
                                  + because)
                          .fixedBy(
                              "if they are metres, put [m] in their headings; if not",
                              mapping(file, "lon", "lat", ""))));
    }
  }

  private boolean hasManyDecimals(Draft file) {
    return Stream.of(file, otherThan(file))
        .anyMatch(
            each ->
                Stream.of(Recording.X, Recording.Y)
                    .anyMatch(
                        key ->
                            each.column(key)
                                .first(Math.min(20, each.recording().size()))
                                .anyMatch(
                                    value -> Math.abs(Math.IEEEremainder(value, 1e-4)) > 1e-9)));
  }

  /** Noise about one point has a path many times as long as its span. */
  private static boolean travels(Draft file) {
    IntColumn order = file.recording().byTrack();
    int count = file.recording().start(1);
    int stride = 1 + count / PATH_POINTS;
    DoubleColumn xs = file.column(Recording.X);
    DoubleColumn ys = file.column(Recording.Y);
    double path = 0;
    double farthest = 0;
    for (int at = stride; at < count; at += stride) {
      path +=
          Math.hypot(
              xs.get(order.get(at)) - xs.get(order.get(at - stride)),
              ys.get(order.get(at)) - ys.get(order.get(at - stride)));
      farthest =
          Math.max(
              farthest,
              Math.hypot(
                  xs.get(order.get(at)) - xs.get(order.get(0)),
                  ys.get(order.get(at)) - ys.get(order.get(0))));
    }
    return count >= 5 && farthest > 0 && path < 2 * farthest;
  }

  /** Checks a latitude and longitude for radians, and for being swapped. */
  public void checkAngles() {
    for (Draft file : files().stream().filter(Draft::isGeodetic).toList()) {
      Extent east = Extent.of(file, Recording.X);
      Extent north = Extent.of(file, Recording.Y);
      Draft other = otherThan(file);
      if (lacksUnit(file)
          && east.isWithin(Math.PI)
          && north.isWithin(Math.PI / 2)
          && Math.hypot(east.width(), north.width()) < 0.02
          && Math.hypot(east.middle(), north.middle()) > 0.05) {
        if (isNear(other, Math.toDegrees(east.middle()), Math.toDegrees(north.middle()))) {
          Stream.of(Recording.X, Recording.Y)
              .forEach(key -> file.rescale(key, Math::toDegrees, "rad"));
          file.settle(
              names(file) + " are taken as radians",
              "then they lie where " + other.name() + " does",
              mapping(file, "lon", "lat", " [deg]"));
        } else if (other.isEmpty()
            || !isNear(other, east.middle(), north.middle())
            || lacksUnit(other)) {
          file.doubt(
              Message.of(
                      names(file)
                          + " are read as degrees, but may be radians: they lie within ±π and ±π/2,"
                          + " and barely move")
                  .fixedBy(
                      "if they are degrees, put [deg] in their headings; if not",
                      mapping(file, "lon", "lat", " [rad]")));
        }
      } else if (file == estimate
          && !isNear(truth, east.middle(), north.middle())
          && isNear(truth, north.middle(), east.middle())) {
        file.doubt(
            Message.of(
                    "its latitude and longitude, or the truth's, seem to be swapped: only then do"
                        + " the two lie in one place")
                .fixedBy("if it is this file's", mapping(file, "lat", "lon", "")));
      }
    }
  }

  private static boolean isNear(Draft file, double longitude, double latitude) {
    Extent east = Extent.of(file, Recording.X);
    Extent north = Extent.of(file, Recording.Y);
    return Math.abs(Math.IEEEremainder(longitude - east.middle(), 360)) < 1 + east.width() / 2
        && Math.abs(latitude - north.middle()) < 1 + north.width() / 2;
  }

  /**
   * A camera's z points forward, and the horizontal position leaves z out. Call it for a file whose
   * axes nobody stated.
   */
  public static void checkForCameraAxes(Draft file) {
    if (file.isGeodetic() || !file.has(Recording.Z) || file.recording().size() < 5) {
      return;
    }
    double alongZ = Extent.of(file, Recording.Z).width();
    if (alongZ > 3 * Extent.of(file, Recording.Y).width()
        && alongZ > 0.3 * Extent.of(file, Recording.X).width()) {
      file.doubt(
          Message.of(
                  "it moves along z far more than along y, as in a camera's axes, and the"
                      + " horizontal position leaves z out")
              .fixedBy("to say what its axes are", Fix.set("axes", "camera", "enu")));
    }
  }
}
