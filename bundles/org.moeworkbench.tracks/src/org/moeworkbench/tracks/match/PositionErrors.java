package org.moeworkbench.tracks.match;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.LongColumn;

/**
 * Position errors between reports and interpolated truth, on a plane or on the WGS 84 ellipsoid.
 */
final class PositionErrors {
  /**
   * A sphere on which no distance is longer than on the ellipsoid: its least radius of curvature.
   */
  private static final double RADIUS = 6_335_439;

  private final InterpolatedTruth truth;
  private final boolean geodetic;
  private final boolean spatial;
  private final LongColumn times;
  private final DoubleColumn xs;
  private final DoubleColumn ys;
  private final DoubleColumn zs;
  private final DoubleColumn trueXs;
  private final DoubleColumn trueYs;
  private final DoubleColumn trueZs;
  private final double[] error = new double[2];

  PositionErrors(InterpolatedTruth truth, Recording estimate, boolean spatial) {
    this.truth = truth;
    this.spatial = spatial;
    geodetic = estimate.nature().geodetic();
    times = estimate.rows().times();
    xs = estimate.rows().column(Recording.X);
    ys = estimate.rows().column(Recording.Y);
    zs = estimate.rows().column(Recording.Z);
    trueXs = truth.recording().rows().column(Recording.X);
    trueYs = truth.recording().rows().column(Recording.Y);
    trueZs = truth.recording().rows().column(Recording.Z);
  }

  /** Returns a report's error east and north of a target, in an array that is used again. */
  double[] horizontal(int row, int target, int at) {
    double x = trueX(target, at, times.get(row));
    double y = trueY(target, at, times.get(row));
    if (geodetic) {
      GeodesicData line =
          Geodesic.WGS84.Inverse(
              y, x, ys.get(row), xs.get(row), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
      error[0] = line.s12 * Math.sin(Math.toRadians(line.azi1));
      error[1] = line.s12 * Math.cos(Math.toRadians(line.azi1));
    } else {
      error[0] = xs.get(row) - x;
      error[1] = ys.get(row) - y;
    }
    return error;
  }

  double vertical(int row, int target, int at) {
    return zs.get(row)
        - truth.value(trueZs, InterpolatedTruth.Between.LINE, target, at, times.get(row));
  }

  /** Returns the squared distance by which tracks are paired. An unknown height counts as right. */
  double squaredDistance(int row, int target, int at) {
    double[] flat = horizontal(row, target, at);
    double up = spatial ? vertical(row, target, at) : 0;
    return flat[0] * flat[0] + flat[1] * flat[1] + (Double.isNaN(up) ? 0 : up * up);
  }

  private double trueX(int target, int at, long time) {
    return truth.value(
        trueXs,
        geodetic ? InterpolatedTruth.Between.SHORT_ARC : InterpolatedTruth.Between.LINE,
        target,
        at,
        time);
  }

  private double trueY(int target, int at, long time) {
    return truth.value(trueYs, InterpolatedTruth.Between.LINE, target, at, time);
  }

  /** Puts a report on a map on which no distance is longer than the true one. */
  void mapReport(int row, double[] point) {
    map(xs.get(row), ys.get(row), point);
  }

  void mapTarget(int target, int at, long time, double[] point) {
    map(trueX(target, at, time), trueY(target, at, time), point);
  }

  /** Maps the truth's row at a place in its track order. */
  void mapTruthRow(int at, double[] point) {
    int row = truth.recording().byTrack().get(at);
    map(trueXs.get(row), trueYs.get(row), point);
  }

  /** For latitude and longitude the map is orthographic, about the truth's first position. */
  private void map(double x, double y, double[] point) {
    if (geodetic) {
      double latitude = Math.toRadians(y);
      double centre = Math.toRadians(trueYs.get(0));
      double east = Math.toRadians(x - trueXs.get(0));
      point[0] = RADIUS * Math.cos(latitude) * Math.sin(east);
      point[1] =
          RADIUS
              * (Math.cos(centre) * Math.sin(latitude)
                  - Math.sin(centre) * Math.cos(latitude) * Math.cos(east));
    } else {
      point[0] = x;
      point[1] = y;
    }
  }
}
