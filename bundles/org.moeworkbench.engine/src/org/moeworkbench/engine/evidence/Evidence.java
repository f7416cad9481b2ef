package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.moeworkbench.tracks.Recording;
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
   */
  record Run(
      SortedMap<Integer, SystemSamples> samplesBySystem,
      List<FileReading> readings,
      Map<Integer, TrialRemarks> remarksBySystem) {
    /** Makes a run for which no file was read. */
    public Run(SortedMap<Integer, SystemSamples> samplesBySystem) {
      this(samplesBySystem, List.of(), Map.of());
    }

    /** Returns the truth. */
    public Recording truth() {
      return samplesBySystem.get(samplesBySystem.firstKey()).trial().truth().recording();
    }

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
}
