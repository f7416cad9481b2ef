package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.DataFile;

/**
 * All that an evaluation needs.
 *
 * @param file the model's own, if it has one
 */
public record Plan(
    AssessedModel model,
    List<ScenarioPlan> scenarios,
    Optional<DataFile> file,
    ProblemPlaces places) {
  /** Returns the same with another model, in which only values differ. */
  public Plan with(AssessedModel changed) {
    return new Plan(changed, scenarios, file, places);
  }
}
