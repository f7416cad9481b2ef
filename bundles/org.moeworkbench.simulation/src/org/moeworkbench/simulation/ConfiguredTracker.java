package org.moeworkbench.simulation;

import java.util.Map;
import java.util.concurrent.CancellationException;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.tracks.Recording;

/** A tracker with one system's values for its parameters. */
public record ConfiguredTracker(Tracker tracker, Map<String, Double> parameters) {
  /** Returns the tracks that it makes of a run, under a system's name. */
  public Recording track(String name, SensorPicture picture, int frames, long period) {
    TrackCollector run = new TrackCollector(picture, frames, period, parameters);
    try {
      tracker.track(run);
    } catch (InputException e) {
      throw e.at(place(name));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(place(name) + " failed (" + e + "); tell its maker");
    }
    return run.tracks(name);
  }

  private String place(String system) {
    return "the tracker " + Names.quote(tracker.name()) + " of " + Names.quote(system);
  }
}
