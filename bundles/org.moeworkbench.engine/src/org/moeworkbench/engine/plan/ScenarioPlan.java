package org.moeworkbench.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.evidence.ProgramOutput;
import org.moeworkbench.engine.evidence.SampleCache;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.check.diagnosis.Problems;

/**
 * A scenario.
 *
 * @param stated for each system, its facts and figures, and what its formulas make of them, by
 *     variable
 * @param references by variable
 * @param source of its runs; null for a stated scenario
 */
public record ScenarioPlan(
    AssessedScenario scenario,
    List<Map<Integer, StatedValue>> stated,
    Map<Integer, ReferencePlan> references,
    @Nullable EvidenceSource source,
    Missing missing,
    long seed,
    ScenarioFormulas formulas) {
  /** Opens its runs, through the cache if the options keep samples. */
  public Evidence open(Options options) {
    EvidenceSource own = Objects.requireNonNull(source);
    Evidence evidence = SampleCache.open(options, scenario.id(), own, formulas.systemIds());
    return number -> formulas.derive(evidence.run(number), own.needs());
  }

  /** Returns whether a variable of a system is known only from what a program puts out. */
  public boolean restsOnOutputs(int system, AssessedVariable variable) {
    EvidenceSource own = source;
    return own != null && formulas.restsOn(system, variable, own.outputs(system));
  }

  /**
   * Returns the scenario as one run has it: with what a system's program put out, by variable,
   * beside what is stated.
   */
  public ScenarioPlan withOutputs(
      int system, Map<Integer, ProgramOutput> outputs, Problems problems) {
    List<Map<Integer, StatedValue>> changed = new ArrayList<>(stated);
    changed.set(system, formulas.withOutputs(system, outputs, problems));
    return new ScenarioPlan(scenario, changed, references, source, missing, seed, formulas);
  }
}
