package org.moeworkbench.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.edit.Deletion;
import org.moeworkbench.model.edit.Edits;

/** The tools that add, move and delete. */
public final class StructureServices {
  /** Returns whether a goal or a requirement, by its class's name, can be added at a click. */
  public boolean canAddNode(EObject clicked, String type) {
    return Edits.slot(parentAt(clicked), eClass(type)).isPresent();
  }

  /** Adds a goal or a requirement under the goal that was clicked, and returns it. */
  public EObject addNode(EObject clicked, String type) {
    return Edits.add(parentAt(clicked), eClass(type));
  }

  /** Adds a user, and returns it. */
  public EObject addUser(EObject clicked) {
    return Edits.add(Edits.assessment(clicked), MoePackage.Literals.USER);
  }

  /** Returns whether a branch may go under another box: a goal that is not in the branch. */
  public boolean canMoveUnder(EObject node, EObject parent) {
    return parent instanceof Goal && Edits.canMove(node, parent);
  }

  /** Moves a branch under a goal, if it may go there. */
  public EObject moveUnder(EObject node, EObject parent) {
    if (canMoveUnder(node, parent) && node.eContainer() != parent) {
      Edits.move(node, parent, -1);
    }
    return node;
  }

  /** Deletes an object with all that depends on it, and returns its model. */
  public EObject deleteWithDependents(EObject object) {
    EObject root = EcoreUtil.getRootContainer(object);
    // Sirius deletes a selection one by one, so this may have gone with its parent already.
    if (root instanceof Assessment && root != object) {
      new Deletion(List.of(object)).apply();
    }
    return root;
  }

  /** The background of an assessment's diagram stands for its top goal, once there is one. */
  private static EObject parentAt(EObject clicked) {
    return clicked instanceof Assessment assessment && assessment.getRoot() != null
        ? assessment.getRoot()
        : clicked;
  }

  private static EClass eClass(String name) {
    return (EClass) MoePackage.eINSTANCE.getEClassifier(name);
  }
}
