package org.moeworkbench.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FieldRelevance;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.ModelQueries;

/** Direct edits. Text that will not do changes nothing, and the person is told why. */
public final class TextServices {
  private final Prompts prompts;

  /** Makes the services for Sirius. */
  public TextServices() {
    this(new WorkbenchPrompts());
  }

  /** Makes the services with other prompts. */
  public TextServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Sets a field from text. Empty text gives the default. */
  public EObject editField(EObject owner, String field, String text) {
    return prompts.attempt(
        owner, () -> Edits.set(owner, owner.eClass().getEStructuralFeature(field), text));
  }

  /** Sets a user's function for a requirement, or a system's value. Empty text takes it away. */
  public EObject editCell(EObject line, EObject column, String text) {
    return prompts.attempt(
        line,
        () -> {
          if (column instanceof User user) {
            Edits.setFunction((Requirement) line, user, text);
          } else if (new ValueServices().isStated(line)) {
            StudyEdits.setValue((Requirement) line, (Candidate) column, text);
          }
        });
  }

  /** Asks for a field's new text, which is tried on a spare element while it is typed. */
  public EObject askField(EObject owner, String field) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(field);
    prompts
        .ask(
            Labels.field(feature) + " of " + Labels.text(owner) + ". " + Labels.help(feature),
            Edits.text(owner, feature),
            text -> Edits.set(EcoreUtil.create(owner.eClass()), feature, text))
        .ifPresent(text -> editField(owner, field, text));
    return owner;
  }

  /** Returns whether an object is a variable that can have a formula, or a requirement on one. */
  public boolean takesFormula(EObject object) {
    return variableAt(object)
        .filter(variable -> FieldRelevance.applies(variable, MoePackage.Literals.VARIABLE__FORMULA))
        .isPresent();
  }

  /** Asks for that variable's formula, which is checked while it is typed. */
  public EObject askFormula(EObject object) {
    Variable variable = variableAt(object).orElseThrow();
    FormulaGraph graph = new FormulaGraph(Edits.assessment(variable));
    prompts
        .ask(
            "Formula of "
                + Labels.text(variable)
                + ", over variables' ids and systems' parameters.\n"
                + "For example 0.8 * capacity / power. Empty for none.",
            Edits.text(variable, MoePackage.Literals.VARIABLE__FORMULA),
            text -> {
              if (!text.isBlank()) {
                graph.parse(text.strip());
              }
            })
        .ifPresent(text -> editField(variable, "formula", text));
    return object;
  }

  private static Optional<Variable> variableAt(EObject object) {
    EObject meant =
        requirementAt(object) instanceof Requirement requirement
            ? requirement.getVariable()
            : object;
    return meant instanceof Variable variable ? Optional.of(variable) : Optional.empty();
  }

  /** Returns whether an object is a requirement for which some user has no function yet. */
  public boolean lacksFunction(EObject object) {
    return !usersWithoutFunction(object).isEmpty();
  }

  private static List<User> usersWithoutFunction(EObject object) {
    return requirementAt(object) instanceof Requirement requirement
        ? Edits.assessment(object).getUsers().stream()
            .filter(user -> ModelQueries.acceptance(requirement, user).isEmpty())
            .toList()
        : List.of();
  }

  /** Asks for a user and a function. There is no default, which would be a demand nobody made. */
  public EObject addFunction(EObject object) {
    prompts
        .choose("Whose function is it?", usersWithoutFunction(object))
        .ifPresent(user -> askFunction((Requirement) requirementAt(object), user));
    return object;
  }

  private void askFunction(Requirement requirement, Element user) {
    prompts
        .ask(
            "What does "
                + Labels.text(user)
                + " accept for "
                + Labels.text(requirement)
                + "?\nFor example gaussian(5), or ramp(best=10, worst=60).",
            text -> Edits.checkFunction(requirement, text))
        .ifPresent(text -> editCell(requirement, user, text));
  }

  /** A click in a requirement's box may land on one of its functions. */
  private static EObject requirementAt(EObject object) {
    return object instanceof Acceptance ? object.eContainer() : object;
  }
}
