package org.moeworkbench.tracks.adjust;

import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** Makes of a truth as it was read the one that a system is set against. */
public final class TruthAdjuster {
  private static final int WIDEST_STEP = 25;

  private TruthAdjuster() {}

  /** Makes surveyed points stand from one time to another. */
  public static Recording standing(
      Recording points, long first, long last, Recording.Nature estimate) {
    Rows surveyed = points.rows();
    Rows rows = new Rows(surveyed.keys(), 2 * surveyed.size());
    for (long time : last - first > Times.SAME ? List.of(first, last) : List.of(first)) {
      IntStream.range(0, surveyed.size())
          .forEach(
              row ->
                  rows.add(
                      time,
                      surveyed.tracks().get(row),
                      surveyed.lineNumbers().get(row),
                      surveyed.keys().stream()
                          .mapToDouble(key -> surveyed.column(key).get(row))
                          .toArray()));
    }
    return new Recording(
        new Recording.Nature(
            points.nature().name(),
            points.nature().geodetic(),
            estimate.dated(),
            estimate.numbered(),
            Recording.Coverage.STANDING),
        rows,
        points.ids(),
        points.classes());
  }

  /**
   * Gives every row a direction under a key: its own, or else that of its motion, or else that of
   * the nearest row before or after it.
   */
  public static Recording withDirection(Recording truth, String key) {
    IntColumn order = truth.byTrack();
    DoubleColumn directions = new DoubleColumn(truth.size());
    DoubleColumn stated = truth.rows().column(key);
    for (int track = 0; track < truth.ids().size(); track++) {
      int first = truth.start(track);
      int end = truth.start(track + 1);
      double latest = Double.NaN;
      for (int at = first; at < end; at++) {
        double own =
            stated.length() > 0 && !Double.isNaN(stated.get(order.get(at)))
                ? stated.get(order.get(at))
                : courseOfMotion(truth, first, at, end);
        latest = Double.isNaN(own) ? latest : own;
        directions.set(order.get(at), latest);
      }
      InputException.require(
          first == end || !Double.isNaN(latest),
          truth.nature().name()
              + ": the target "
              + Names.quote(truth.ids().get(track))
              + " has no heading and never moves, so it has no forward direction; add a column"
              + " heading");
      for (int at = end - 2; at >= first; at--) {
        directions.set(
            order.get(at),
            Double.isNaN(directions.get(order.get(at)))
                ? directions.get(order.get(at + 1))
                : directions.get(order.get(at)));
      }
    }
    return truth.with(truth.rows().with(key, directions));
  }

  /** A step of half a second keeps most of the positions' noise out of the course. */
  private static double courseOfMotion(Recording truth, int first, int at, int end) {
    IntColumn order = truth.byTrack();
    LongColumn times = truth.rows().times();
    int reach = 1;
    while (reach < WIDEST_STEP
        && at - reach > first
        && at + reach + 1 < end
        && times.get(order.get(at + reach)) - times.get(order.get(at - reach)) < Times.SECOND / 2) {
      reach++;
    }
    double[] step =
        truth.step(
            order.get(Math.max(first, at - reach)), order.get(Math.min(end - 1, at + reach)));
    return step[0] == 0 && step[1] == 0 ? Double.NaN : Math.toDegrees(Math.atan2(step[0], step[1]));
  }

  /** Moves the truth to the point at which the system sits. The body is taken to be level. */
  public static Recording atLeverArm(Recording reference, List<Double> arm) {
    double forward = arm.get(0);
    double right = arm.get(1);
    double up = arm.size() > 2 ? arm.get(2) : 0;
    Rows rows = reference.rows();
    DoubleColumn xs = DoubleColumn.of(rows.size(), rows.column(Recording.X)::get);
    DoubleColumn ys = DoubleColumn.of(rows.size(), rows.column(Recording.Y)::get);
    double reach = Math.hypot(forward, right);
    DoubleColumn bows =
        reach == 0
            ? new DoubleColumn(0)
            : withDirection(reference, Recording.BOW).rows().column(Recording.BOW);
    for (int row = 0; row < bows.length(); row++) {
      double azimuth = bows.get(row) + Math.toDegrees(Math.atan2(right, forward));
      if (reference.nature().geodetic()) {
        GeodesicData end = Geodesic.WGS84.Direct(ys.get(row), xs.get(row), azimuth, reach);
        xs.set(row, end.lon2);
        ys.set(row, end.lat2);
      } else {
        xs.set(row, xs.get(row) + reach * Math.sin(Math.toRadians(azimuth)));
        ys.set(row, ys.get(row) + reach * Math.cos(Math.toRadians(azimuth)));
      }
    }
    Rows moved = rows.with(Recording.X, xs).with(Recording.Y, ys);
    DoubleColumn zs = rows.column(Recording.Z);
    return reference.with(
        rows.has(Recording.Z)
            ? moved.with(Recording.Z, DoubleColumn.of(rows.size(), row -> zs.get(row) + up))
            : moved);
  }
}
