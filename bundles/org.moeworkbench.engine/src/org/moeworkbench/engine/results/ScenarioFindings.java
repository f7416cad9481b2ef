package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.model.Correction;

/**
 * What was found in one scenario.
 *
 * @param kind "stated", "recorded" or "simulated"
 * @param stated for each system, what is stated of it by the variable's index
 */
public record ScenarioFindings(
    AssessedScenario scenario,
    String kind,
    Outcome outcome,
    List<Map<Integer, Stated>> stated,
    List<ReferenceAllowance> references,
    Optional<TrackEvidence> tracks) {
  /** A fact or a figure, with its observers fused. */
  public record Stated(Observation observation, boolean isFact, List<Citation> citations) {
    /** Returns whether its one true value is not known. */
    public boolean isOpen() {
      return observation instanceof EpistemicObservation;
    }

    /** Returns whether it is known only within bounds. */
    public boolean isBounded() {
      return isOpen() && !(observation instanceof UnknownValue);
    }
  }

  /** A reference error that was allowed for, in its notation. */
  public record ReferenceAllowance(AssessedVariable variable, String text, Correction correction) {}

  /** Returns what is stated of a system's variable. */
  public Optional<Stated> stated(AssessedSystem system, AssessedVariable variable) {
    return Optional.ofNullable(stated.get(system.index()).get(variable.index()));
  }

  /** Returns the same with another weight and other MOEs. */
  public ScenarioFindings with(AssessedScenario changed, Outcome newOutcome) {
    return new ScenarioFindings(changed, kind, newOutcome, stated, references, tracks);
  }

  /** Returns what was taken from each file of the first run; nothing if none was read. */
  public List<String> filesTaken() {
    return tracks.map(evidence -> evidence.settings().filesTaken()).orElse(List.of());
  }
}
