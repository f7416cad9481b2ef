package org.moeworkbench.engine.evidence;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * An immutable description of where a scenario's samples come from. Equal sources give equal
 * samples, so they serve as keys.
 */
public interface EvidenceSource {
  /** Returns the kind of scenario in a word. */
  String kind();

  /** Returns how tracks are set against the truth. */
  MatchRules rules();

  /** Returns what is measured, and the units that it is wanted in. */
  RequiredMeasurands needs();

  /** Returns the number of runs. */
  int runs();

  /**
   * Returns whether the runs were recorded. Otherwise they are drawn from the seed, and are cheap
   * and many.
   */
  boolean isRecorded();

  /** Returns whether all systems meet the same conditions in each run. */
  boolean isPaired();

  /**
   * Opens the runs, for the systems with these ids.
   *
   * @param parallel whether a run may use a second thread
   */
  Evidence open(List<String> systems, boolean parallel);

  /** Returns the first run seen from above, if its positions are known. */
  Optional<PlanView> planView(Evidence.Run first, List<AssessedSystem> systems);

  /** Returns the variables that a system's program puts out in each run. */
  default List<AssessedVariable> outputs(int system) {
    return List.of();
  }

  /** Returns the files that it reads. */
  default List<DataFile> files() {
    return List.of();
  }

  /** Returns the names of the first runs, which the log of matches holds. */
  default List<String> loggedRuns() {
    return List.of("");
  }

  /** Returns the seconds that are added to a system's times. */
  default double timeOffset(int system) {
    return 0;
  }

  /** Returns the unit of distances, such as the gate and GOSPA. */
  default Unit lengthUnit() {
    return IntStream.range(0, needs().units().size())
        .filter(i -> needs().measurands().get(i).isPosition())
        .mapToObj(needs().units()::get)
        .findFirst()
        .orElse(Unit.METRE);
  }
}
