package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;

/**
 * Lays recordings out on a plan. Latitude and longitude become metres from the truth's first place.
 */
public record PlanProjection(Recording truth) {
  private static final int MOST_TARGETS = 200;
  private static final int LEAST_POINTS = 20;
  private static final double METRES_IN_A_DEGREE = 111_195;

  /** Returns the targets' paths, with the given name for each. */
  public List<PlanView.Points> paths(IntFunction<String> name) {
    int targets = Math.min(MOST_TARGETS, truth.ids().size());
    return IntStream.range(0, targets)
        .mapToObj(
            target ->
                points(
                    name.apply(target),
                    truth,
                    truth.start(target),
                    truth.start(target + 1),
                    Math.max(LEAST_POINTS, PlanView.MOST_POINTS / targets)))
        .toList();
  }

  /** Returns a system's reports. */
  public PlanView.Points reports(Recording estimate) {
    return points("", estimate, 0, estimate.size(), PlanView.MOST_POINTS);
  }

  private PlanView.Points points(String name, Recording recording, int from, int to, int most) {
    DoubleColumn xs = recording.rows().column(Recording.X);
    DoubleColumn ys = recording.rows().column(Recording.Y);
    IntColumn rows = recording.byTrack();
    if (!truth.nature().geodetic()) {
      return PlanView.Points.thinned(
          name, from, to, most, at -> xs.get(rows.get(at)), at -> ys.get(rows.get(at)));
    }
    double longitude = truth.rows().column(Recording.X).get(0);
    double latitude = truth.rows().column(Recording.Y).get(0);
    return PlanView.Points.thinned(
        name,
        from,
        to,
        most,
        at ->
            Math.IEEEremainder(xs.get(rows.get(at)) - longitude, 360)
                * METRES_IN_A_DEGREE
                * Math.cos(Math.toRadians(latitude)),
        at -> (ys.get(rows.get(at)) - latitude) * METRES_IN_A_DEGREE);
  }
}
