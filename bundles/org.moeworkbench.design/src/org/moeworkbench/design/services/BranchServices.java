package org.moeworkbench.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.layout.Folding;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.meta.ModelQueries;

/** Folding a branch. */
public final class BranchServices {
  /** Returns the goals and requirements that a diagram shows, each before its children. */
  public List<Node> unfoldedNodes(EObject scope, EObject diagram) {
    return ModelQueries.all(scope, Node.class).stream()
        .filter(node -> !Folding.isHidden(node, scope, diagram))
        .toList();
  }

  /** Returns whether an object is a goal with something under it. */
  public boolean isBranch(EObject object) {
    return object instanceof Goal goal && !goal.getChildren().isEmpty();
  }

  /** Folds a goal, or unfolds it. */
  public EObject toggleFold(EObject goal, EObject diagram) {
    Folding.toggle((Node) goal, diagram);
    return goal;
  }

  /** Returns a goal's rule, and how much of it a diagram leaves out. */
  public String ruleLabel(Goal goal, EObject diagram) {
    return goal.getRule().getName()
        + (Folding.isFolded(goal, diagram)
            ? ", " + ModelQueries.all(goal, Requirement.class).size() + " folded"
            : "");
  }
}
