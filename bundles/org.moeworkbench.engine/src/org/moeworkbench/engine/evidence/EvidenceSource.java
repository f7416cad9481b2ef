package org.moeworkbench.engine.evidence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.program.RunSeries;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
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
   * Returns whether the runs are read from files. Otherwise they are drawn from the seed, and are
   * cheap and many.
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
  default Optional<PlanView> planView(Evidence.Run first, List<AssessedSystem> systems) {
    if (needs().measurands().stream().noneMatch(Measurand::isPosition)) {
      return Optional.empty();
    }
    PlanProjection plan = new PlanProjection(first.truth());
    Map<AssessedSystem, PlanView.Points> reports = new LinkedHashMap<>();
    first
        .samplesBySystem()
        .forEach(
            (system, samples) ->
                reports.put(systems.get(system), plan.reports(samples.trial().estimate())));
    return Optional.of(
        new PlanView(
            lengthUnit(),
            first.truth().nature().geodetic(),
            plan.paths(target -> ""),
            reports,
            List.of(),
            List.of()));
  }

  /** Returns the runs that the user's programs must have made before it is opened. */
  default List<RunSeries> programRuns() {
    return List.of();
  }

  /** Returns whether the seed decides its runs. */
  default boolean isRandom() {
    return !isRecorded();
  }

  /** Returns the variables that a system's program puts out in each run. */
  default List<AssessedVariable> outputs(int system) {
    return List.of();
  }

  /** Returns the files that it reads. */
  default List<DataFile> files() {
    return programRuns().stream()
        .flatMap(series -> series.program().files().stream())
        .distinct()
        .toList();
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
