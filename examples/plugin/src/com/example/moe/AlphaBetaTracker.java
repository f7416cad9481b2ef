package com.example.moe;

import java.util.HashMap;
import java.util.Map;
import org.moeworkbench.math.InputException;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.simulation.spi.TrackerRun;

/** A filter with fixed gains: alpha for the position, and beta for the velocity. */
public final class AlphaBetaTracker implements Tracker {
  private record State(int frame, double x, double y, double east, double north) {}

  @Override
  public String name() {
    return "alpha-beta";
  }

  @Override
  public Map<String, Double> parameters() {
    return Map.of("alpha", 0.5, "beta", 0.1);
  }

  @Override
  public void track(TrackerRun run) {
    InputException.require(
        run.parameter("alpha") > 0 && run.parameter("alpha") <= 1,
        "alpha must be above 0 and at most 1");
    Map<Integer, State> tracks = new HashMap<>();
    for (int frame = 0; frame < run.frames(); frame++) {
      for (Plot plot : run.plots(frame)) {
        State before = tracks.get(plot.label());
        State now =
            before == null
                ? new State(frame, plot.x(), plot.y(), 0, 0)
                : updated(before, plot, frame, run);
        tracks.put(plot.label(), now);
        double speed = before == null ? Double.NaN : Math.hypot(now.east, now.north);
        double heading =
            before == null ? Double.NaN : Math.toDegrees(Math.atan2(now.east, now.north));
        run.report(frame, plot.label(), now.x, now.y, speed, heading, plot.identity());
      }
    }
  }

  private static State updated(State before, Plot plot, int frame, TrackerRun run) {
    double alpha = run.parameter("alpha");
    double beta = run.parameter("beta");
    double time = (frame - before.frame) * run.period();
    double x = before.x + time * before.east;
    double y = before.y + time * before.north;
    return new State(
        frame,
        x + alpha * (plot.x() - x),
        y + alpha * (plot.y() - y),
        before.east + beta * (plot.x() - x) / time,
        before.north + beta * (plot.y() - y) / time);
  }
}
