package org.moeworkbench.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    List<TrackFilter> live = new ArrayList<>();
    TrackFilter[] byLabel = new TrackFilter[0];
    for (int frame = 0; frame < run.frames(); frame++) {
      for (int i = 0; i < live.size(); i++) {
        live.get(i).predict();
      }
      List<Plot> plots = run.plots(frame);
      for (int i = 0; i < plots.size(); i++) {
        Plot plot = plots.get(i);
        byLabel =
            plot.label() < byLabel.length ? byLabel : Arrays.copyOf(byLabel, 2 * plot.label() + 2);
        if (byLabel[plot.label()] == null) {
          byLabel[plot.label()] = new TrackFilter(plot, run.period(), plantNoise);
          live.add(byLabel[plot.label()]);
        } else {
          byLabel[plot.label()].update(plot);
        }
      }
      int kept = 0;
      for (int i = 0; i < live.size(); i++) {
        TrackFilter filter = live.get(i);
        if (filter.misses() >= maxMisses) {
          byLabel[filter.latest().label()] = null;
          continue;
        }
        live.set(kept++, filter);
        if (filter.misses() == 0 || coast && filter.isMoving()) {
          report(run, frame, filter);
        }
      }
      while (live.size() > kept) {
        live.remove(live.size() - 1);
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
        filter.isMoving() ? Headings.of(east, north) : Double.NaN,
        TriangulatedPlot.identityToRead(filter.latest()));
  }
}
