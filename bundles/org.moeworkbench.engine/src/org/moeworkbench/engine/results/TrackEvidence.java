package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedSystem;

/**
 * What a recorded or simulated scenario shows beside its MOEs.
 *
 * @param counts of the systems that have tracks
 * @param planView if positions are known and charts are wanted
 */
public record TrackEvidence(
    TrackSettings settings,
    List<SystemCounts> counts,
    List<ReadingRemark> remarks,
    Timelines timelines,
    Optional<PlanView> planView,
    MatchReplay matches) {
  /** Returns a system's counts, if it has tracks. */
  public Optional<SystemCounts> countsOf(AssessedSystem system) {
    return counts.stream().filter(each -> each.system().index() == system.index()).findAny();
  }

  /** Returns the systems that have tracks. */
  public List<AssessedSystem> systems() {
    return counts.stream().map(SystemCounts::system).toList();
  }

  /** Returns the remarks of one kind. */
  public List<ReadingRemark> remarks(ReadingRemark.Kind kind) {
    return remarks.stream().filter(remark -> remark.kind() == kind).toList();
  }
}
