package org.moeworkbench.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.edit.Deletion;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.Metamodel;
import org.moeworkbench.model.meta.ModelQueries;

/** The tools that add, move and delete. */
public final class StructureServices {
  private final Prompts prompts;

  /** Makes the services for Sirius. */
  public StructureServices() {
    this(new WorkbenchPrompts());
  }

  /** Makes the services with other prompts. */
  public StructureServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Returns whether a goal or a requirement, by its class's name, can be added at a click. */
  public boolean canAddNode(EObject clicked, String type) {
    return Edits.slot(parentAt(clicked), eClass(type)).isPresent();
  }

  /** Adds a goal or a requirement under the goal that was clicked. */
  public EObject addNode(EObject clicked, String type) {
    return addNamed(parentAt(clicked), eClass(type));
  }

  /** Adds a user. */
  public EObject addUser(EObject clicked) {
    return addNamed(Edits.assessment(clicked), MoePackage.Literals.USER);
  }

  /** Asks for the name first, so that the id, which stays, can be made from it. */
  private EObject addNamed(EObject parent, EClass type) {
    prompts
        .ask(
            "Name of the new " + Metamodel.noun(type) + ":",
            name -> InputException.require(!name.isBlank(), "it needs a name"))
        .ifPresent(
            name -> {
              String id =
                  ModelQueries.freshId(
                      Names.fold(name), ModelQueries.ids(Edits.assessment(parent)));
              Element element = (Element) Edits.add(parent, type);
              element.setId(id);
              element.setName(name.strip());
            });
    return parent;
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

  /** Returns whether there is another goal that an object may go under. */
  public boolean isMovable(EObject node) {
    return !destinations(node).isEmpty();
  }

  /** Asks for a goal, and moves a branch under it. */
  public EObject moveElsewhere(EObject node) {
    prompts
        .choose("Move " + Labels.text(node) + " under which goal?", destinations(node))
        .ifPresent(goal -> moveUnder(node, goal));
    return node;
  }

  private List<Goal> destinations(EObject node) {
    return ModelQueries.all(Edits.assessment(node), Goal.class).stream()
        .filter(goal -> goal != node.eContainer() && canMoveUnder(node, goal))
        .toList();
  }

  /**
   * Deletes an object with all that depends on it, after asking if there is any such. Returns its
   * model.
   */
  public EObject deleteWithDependents(EObject object) {
    return delete(object, false);
  }

  /**
   * Does the same, but always asks: in a table, little shows whether a cell or its whole line is
   * chosen.
   */
  public EObject deleteAfterAsking(EObject object) {
    return delete(object, true);
  }

  private EObject delete(EObject object, boolean alwaysAsk) {
    EObject root = EcoreUtil.getRootContainer(object);
    // Sirius deletes a selection one by one, so this may have gone with its parent already.
    if (root instanceof Assessment && root != object) {
      Deletion deletion = new Deletion(List.of(object));
      if (!alwaysAsk && deletion.consequences().isEmpty()
          || prompts.confirm(deletion.question(), "Delete")) {
        deletion.apply();
      }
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
