package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.model.Missing;

/**
 * A scenario.
 *
 * @param stated for each system, its facts and figures by variable
 * @param references by variable
 * @param source of its tracks; null for a stated scenario
 */
public record ScenarioPlan(
    ElementName name,
    double weight,
    List<Map<Integer, StatedValue>> stated,
    Map<Integer, ReferencePlan> references,
    @Nullable TrackSource source,
    Missing missing,
    long seed) {
  /** Returns "stated", "recorded" or "simulated". */
  public String kind() {
    return source == null
        ? "stated"
        : source instanceof TrackSource.Files ? "recorded" : "simulated";
  }
}
