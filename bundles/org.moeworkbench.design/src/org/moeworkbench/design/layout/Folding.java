package org.moeworkbench.design.layout;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;

/** The goals whose branches a diagram leaves out. It keeps them as annotations. */
public final class Folding {
  private static final String SOURCE = "moe.folded/";
  private static final String ANNOTATIONS = "eAnnotations";

  private Folding() {}

  /** Returns whether a diagram shows a node without its children. */
  public static boolean isFolded(Node node, EObject diagram) {
    return node instanceof Goal
        && Features.list(diagram, ANNOTATIONS).stream().anyMatch(note -> names(note, node));
  }

  /** Returns whether a node lies under a folded goal of a diagram's scope. */
  public static boolean isHidden(Node node, EObject scope, EObject diagram) {
    return node != scope
        && node.eContainer() instanceof Goal parent
        && (isFolded(parent, diagram) || isHidden(parent, scope, diagram));
  }

  /** Folds a goal, or unfolds it. */
  public static void toggle(Node goal, EObject diagram) {
    List<EObject> notes = Features.list(diagram, ANNOTATIONS);
    if (!notes.removeIf(note -> names(note, goal))) {
      EObject note =
          EcoreUtil.create((EClass) diagram.eClass().getEStructuralFeature(ANNOTATIONS).getEType());
      note.eSet(note.eClass().getEStructuralFeature("source"), SOURCE + goal.getId());
      notes.add(note);
    }
  }

  private static boolean names(EObject note, Node node) {
    return Features.text(note, "source").equals(SOURCE + node.getId());
  }
}
