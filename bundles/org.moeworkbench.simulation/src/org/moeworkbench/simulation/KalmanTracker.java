package org.moeworkbench.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.moeworkbench.math.InputException;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.simulation.spi.TrackerRun;

/**
 * The built-in tracker: a Kalman filter for each label. A track's identity is that of its latest
 * plot.
 *
 * <p>{@code plantNoise} is the standard deviation of the acceleration that it expects. It drops a
 * track after {@code maxMisses} frames in a row with no plot, and reports its prediction in such
 * frames if {@code coast} is not 0.
 */
public final class KalmanTracker implements Tracker {
  /** Its name. */
  public static final String NAME = "kalman";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("plantNoise", Double.NaN, "maxMisses", 3.0, "coast", 0.0);
  }

  @Override
  public void track(TrackerRun run) {
    double plantNoise = run.parameter("plantNoise");
    double maxMisses = run.parameter("maxMisses");
    boolean coast = run.parameter("coast") != 0;
    InputException.require(
        plantNoise >= 0 && maxMisses >= 1,
        "plantNoise must be at least 0, and maxMisses at least 1");
    Map<Integer, TrackFilter> live = new LinkedHashMap<>();
    for (int frame = 0; frame < run.frames(); frame++) {
      live.values().forEach(TrackFilter::predict);
      for (Plot plot : run.plots(frame)) {
        TrackFilter filter = live.get(plot.label());
        if (filter == null) {
          live.put(plot.label(), new TrackFilter(plot, run.period(), plantNoise));
        } else {
          filter.update(plot);
        }
      }
      live.values().removeIf(filter -> filter.misses() >= maxMisses);
      for (TrackFilter filter : live.values()) {
        if (filter.misses() == 0 || coast && filter.isMoving()) {
          report(run, frame, filter);
        }
      }
    }
  }

  private static void report(TrackerRun run, int frame, TrackFilter filter) {
    double east = filter.state(2);
    double north = filter.state(3);
    run.report(
        frame,
        filter.latest().label(),
        filter.state(0),
        filter.state(1),
        filter.isMoving() ? Math.sqrt(east * east + north * north) : Double.NaN,
        filter.isMoving() ? TestBed.compass(Math.toDegrees(Math.atan2(east, north))) : Double.NaN,
        filter.latest().identity());
  }
}
