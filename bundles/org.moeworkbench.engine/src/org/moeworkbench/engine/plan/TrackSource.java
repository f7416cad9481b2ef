package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.simulation.KalmanTracker;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.read.ReadOptions;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * Where a scenario's samples come from. Equal sources give equal samples, so they serve as keys.
 */
public sealed interface TrackSource {
  /** Returns how tracks are set against the truth. */
  MatchRules rules();

  /** Returns what is measured, and the units that it is wanted in. */
  RequiredMeasurands needs();

  /** Returns the number of runs. */
  int runs();

  /** Returns the unit of distances, such as the gate and GOSPA. */
  default Unit lengthUnit() {
    return IntStream.range(0, needs().units().size())
        .filter(i -> needs().measurands().get(i).isPosition())
        .mapToObj(needs().units()::get)
        .findFirst()
        .orElse(Unit.METRE);
  }

  /** The files of a run, and how to read them. */
  record Series(List<DataFile> runs, ReadOptions options) {}

  /** Recordings: the truth, and an estimate by system. */
  record Files(
      Series truth,
      SortedMap<Integer, Series> estimates,
      List<String> runNames,
      long maxGap,
      MatchRules rules,
      RequiredMeasurands needs)
      implements TrackSource {
    @Override
    public int runs() {
      return runNames.size();
    }
  }

  /**
   * The test-bed, with a tracker by system.
   *
   * @param stream keeps a model's simulated scenarios independent although their seeds are equal
   */
  record Simulation(
      TestBed.Setup setup,
      SortedMap<Integer, KalmanTracker> trackers,
      boolean independentNoise,
      int runs,
      long seed,
      int stream,
      MatchRules rules,
      RequiredMeasurands needs)
      implements TrackSource {
    /** Returns the stream of random numbers of a system's plots. */
    public long streamOf(int system) {
      return (long) stream << 32 | (independentNoise ? system : 0);
    }
  }
}
