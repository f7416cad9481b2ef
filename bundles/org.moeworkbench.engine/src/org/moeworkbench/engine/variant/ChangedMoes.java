package org.moeworkbench.engine.variant;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;

/** The MOEs of a changed model, without their limits. */
public interface ChangedMoes {
  /** Returns each scenario's part in the mean over scenarios. */
  double[] scenarioShares();

  /** Returns whether a node has any meaning in a view. */
  boolean counts(AssessedView view, AssessedNode node);

  /**
   * Returns an MOE's weighted mean over scenarios, which have these shares; NaN if there is none.
   */
  double moe(
      double[] shares,
      AssessedSystem system,
      AssessedView view,
      AssessedNode node,
      Variant.Figures figures);
}
