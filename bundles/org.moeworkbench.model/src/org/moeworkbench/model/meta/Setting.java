package org.moeworkbench.model.meta;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.notation.TermParameters;
import org.moeworkbench.math.notation.TermValues;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.EstimateFile;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.ReferencedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.UserGroup;

/**
 * One value in a model that a path names, for {@code --set} and for sweeps.
 *
 * <p>A path is ID.ATTRIBUTE, REQUIREMENT.USER for a function, GROUP.USER for a member's weight,
 * SYSTEM.VARIABLE or SCENARIO.SYSTEM.VARIABLE for a stated value, SYSTEM.NAME for a system's
 * parameter. A function or value may be followed by the name of one of its parameters.
 *
 * @param parameter a parameter of the function or distribution in the field; empty for the whole
 *     field
 */
public record Setting(EObject owner, EStructuralFeature field, String parameter) {
  /** Applies an assignment PATH=VALUE. */
  public static void apply(Assessment assessment, String assignment) {
    int equals = assignment.indexOf('=');
    InputException.require(equals > 0, "write it as ID.ATTRIBUTE=VALUE");
    Setting setting = find(assessment, assignment.substring(0, equals));
    String text = assignment.substring(equals + 1);
    if (setting.owner instanceof SystemParameter parameter && parameter.getValue() != null) {
      // A program gets the number as it is written, so its unit must stay.
      Unit unit = SystemParameters.unit(parameter);
      text = unit.after(Numbers.exact(TermValues.quantity(text, unit)));
    }
    setting.set(text);
  }

  /** Returns the setting at a path. */
  public static Setting find(Assessment assessment, String path) {
    List<String> steps = List.of(path.strip().split("\\.", -1));
    InputException.require(steps.size() > 1, "name an id and an attribute, as in ID.ATTRIBUTE");
    Map<String, Setting> choices =
        choices(assessment, ModelQueries.find(assessment, Element.class, "id", steps.get(0)));
    for (int end = steps.size(); end >= Math.max(2, steps.size() - 1); end--) {
      Setting whole = choices.get(String.join(".", steps.subList(1, end)));
      if (whole != null) {
        return end == steps.size() ? whole : whole.parameter(steps.get(end));
      }
    }
    String rest = String.join(".", steps.subList(1, steps.size()));
    throw new InputException(
        Names.quote(steps.get(0))
            + " has no attribute "
            + Names.quote(rest)
            + Names.suggest(rest, choices.keySet()));
  }

  /** Returns an element's settings, by the rest of their paths. */
  public static Map<String, Setting> choices(Assessment assessment, Element element) {
    Map<String, Setting> choices = new LinkedHashMap<>();
    if (element instanceof Requirement requirement) {
      requirement
          .getAcceptances()
          .forEach(
              a ->
                  choices.put(
                      id(a.getUser()),
                      new Setting(a, MoePackage.Literals.ACCEPTANCE__FUNCTION, "")));
    } else if (element instanceof UserGroup group) {
      group
          .getMembers()
          .forEach(
              m ->
                  choices.put(
                      id(m.getUser()), new Setting(m, MoePackage.Literals.MEMBER__WEIGHT, "")));
    } else if (element instanceof Candidate system) {
      putUnique(
          choices,
          ModelQueries.statements(system, assessment.getScenarios()),
          statement -> id(statement.getVariable()));

    } else if (element instanceof StatedScenario stated) {
      putUnique(
          choices,
          stated.getFigures(),
          figure -> id(figure.getSystem()) + "." + id(figure.getVariable()));
    } else if (element instanceof RecordedScenario recorded) {
      for (EstimateFile estimate : recorded.getEstimates()) {
        estimate
            .eClass()
            .getEAllAttributes()
            .forEach(
                field ->
                    choices.put(
                        id(estimate.getSystem()) + "." + field.getName(),
                        new Setting(estimate, field, "")));
      }
    }
    if (element instanceof ReferencedScenario referenced) {
      for (ReferenceError error : referenced.getReferenceErrors()) {
        error
            .eClass()
            .getEAllAttributes()
            .forEach(
                field ->
                    choices.put(
                        id(error.getVariable()) + "." + field.getName(),
                        new Setting(error, field, "")));
      }
    }
    Metamodel.fields(element.eClass())
        .forEach(field -> choices.put(field.getName(), new Setting(element, field, "")));
    // A parameter takes the place of an attribute of its name that is not set.
    if (element instanceof Candidate system) {
      system
          .getParameters()
          .forEach(
              each ->
                  choices.merge(
                      String.valueOf(each.getName()),
                      new Setting(each, MoePackage.Literals.SYSTEM_PARAMETER__VALUE, ""),
                      (other, parameter) -> other.owner.eIsSet(other.field) ? other : parameter));
    }
    return choices;
  }

  /** A path that would name several statements names none. */
  private static <T extends @NonNull Statement> void putUnique(
      Map<String, Setting> choices, List<T> statements, Function<T, String> key) {
    statements.stream()
        .collect(Collectors.groupingBy(key))
        .forEach(
            (name, same) -> {
              if (same.size() == 1) {
                choices.put(
                    name, new Setting(same.get(0), MoePackage.Literals.STATEMENT__VALUE, ""));
              }
            });
  }

  private static String id(@Nullable Element element) {
    return element == null ? "" : String.valueOf(element.getId());
  }

  private Setting parameter(String name) {
    Set<String> names = TermParameters.of(Term.parse(text())).keySet();
    if (!names.contains(name)) {
      throw new InputException(
          Names.quote(text())
              + " has no parameter "
              + Names.quote(name)
              + Names.suggest(name, names));
    }
    return new Setting(owner, field, name);
  }

  /** Returns the present value. */
  public String text() {
    String whole = FieldValues.text(owner, field);
    return parameter.isEmpty()
        ? whole
        : TermParameters.of(Term.parse(whole)).get(parameter).toString();
  }

  /** Changes the value in the model. */
  public void set(String text) {
    if (field instanceof EAttribute attribute) {
      String whole =
          parameter.isEmpty()
              ? text
              : TermParameters.with(
                      Term.parse(FieldValues.text(owner, field)), parameter, Term.parse(text))
                  .toString();
      Object value = FieldValues.parse(attribute, whole);
      if (Metamodel.isNumeric(attribute)) {
        FieldValues.number(attribute, value);
      }
      owner.eSet(field, value);
    } else {
      Class<? extends Element> type = field.getEType().getInstanceClass().asSubclass(Element.class);
      owner.eSet(
          field,
          text.isBlank()
              ? null
              : ModelQueries.find(
                  (Assessment) EcoreUtil.getRootContainer(owner),
                  type,
                  field.getName(),
                  text.strip()));
    }
  }
}
