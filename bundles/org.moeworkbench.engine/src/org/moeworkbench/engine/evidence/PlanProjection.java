package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.tracks.Recording;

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
    double[] xs = recording.rows().column(Recording.X);
    double[] ys = recording.rows().column(Recording.Y);
    int[] rows = recording.byTrack();
    if (!truth.nature().geodetic()) {
      return PlanView.Points.thinned(name, from, to, most, at -> xs[rows[at]], at -> ys[rows[at]]);
    }
    double longitude = truth.rows().column(Recording.X)[0];
    double latitude = truth.rows().column(Recording.Y)[0];
    return PlanView.Points.thinned(
        name,
        from,
        to,
        most,
        at ->
            Math.IEEEremainder(xs[rows[at]] - longitude, 360)
                * METRES_IN_A_DEGREE
                * Math.cos(Math.toRadians(latitude)),
        at -> (ys[rows[at]] - latitude) * METRES_IN_A_DEGREE);
  }
}
