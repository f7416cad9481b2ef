package org.moeworkbench.design.services;

import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.design.results.DiagramEvaluation;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * The menu of the results layer. The results themselves are drawn over the diagram, and no
 * expression gives them.
 */
public final class ResultServices {
  private final Prompts prompts;

  /** Makes the services for Sirius. */
  public ResultServices() {
    this(new WorkbenchPrompts());
  }

  /** Makes the services with other prompts. */
  public ResultServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Asks for the user or group whose functions the MOEs are to rest on. */
  public EObject chooseView(EObject object) {
    prompts
        .choose(
            "Show the MOEs for which user or group?", ModelQueries.views(Edits.assessment(object)))
        .ifPresent(DiagramEvaluation.of(object)::show);
    return object;
  }

  /**
   * Returns the legend's title. It changes with the number of systems, so that the boxes are then
   * sized anew.
   */
  public String legendTitle(EObject object) {
    return "MOEs of " + Numbers.count(Edits.assessment(object).getSystems().size(), "system");
  }
}
