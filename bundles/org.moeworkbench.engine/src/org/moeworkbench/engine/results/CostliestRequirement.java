package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;

/**
 * The requirement that costs a system most.
 *
 * @param gain about how much the top goal would rise if it were fully met; it is worked out on the
 *     averaged MOEs, so it is exact only for stated evidence that is not joint
 */
public record CostliestRequirement(AssessedNode requirement, double moe, double gain) {
  /** Returns the costliest requirement; nothing if there is no MOE, or all are fully met. */
  public static Optional<CostliestRequirement> of(
      Findings findings, Outcome outcome, AssessedSystem system, AssessedView view) {
    if (Double.isNaN(outcome.mean(system, view, findings.model().top()))) {
      return Optional.empty();
    }
    HierarchyOfMeans means =
        new HierarchyOfMeans(
            findings, view, findings.model().top(), node -> outcome.mean(system, view, node));
    List<CostliestRequirement> all = new ArrayList<>();
    for (AssessedNode node : means.requirements()) {
      if (means.value(node) < 1 - Estimate.ROUNDING) {
        all.add(new CostliestRequirement(node, means.value(node), means.changeWith(node, 1)));
      }
    }
    // Where two are at 0, mending either gains nothing; the lowest is then the one to name.
    return all.stream()
        .min(
            Comparator.comparingDouble(
                    (CostliestRequirement each) -> -Math.rint(each.gain / Estimate.ROUNDING))
                .thenComparingDouble(CostliestRequirement::moe));
  }
}
