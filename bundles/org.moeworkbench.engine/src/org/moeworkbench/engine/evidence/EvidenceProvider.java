package org.moeworkbench.engine.evidence;

import org.moeworkbench.model.SampledScenario;

/**
 * Gives the engine the samples of one kind of scenario. Providers are services, so the engine knows
 * none by name.
 */
public interface EvidenceProvider {
  /** Returns whether this is its kind of scenario. */
  boolean providesFor(SampledScenario scenario);

  /** Reads a valid scenario, and describes where its samples will come from. */
  EvidenceSource plan(SampledScenario scenario, EvidenceRequest request);
}
