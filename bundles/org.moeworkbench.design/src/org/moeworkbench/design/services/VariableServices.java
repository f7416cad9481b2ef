package org.moeworkbench.design.services;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.Prompts;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.meta.ModelQueries;

/** Gives a requirement its variable: one that is there, by its name, or a new one. */
public final class VariableServices {
  private static final Pattern NAME_AND_UNIT =
      Pattern.compile("(?s)(.*?)\\s*(?:\\[\\s*([^\\[\\]]*?)\\s*])?");

  private final Prompts prompts;

  /** Makes the services for Sirius. */
  public VariableServices() {
    this(new WorkbenchPrompts());
  }

  /** Makes the services with other prompts. */
  public VariableServices(Prompts prompts) {
    this.prompts = prompts;
  }

  /** Returns whether an object can have a variable. */
  public boolean isRequirement(EObject object) {
    return object instanceof Requirement;
  }

  /** Returns the name of a requirement's variable, or nothing. */
  public String variableName(Requirement requirement) {
    return requirement.getVariable() == null ? "" : ModelQueries.label(requirement.getVariable());
  }

  /**
   * Takes the variable of a name, or offers to make it. A unit may follow in square brackets. Empty
   * text takes the variable away.
   */
  public EObject nameVariable(Requirement requirement, String text) {
    return prompts.attempt(
        requirement,
        () -> {
          Matcher typed = parse(text);
          List<Variable> known = named(requirement, typed.group(1));
          InputException.require(
              known.size() < 2,
              "several variables are called "
                  + Names.quote(typed.group(1))
                  + "; choose one from the menu");
          if (text.isBlank() || !known.isEmpty()) {
            InputException.require(
                typed.group(2) == null || typed.group(2).equals(known.get(0).getUnit()),
                "the variable " + Names.quote(typed.group(1)) + " has another unit");
            requirement.setVariable(known.isEmpty() ? null : known.get(0));
          } else if (prompts.confirm(
              "There is no variable " + Names.quote(typed.group(1)) + ". Make it?", "Make it")) {
            make(requirement, typed);
          }
        });
  }

  /** Asks for one of the model's variables. */
  public EObject chooseVariable(EObject object) {
    Requirement requirement = (Requirement) object;
    prompts
        .choose(
            "What does " + Labels.text(requirement) + " judge?",
            Edits.assessment(requirement).getVariables())
        .ifPresent(variable -> requirement.setVariable((Variable) variable));
    return requirement;
  }

  /** Asks for a name and a unit, and makes the variable. */
  public EObject makeVariable(EObject object) {
    Requirement requirement = (Requirement) object;
    prompts
        .ask(
            "Name of the new variable, with any unit in square brackets, such as Flight time [min]:",
            text ->
                InputException.require(
                    !text.isBlank() && named(requirement, parse(text).group(1)).isEmpty(),
                    "it needs a name that no variable has"))
        .ifPresent(text -> make(requirement, parse(text)));
    return requirement;
  }

  private static Matcher parse(String text) {
    Matcher typed = NAME_AND_UNIT.matcher(text.strip());
    InputException.require(
        typed.matches() && (text.isBlank() || !typed.group(1).isEmpty()),
        "write the variable's name before its unit");
    Optional.ofNullable(typed.group(2)).ifPresent(Units::parse);
    return typed;
  }

  private static List<Variable> named(Requirement requirement, String name) {
    return Edits.assessment(requirement).getVariables().stream()
        .filter(
            variable ->
                Names.fold(ModelQueries.label(variable)).equals(Names.fold(name))
                    || name.equals(variable.getId()))
        .toList();
  }

  private static void make(Requirement requirement, Matcher typed) {
    Variable variable =
        (Variable)
            StudyEdits.named(
                Edits.assessment(requirement), MoePackage.Literals.VARIABLE, typed.group(1));
    Optional.ofNullable(typed.group(2))
        .filter(unit -> !unit.isEmpty())
        .ifPresent(variable::setUnit);
    requirement.setVariable(variable);
  }
}
