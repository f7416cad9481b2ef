package org.moeworkbench.tracks.adjust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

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
                      surveyed.tracks()[row],
                      surveyed.lines()[row],
                      surveyed.keys().stream()
                          .mapToDouble(key -> surveyed.column(key)[row])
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
    int[] order = truth.byTrack();
    double[] directions = new double[truth.size()];
    double[] stated = truth.rows().column(key);
    for (int track = 0; track < truth.ids().size(); track++) {
      int first = truth.start(track);
      int end = truth.start(track + 1);
      double latest = Double.NaN;
      for (int at = first; at < end; at++) {
        double own =
            stated.length > 0 && !Double.isNaN(stated[order[at]])
                ? stated[order[at]]
                : courseOfMotion(truth, first, at, end);
        latest = Double.isNaN(own) ? latest : own;
        directions[order[at]] = latest;
      }
      InputException.require(
          first == end || !Double.isNaN(latest),
          truth.nature().name()
              + ": the target "
              + Names.quote(truth.ids().get(track))
              + " has no heading and never moves, so it has no forward direction; add a column"
              + " heading");
      for (int at = end - 2; at >= first; at--) {
        directions[order[at]] =
            Double.isNaN(directions[order[at]]) ? directions[order[at + 1]] : directions[order[at]];
      }
    }
    return truth.with(truth.rows().with(key, directions));
  }

  /** A step of half a second keeps most of the positions' noise out of the course. */
  private static double courseOfMotion(Recording truth, int first, int at, int end) {
    int[] order = truth.byTrack();
    long[] times = truth.rows().times();
    int reach = 1;
    while (reach < WIDEST_STEP
        && at - reach > first
        && at + reach + 1 < end
        && times[order[at + reach]] - times[order[at - reach]] < Times.SECOND / 2) {
      reach++;
    }
    double[] step =
        truth.step(order[Math.max(first, at - reach)], order[Math.min(end - 1, at + reach)]);
    return step[0] == 0 && step[1] == 0 ? Double.NaN : Math.toDegrees(Math.atan2(step[0], step[1]));
  }

  /** Moves the truth to the point at which the system sits. The body is taken to be level. */
  public static Recording atLeverArm(Recording reference, List<Double> arm) {
    double forward = arm.get(0);
    double right = arm.get(1);
    double up = arm.size() > 2 ? arm.get(2) : 0;
    Rows rows = reference.rows();
    double[] xs = Arrays.copyOf(rows.column(Recording.X), rows.size());
    double[] ys = Arrays.copyOf(rows.column(Recording.Y), rows.size());
    double reach = Math.hypot(forward, right);
    double[] bows =
        reach == 0
            ? new double[0]
            : withDirection(reference, Recording.BOW).rows().column(Recording.BOW);
    for (int row = 0; row < bows.length; row++) {
      double azimuth = bows[row] + Math.toDegrees(Math.atan2(right, forward));
      if (reference.nature().geodetic()) {
        GeodesicData end = Geodesic.WGS84.Direct(ys[row], xs[row], azimuth, reach);
        xs[row] = end.lon2;
        ys[row] = end.lat2;
      } else {
        xs[row] += reach * Math.sin(Math.toRadians(azimuth));
        ys[row] += reach * Math.cos(Math.toRadians(azimuth));
      }
    }
    Rows moved = rows.with(Recording.X, xs).with(Recording.Y, ys);
    return reference.with(
        rows.has(Recording.Z)
            ? moved.with(
                Recording.Z, Arrays.stream(rows.column(Recording.Z)).map(z -> z + up).toArray())
            : moved);
  }
}
