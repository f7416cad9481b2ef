package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.simulation.SensorPicture;
import org.moeworkbench.tracks.match.Trial;
import org.moeworkbench.tracks.read.FileReading;

/** The runs of a recorded or simulated scenario. Threads may ask for different runs at once. */
@FunctionalInterface
public interface Evidence {
  /** Returns a run, counted from 0. */
  Run run(int number);

  /**
   * One run.
   *
   * @param samplesBySystem by system; a system with no evidence has none
   * @param picture the sensors' plots, if it was simulated
   */
  record Run(
      SortedMap<Integer, SystemSamples> samplesBySystem,
      List<FileReading> readings,
      Optional<SensorPicture> picture) {
    /**
     * Returns the period to which the strict reading holds all systems: the shortest of theirs. It
     * is 0 if they already share their frames.
     */
    public long sharedPeriod() {
      Trial first = samplesBySystem.get(samplesBySystem.firstKey()).trial();
      if (first.rules().period() > 0
          || samplesBySystem.values().stream()
              .allMatch(systemSamples -> systemSamples.trial().hasFramesOf(first))) {
        return 0;
      }
      return Math.round(
          samplesBySystem.values().stream()
              .mapToDouble(systemSamples -> systemSamples.trial().period())
              .filter(Double::isFinite)
              .min()
              .orElse(0));
    }
  }

  /** Returns the evidence of a source, whose systems have these ids. */
  static Evidence of(TrackSource source, List<String> systems, boolean parallel) {
    return source instanceof TrackSource.Simulation simulation
        ? new SimulatedEvidence(simulation, systems)
        : new RecordedEvidence((TrackSource.Files) source, parallel);
  }
}
