package org.moeworkbench.engine.variant;

import java.util.List;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Problems;

/**
 * Evaluates one model many times over, with other weights, functions or figures and the same
 * samples. Threads may share it.
 */
public final class Reevaluation {
  private final Findings present;
  private final Plan plan;
  private final List<KeptScenario> scenarios;
  private final NodeVariant.Base nodeBase;

  /** Takes a model, and what it gave under these options. */
  public Reevaluation(Assessment assessment, Options options, Findings present) {
    this.present = present;
    plan = Planner.plan(assessment, options, new Problems()).with(present.model());
    ScoringContext context = new ScoringContext(plan, new Problems(), options);
    scenarios =
        plan.scenarios().stream()
            .map(scenario -> new KeptScenario(context, scenario, options))
            .toList();
    nodeBase =
        new NodeVariant.Base(
            present, context, new Variant(present, context, scenarios).scenarioShares());
  }

  /** Returns the MOEs with one node changed, which {@link NodeVariant#suits} must allow. */
  public NodeVariant with(AssessedNode changed) {
    return new NodeVariant(nodeBase, changed);
  }

  /**
   * Returns the MOEs of a copy of the findings' model in which only weights, orders and functions
   * differ.
   */
  public Variant of(AssessedModel changed) {
    return new Variant(present, new ScoringContext(plan.with(changed), new Problems()), scenarios);
  }
}
