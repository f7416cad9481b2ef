package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.tracks.format.ColumnRole;
import org.moeworkbench.tracks.geo.Axes;
import org.moeworkbench.tracks.geo.Earth;
import org.moeworkbench.tracks.geo.MapProjection;

/**
 * One way in which a file gives positions.
 *
 * @param picks the columns, in the order that the kind names
 * @param isStated whether the user asked for it
 */
record PositionSource(Kind kind, List<Pick> picks, boolean isStated) {
  /** How far above or below the ellipsoid a trial may be. */
  private static final double HIGHEST = 30_000;

  private static final double LOWEST = -12_000;

  enum Kind {
    /** X and y. */
    PLANAR,
    /** Left, top, and width and height or right and bottom. */
    BOX,
    /** Range and bearing, from a place on a plane. */
    POLAR,
    /** Longitude and latitude, which may be one column. */
    GEODETIC,
    /** X, y and z from the Earth's centre. */
    EARTH_CENTRED,
    /** Easting and northing of a map projection. */
    PROJECTED,
    /** Range and bearing, from a place on the Earth. */
    POLAR_ON_EARTH;

    boolean isOnEarth() {
      return compareTo(GEODETIC) >= 0;
    }
  }

  /** The two files' sources. */
  record Pair(PositionSource truth, PositionSource estimate) {
    /**
     * Lower is better: what the user asked for, then like with like, then each file's own order.
     */
    private double cost(List<PositionSource> ofTruth, List<PositionSource> ofEstimate) {
      return (truth.isStated ? -100 : 0)
          + (estimate.isStated ? -100 : 0)
          + (truth.kind == estimate.kind ? 0 : 2.5)
          + ofTruth.indexOf(truth)
          + ofEstimate.indexOf(estimate)
          + (truth.kind.isOnEarth() ? 0 : 0.1);
    }
  }

  /** Returns the best two sources that can be compared, if the files have such. */
  static Optional<Pair> agree(ColumnRoles truth, ColumnRoles estimate) {
    List<PositionSource> ofTruth = offered(truth, estimate);
    List<PositionSource> ofEstimate = offered(estimate, truth);
    return ofTruth.stream()
        .flatMap(
            a ->
                ofEstimate.stream()
                    .filter(b -> a.kind.isOnEarth() == b.kind.isOnEarth())
                    .map(b -> new Pair(a, b)))
        .min(Comparator.comparingDouble(pair -> pair.cost(ofTruth, ofEstimate)));
  }

  /** Returns the ways in which a file gives positions, the likeliest first. */
  static List<PositionSource> offered(ColumnRoles file, ColumnRoles other) {
    List<PositionSource> sources = new ArrayList<>();
    geodetic(file).ifPresent(sources::add);
    cartesian(file, other)
        .ifPresent(
            source ->
                sources.add(
                    source.kind == Kind.PLANAR
                            && !PositionReader.isCentre(source.picks.get(0))
                            && file.formatted().leadingPosition().isEmpty()
                        ? 0
                        : sources.size(),
                    source));
    box(file)
        .ifPresent(
            source ->
                sources.add(
                    file.formatted().leadingPosition().isPresent() ? 0 : sources.size(), source));
    boolean located = !file.options().placement().sensorAt().isEmpty();
    of(Kind.POLAR, file, ColumnRole.RANGE, ColumnRole.BEARING)
        .filter(
            polar ->
                located
                    || sources.isEmpty()
                        && of(Kind.POLAR, other, ColumnRole.RANGE, ColumnRole.BEARING).isPresent()
                        && !other.has(ColumnRole.X)
                        && !other.has(ColumnRole.LAT))
        .ifPresent(
            polar -> {
              sources.add(polar);
              if (located) {
                sources.add(new PositionSource(Kind.POLAR_ON_EARTH, polar.picks, polar.isStated));
              }
            });
    return sources;
  }

  /** Returns whether a file's x, y and z are from the Earth's centre. */
  static boolean isEarthCentred(ColumnRoles file) {
    return cartesian(file, file).filter(source -> source.kind == Kind.EARTH_CENTRED).isPresent();
  }

  private static Optional<PositionSource> of(Kind kind, ColumnRoles file, ColumnRole... roles) {
    List<Pick> picks =
        Stream.of(roles)
            .flatMap(
                role ->
                    (kind == Kind.PLANAR || kind == Kind.GEODETIC
                            ? file.find(role)
                            : file.findUnambiguous(role))
                        .stream())
            .toList();
    return picks.size() < roles.length
        ? Optional.empty()
        : Optional.of(new PositionSource(kind, picks, Stream.of(roles).anyMatch(file::isMapped)));
  }

  private static Optional<PositionSource> geodetic(ColumnRoles file) {
    Optional<PositionSource> inOneCell =
        file.findUnambiguous(ColumnRole.POSITION)
            .filter(
                pick ->
                    file.isMapped(ColumnRole.POSITION)
                        || file.firstCells(pick.index()).stream()
                            .filter(cell -> !cell.isEmpty())
                            .limit(1)
                            .anyMatch(PositionCell::isPosition))
            .map(
                pick ->
                    new PositionSource(
                        Kind.GEODETIC, List.of(pick, pick), file.isMapped(ColumnRole.POSITION)));
    return inOneCell
        .filter(PositionSource::isStated)
        .or(() -> of(Kind.GEODETIC, file, ColumnRole.LON, ColumnRole.LAT))
        .or(() -> inOneCell);
  }

  /**
   * Returns a file's boxes. Beside a width and a height, x and y will do for the corner or the
   * centre.
   */
  static Optional<PositionSource> anyBox(ColumnRoles file) {
    return box(file)
        .or(
            () ->
                of(
                    Kind.BOX,
                    file,
                    ColumnRole.X,
                    ColumnRole.Y,
                    ColumnRole.WIDTH,
                    ColumnRole.BOXHEIGHT));
  }

  private static Optional<PositionSource> box(ColumnRoles file) {
    return of(
            Kind.BOX, file, ColumnRole.LEFT, ColumnRole.TOP, ColumnRole.WIDTH, ColumnRole.BOXHEIGHT)
        .or(
            () ->
                of(
                    Kind.BOX,
                    file,
                    ColumnRole.LEFT,
                    ColumnRole.TOP,
                    ColumnRole.RIGHT,
                    ColumnRole.BOTTOM));
  }

  private static Optional<PositionSource> cartesian(ColumnRoles file, ColumnRoles other) {
    PositionSource plane = of(Kind.PLANAR, file, ColumnRole.X, ColumnRole.Y).orElse(null);
    if (plane == null) {
      return Optional.empty();
    }
    String crs = file.options().placement().crs();
    boolean stated =
        file.axes() == Axes.ECEF || !crs.isEmpty() && MapProjection.named(crs).isEarthCentred();
    if (stated
        || crs.isEmpty()
            && file.axes() == Axes.UNSTATED
            && (plane.picks.get(0).isNamed(".*ecef.*") && file.has(ColumnRole.Z)
                || liesOnEarth(file, other, plane))) {
      return Optional.of(
          new PositionSource(
              Kind.EARTH_CENTRED,
              List.of(plane.picks.get(0), plane.picks.get(1), file.require(ColumnRole.Z)),
              stated || plane.isStated));
    }
    if (!crs.isEmpty()) {
      return Optional.of(new PositionSource(Kind.PROJECTED, plane.picks, true));
    }
    boolean inDegrees =
        plane.picks.stream().allMatch(pick -> pick.unit().matches("(?i)deg.*|°"))
            || plane.picks.stream().allMatch(pick -> pick.unit().isEmpty())
                && !other.has(ColumnRole.X)
                && !file.has(ColumnRole.LAT)
                && isNear(other, first(file, plane.picks));
    return Optional.of(inDegrees ? new PositionSource(Kind.GEODETIC, plane.picks, false) : plane);
  }

  /** Returns the first row's numbers that are not all 0; NaN if there is no such row. */
  static double[] first(ColumnRoles file, List<Pick> picks) {
    double[][] columns = picks.stream().map(file::firstNumbers).toArray(double[][]::new);
    return IntStream.range(0, columns[0].length)
        .mapToObj(row -> Stream.of(columns).mapToDouble(column -> column[row]).toArray())
        .filter(point -> Arrays.stream(point).map(Math::abs).sum() > 0)
        .findFirst()
        .orElseGet(() -> picks.stream().mapToDouble(pick -> Double.NaN).toArray());
  }

  /**
   * Returns the first longitude and latitude that a file gives in plain degrees; NaN if it gives
   * none.
   */
  static double[] firstPlace(ColumnRoles file) {
    return of(Kind.GEODETIC, file, ColumnRole.LON, ColumnRole.LAT)
        .map(source -> first(file, source.picks))
        .orElse(new double[] {Double.NaN, Double.NaN});
  }

  private static boolean isNear(ColumnRoles file, double[] place) {
    double[] own = firstPlace(file);
    return Math.hypot(own[0] - place[0], own[1] - place[1]) < 0.5 && Math.hypot(own[0], own[1]) > 1;
  }

  /**
   * A map's northing of about 6,370 km with a small height also lies on the surface, at the
   * equator. There a latitude must confirm it.
   */
  private static boolean liesOnEarth(ColumnRoles file, ColumnRoles other, PositionSource plane) {
    Pick z = file.findUnambiguous(ColumnRole.Z).orElse(null);
    if (z == null || !plane.picks.get(0).unit().matches("(?i)|m|met(re|er)s?")) {
      return false;
    }
    double[] point = first(file, List.of(plane.picks.get(0), plane.picks.get(1), z));
    boolean offEquator = Math.abs(point[2]) > HIGHEST;
    Earth.toGeodetic(point);
    return point[2] > LOWEST
        && point[2] < HIGHEST
        && (offEquator || isNear(other, point) || isNear(file, point));
  }
}
