package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.model.Missing;

/**
 * A scenario.
 *
 * @param stated for each system, its facts and figures by variable
 * @param references by variable
 * @param source of its tracks; null for a stated scenario
 */
public record ScenarioPlan(
    AssessedScenario scenario,
    List<Map<Integer, StatedValue>> stated,
    Map<Integer, ReferencePlan> references,
    @Nullable EvidenceSource source,
    Missing missing,
    long seed) {}
