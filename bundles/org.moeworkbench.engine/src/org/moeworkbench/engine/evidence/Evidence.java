package org.moeworkbench.engine.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
   * @param outputsBySystem what a program put out beside any tracks, by system and variable
   */
  record Run(
      SortedMap<Integer, SystemSamples> samplesBySystem,
      List<FileReading> readings,
      Map<Integer, TrialRemarks> remarksBySystem,
      Map<Integer, Map<Integer, ProgramOutput>> outputsBySystem) {
    /** Makes a run for which no file was read. */
    public Run(SortedMap<Integer, SystemSamples> samplesBySystem) {
      this(samplesBySystem, List.of(), Map.of(), Map.of());
    }

    /** Puts together what different systems have of one run. */
    public static Run merged(List<Run> parts) {
      Run all = new Run(new TreeMap<>(), new ArrayList<>(), new TreeMap<>(), new TreeMap<>());
      for (Run part : parts) {
        all.samplesBySystem.putAll(part.samplesBySystem);
        all.readings.addAll(part.readings);
        all.remarksBySystem.putAll(part.remarksBySystem);
        all.outputsBySystem.putAll(part.outputsBySystem);
      }
      return all;
    }

    /** Returns how many samples the programs put out. */
    public long outputSamples() {
      return outputsBySystem.values().stream()
          .flatMap(own -> own.values().stream())
          .mapToLong(ProgramOutput::samples)
          .sum();
    }

    /** Returns whether any system has tracks. */
    public boolean hasTracks() {
      return !samplesBySystem.isEmpty();
    }

    /** Returns the truth. There must be tracks. */
    public Recording truth() {
      return samplesBySystem.get(samplesBySystem.firstKey()).trial().truth().recording();
    }

    /**
     * Returns the period to which the strict reading holds all systems: the shortest of theirs. It
     * is 0 if they already share their frames.
     */
    public long sharedPeriod() {
      if (!hasTracks()) {
        return 0;
      }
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
