package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.ProbableValue;
import org.moeworkbench.model.Correction;

/**
 * What was found in one scenario.
 *
 * @param kind "stated", "recorded", "simulated" or "executed"
 * @param stated for each system, what is stated of it by the variable's index
 * @param values an even choice of what its runs showed
 * @param seed if that decides its runs
 */
public record ScenarioFindings(
    AssessedScenario scenario,
    String kind,
    Outcome outcome,
    List<Map<Integer, Stated>> stated,
    List<ReferenceAllowance> references,
    Optional<TrackEvidence> tracks,
    List<SampledValues> values,
    OptionalLong seed) {
  /** Returns whether its evidence comes in runs. */
  public boolean isSampled() {
    return outcome.basis() != Outcome.Basis.EXACT;
  }

  /**
   * A fact or a figure, with its observers fused, or what a formula makes of such.
   *
   * @param dependence the same for the variables that depend on each other
   */
  public record Stated(
      Observation observation, boolean isFact, List<Citation> citations, int dependence) {
    /** Returns whether its one true value is not known. */
    public boolean isOpen() {
      return observation instanceof EpistemicObservation;
    }

    /** Returns whether it is known only within bounds. */
    public boolean isBounded() {
      return isOpen() && !(observation instanceof ProbableValue);
    }
  }

  /** A reference error that was allowed for, in its notation. */
  public record ReferenceAllowance(AssessedVariable variable, String text, Correction correction) {}

  /** Returns what is stated of a system's variable. */
  public Optional<Stated> stated(AssessedSystem system, AssessedVariable variable) {
    return Optional.ofNullable(stated.get(system.index()).get(variable.index()));
  }

  /** Returns what was taken from each file of the first run; nothing if none was read. */
  public List<String> filesTaken() {
    return tracks.map(evidence -> evidence.settings().filesTaken()).orElse(List.of());
  }
}
