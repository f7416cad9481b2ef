package org.moeworkbench.design.services;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.FieldValues;

/** The text of boxes, their rows, and edges. */
public final class LabelServices {
  /** Keeps a box narrow. A row's tooltip and its editor have the whole function. */
  private static final int LONGEST_FUNCTION = 36;

  /** Returns an object's label, as in every editor. */
  public String plainLabel(EObject object) {
    return Labels.text(object);
  }

  /** Returns the title for a new diagram or table. */
  public String titleFor(EObject scope, String kind) {
    return Labels.text(scope) + " " + kind;
  }

  /** Returns a field's value as it is typed. */
  public String fieldText(EObject owner, String field) {
    return FieldValues.text(owner, owner.eClass().getEStructuralFeature(field));
  }

  /** Returns a field's label and value, such as "Weight 2". */
  public String fieldLabel(EObject owner, String field) {
    return Labels.field(owner.eClass().getEStructuralFeature(field))
        + " "
        + fieldText(owner, field);
  }

  /** Returns a requirement's variable, with the unit of its functions' bare numbers. */
  public String variableLabel(Requirement requirement) {
    Variable variable = requirement.getVariable();
    return variable == null ? "no variable, so not counted" : labelWithUnit(variable);
  }

  /** Returns a variable's name and unit. */
  public String labelWithUnit(Variable variable) {
    return Labels.text(variable)
        + (variable.getUnit() == null ? "" : " [" + variable.getUnit() + "]");
  }

  /** Returns a function after its user's name. */
  public String labelByUser(Acceptance function) {
    return brief(function.getUser(), function);
  }

  /** Returns a function after its requirement's name. */
  public String labelByRequirement(Acceptance function) {
    return brief(function.eContainer(), function);
  }

  private String brief(@Nullable EObject owner, Acceptance function) {
    return Labels.text(owner)
        + ": "
        + Names.printable(Names.cut(fieldText(function, "function"), LONGEST_FUNCTION));
  }
}
