package org.moeworkbench.model.edit.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.unit.Units;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.SampledScenario;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Variables;

/**
 * Edits a requirement and its variable as one row, and makes whatever else the row needs in order
 * to count.
 */
public final class StudyEdits {
  private StudyEdits() {}

  /** Adds a requirement with a variable of its own, last under the top goal. */
  public static Requirement addRow(Assessment assessment) {
    if (assessment.getRoot() == null) {
      named(assessment, MoePackage.Literals.GOAL, "Overall");
    }
    Requirement requirement =
        (Requirement) Edits.add(assessment.getRoot(), MoePackage.Literals.REQUIREMENT);
    variable(requirement);
    firstUser(assessment);
    return requirement;
  }

  /** Adds an element with a name. */
  public static Element named(EObject parent, EClass type, String name) {
    Element element = (Element) Edits.add(parent, type);
    Edits.set(element, MoePackage.Literals.ELEMENT__NAME, name);
    return element;
  }

  /** Returns the first user, who is made if there is none. */
  public static User firstUser(Assessment assessment) {
    return assessment.getUsers().isEmpty()
        ? (User) named(assessment, MoePackage.Literals.USER, "User")
        : assessment.getUsers().get(0);
  }

  /** Returns a requirement's variable, which is made if it has none. */
  public static Variable variable(Requirement requirement) {
    return requirement.getVariable() == null ? newVariable(requirement) : requirement.getVariable();
  }

  /** Gives a requirement a new variable of its own name. */
  public static Variable newVariable(Requirement requirement) {
    Variable variable =
        (Variable) Edits.add(Edits.assessment(requirement), MoePackage.Literals.VARIABLE);
    requirement.setVariable(variable);
    Edits.set(
        variable, MoePackage.Literals.ELEMENT__NAME, Objects.toString(requirement.getName(), ""));
    return variable;
  }

  /**
   * Renames an element, and with a requirement the variable that only it has, if that bears its
   * name.
   */
  public static void rename(Element element, String name) {
    String old = element.getName();
    Edits.set(element, MoePackage.Literals.ELEMENT__NAME, name);
    if (element instanceof Requirement requirement
        && requirement.getVariable() != null
        && Objects.equals(requirement.getVariable().getName(), old)
        && requirementsOn(requirement.getVariable()).size() == 1) {
      Edits.set(requirement.getVariable(), MoePackage.Literals.ELEMENT__NAME, name);
    }
  }

  private static List<Requirement> requirementsOn(Variable variable) {
    return ModelQueries.nodes(Edits.assessment(variable)).stream()
        .filter(Requirement.class::isInstance)
        .map(Requirement.class::cast)
        .filter(requirement -> requirement.getVariable() == variable)
        .toList();
  }

  /** Returns some rows, and the variables that would be left with no requirement without them. */
  public static List<Element> withOwnVariables(List<? extends Element> rows) {
    Stream<Variable> own =
        rows.stream()
            .flatMap(row -> ModelQueries.all(row, Requirement.class).stream())
            .flatMap(requirement -> Stream.ofNullable(requirement.getVariable()))
            .distinct()
            .filter(
                variable ->
                    requirementsOn(variable).stream()
                        .allMatch(user -> EcoreUtil.isAncestor(rows, user)));
    return Stream.<Element>concat(rows.stream(), own).toList();
  }

  /** Sets a weight, which may be a percentage. */
  public static void setWeight(Node node, String text) {
    Edits.set(node, MoePackage.Literals.NODE__WEIGHT, text.replaceFirst("(?<=\\d)\\h*%\\s*$", ""));
  }

  /** Sets a user's function. */
  public static void setFunction(Requirement requirement, User user, String text) {
    if (text.isBlank()) {
      Edits.setFunction(requirement, user, text);
    } else if (YesOrNo.read(text, YesOrNo::function).isPresent()) {
      YesOrNo.change(variable(requirement), () -> Edits.setFunction(requirement, user, text));
    } else {
      takingUnit(variable(requirement), text, () -> Edits.setFunction(requirement, user, text));
    }
  }

  /**
   * Sets a reference or a literal. If that has a requirement judge a signed error, the ramps and
   * upper limits that it had come to judge the error's size.
   */
  public static void choose(EObject owner, EStructuralFeature field, @Nullable Object value) {
    List<Requirement> unsigned =
        (owner instanceof Variable variable
                ? requirementsOn(variable)
                : owner instanceof Requirement requirement
                    ? List.of(requirement)
                    : List.<Requirement>of())
            .stream().filter(row -> !judgesSignedError(row)).toList();
    owner.eSet(field, value);
    unsigned.stream()
        .filter(StudyEdits::judgesSignedError)
        .flatMap(row -> row.getAcceptances().stream())
        .forEach(
            acceptance ->
                AcceptedRange.ofTheSize(Objects.toString(acceptance.getFunction(), ""))
                    .ifPresent(acceptance::setFunction));
  }

  private static boolean judgesSignedError(Requirement requirement) {
    return requirement.getVariable() != null && Variables.isSignedError(requirement.getVariable());
  }

  /** Returns why a variable's values are not one figure for each system; nothing if they are. */
  public static Optional<String> whyNotStated(Variable variable) {
    if (variable.getFormula() != null) {
      return Optional.of("derived");
    }
    List<Scenario> scenarios = Edits.assessment(variable).getScenarios();
    if (variable.getMeasure() != Measure.NONE
        && scenarios.stream().anyMatch(SampledScenario.class::isInstance)) {
      return Optional.of("measured");
    }
    if (scenarios.stream().anyMatch(ExecutedScenario.class::isInstance)
        && Edits.assessment(variable).getSystems().stream()
            .allMatch(system -> statements(system, variable).isEmpty())) {
      return Optional.of("put out");
    }
    return scenarios.size() > 1 && scenarioStating(variable).isPresent()
        ? Optional.of("by scenario")
        : Optional.empty();
  }

  /**
   * Returns the first scenario that has figures for a variable. Without one its values are facts.
   */
  public static Optional<StatedScenario> scenarioStating(Variable variable) {
    return StatementIndex.of(Edits.assessment(variable), variable).stream()
        .filter(Figure.class::isInstance)
        .map(figure -> (StatedScenario) figure.eContainer())
        .findFirst();
  }

  /** Returns all that is stated of a system's variable, in any scenario. */
  public static List<Statement> statements(Candidate system, Variable variable) {
    return StatementIndex.of(Edits.assessment(system), variable).stream()
        .filter(
            statement ->
                (statement instanceof Figure figure ? figure.getSystem() : statement.eContainer())
                    == system)
        .toList();
  }

  /** States a system's value, where the variable's other values are. */
  public static void setValue(Requirement requirement, Candidate system, String text) {
    if (text.isBlank() && requirement.getVariable() == null) {
      return;
    }
    Variable variable = variable(requirement);
    StatedScenario scenario =
        Edits.stated(system, variable, null).isEmpty()
            ? scenarioStating(variable).orElse(null)
            : null;
    takingUnit(variable, text, () -> Edits.setValue(system, variable, scenario, text));
    Assessment assessment = Edits.assessment(system);
    if (assessment.getScenarios().isEmpty()) {
      named(assessment, MoePackage.Literals.STATED_SCENARIO, "Data sheets");
    }
  }

  /**
   * A variable with no unit takes the first that is written, unless that would give a meaning to
   * numbers which are there already.
   */
  private static void takingUnit(Variable variable, String text, Runnable change) {
    Optional<String> unit =
        text.isBlank()
                || variable.getUnit() != null
                || variable.getMeasure() != Measure.NONE
                || variable.getKind() != VariableKind.SCALAR
                || text.contains(":")
            ? Optional.empty()
            : Term.parse(text)
                .units()
                .findFirst()
                .filter(Units::isKnown)
                .filter(symbol -> notationOf(variable).findAny().isEmpty());
    unit.ifPresent(variable::setUnit);
    try {
      change.run();
    } catch (InputException e) {
      unit.ifPresent(symbol -> variable.setUnit(null));
      throw e;
    }
  }

  /** Returns the functions that judge a variable, and the values that are stated of it. */
  static Stream<String> notationOf(Variable variable) {
    return Stream.concat(
        requirementsOn(variable).stream()
            .flatMap(requirement -> requirement.getAcceptances().stream())
            .map(acceptance -> Objects.toString(acceptance.getFunction(), "")),
        Edits.assessment(variable).getSystems().stream()
            .flatMap(system -> statements(system, variable).stream())
            .map(statement -> Objects.toString(statement.getValue(), "")));
  }
}
