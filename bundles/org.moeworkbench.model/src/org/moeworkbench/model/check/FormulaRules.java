package org.moeworkbench.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.formula.Formula;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.ReferenceError;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.SystemParameter;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.SystemParameters;
import org.moeworkbench.model.meta.Variables;

/** The rules for formulas, and for the parameters that they, programs and trackers take. */
final class FormulaRules {
  private final Assessment assessment;
  private final Set<Variable> readable;
  private final Problems problems;
  private final FormulaGraph graph;
  private final Set<String> usedNames = new HashSet<>();
  private final Set<Variable> inCycles = new HashSet<>();

  FormulaRules(Assessment assessment, Set<Variable> readable, Problems problems) {
    this.assessment = assessment;
    this.readable = readable;
    this.problems = problems;
    graph = new FormulaGraph(assessment);
  }

  void check() {
    List<Variable> derived =
        assessment.getVariables().stream()
            .filter(variable -> variable.getFormula() != null)
            .toList();
    derived.forEach(
        variable ->
            graph.formula(variable).ifPresent(formula -> usedNames.addAll(formula.inputs())));
    boolean allParse = derived.stream().allMatch(variable -> graph.formula(variable).isPresent());
    List<Candidate> sound =
        assessment.getSystems().stream()
            .filter(system -> checkParameters(system, allParse))
            .toList();
    derived.forEach(
        variable -> problems.check(variable, "formula", () -> checkFormula(variable, sound)));
    if (!derived.isEmpty()) {
      checkUses(
          derived.stream()
              .flatMap(variable -> graph.inputs(variable).stream())
              .collect(Collectors.toSet()));
    }
  }

  /** Returns whether they are all numbers. */
  private boolean checkParameters(Candidate system, boolean areUsesKnown) {
    boolean isTaken =
        ModelQueries.isTracker(system)
            || assessment.getScenarios().stream().anyMatch(ExecutedScenario.class::isInstance);
    boolean areNumbers = true;
    Set<String> names = new HashSet<>();
    for (SystemParameter parameter : system.getParameters()) {
      String name = parameter.getName();
      areNumbers &=
          parameter.getValue() != null
              && problems
                  .attempt(parameter, "value", () -> SystemParameters.number(parameter))
                  .isPresent();
      if (name == null) {
        continue;
      }
      if (!names.add(name)) {
        problems.error(parameter, "name", "the system has two parameters of this name; keep one");
      } else if (usedNames.contains(name) && graph.use(name).isPresent()) {
        problems.error(
            parameter,
            "name",
            "a variable has this id too, so a formula cannot tell them apart; rename one");
      } else if (!isTaken && areUsesKnown && !usedNames.contains(name)) {
        problems.warn(
            parameter,
            "",
            "has no effect, since no formula names it and the system has no tracker or program");
      }
    }
    return areNumbers;
  }

  private void checkFormula(Variable variable, List<Candidate> systems) {
    InputException.require(
        variable.getMeasure() == Measure.NONE,
        "a variable is measured or derived, not both; leave out its measure");
    InputException.require(
        variable.getKind() == VariableKind.SCALAR || variable.getKind() == VariableKind.ANGLE,
        "a formula gives one number, but the variable is of the kind " + variable.getKind());
    Formula formula = graph.parse(variable.getFormula());
    List<Variable> cycle = graph.cycle(variable);
    if (!cycle.isEmpty() && inCycles.addAll(cycle)) {
      throw new InputException(
          "the formulas form a cycle: "
              + Stream.concat(cycle.stream(), Stream.of(variable))
                  .map(each -> Names.quote(each.getId()))
                  .collect(Collectors.joining(" needs "))
              + "; state one of them");
    }
    formula.inputs().forEach(name -> graph.use(name).ifPresent(use -> checkUse(name, use)));
    List<Variable> measured =
        graph.withAllInputs(variable).stream()
            .filter(input -> input.getMeasure() != Measure.NONE)
            .toList();
    InputException.require(
        measured.stream().map(Variables::isPerSample).distinct().count() < 2,
        "it mixes what is measured in each sample with what is counted for a whole run ("
            + Names.list(measured.stream().map(Variable::getId).toList())
            + "); judge them in requirements of their own");
    if (readable.contains(variable) && readable.containsAll(graph.inputs(variable))) {
      systems.forEach(
          system ->
              graph.compile(
                  formula,
                  variable,
                  system,
                  warning -> problems.warn(variable, "formula", warning)));
    }
  }

  private static void checkUse(String name, FormulaGraph.Use use) {
    InputException.require(
        Variables.kind(use.variable()) != VariableKind.CLASS,
        Names.quote(name) + " is a class, and a formula takes numbers");
    InputException.require(
        use.reading() == FormulaGraph.Reading.VALUE || Variables.isSignedError(use.variable()),
        "there is no "
            + Names.quote(name)
            + ": only a variable that measures a speed, a heading or a column has a truth and an"
            + " estimate");
  }

  private void checkUses(Set<Variable> inputs) {
    Map<String, Variable> byId = Variables.byId(assessment);
    for (Statement statement : ModelQueries.all(assessment, Statement.class)) {
      List<Variable> stated =
          statement.getVariable() != null
              ? List.of(statement.getVariable())
              : new Problems()
                  .attempt(
                      statement,
                      "",
                      () ->
                          Variables.jointDistribution(String.valueOf(statement.getValue()), byId)
                              .axes()
                              .stream()
                              .map(byId::get)
                              .toList())
                  .orElse(List.of());
      stated.stream()
          .filter(variable -> variable.getFormula() != null)
          .forEach(
              variable ->
                  problems.error(
                      statement,
                      "variable",
                      Names.quote(ModelQueries.label(variable))
                          + " is derived by a formula, so it cannot be stated; state its inputs"));
    }
    for (ReferenceError error : ModelQueries.all(assessment, ReferenceError.class)) {
      Variable variable = error.getVariable();
      if (variable != null && (variable.getFormula() != null || inputs.contains(variable))) {
        problems.error(
            error,
            "variable",
            "a reference error does not pass through a formula, and "
                + Names.quote(ModelQueries.label(variable))
                + " has one or feeds one; give the formula a variable of its own, with that error"
                + " in its figure");
      }
    }
    for (Requirement requirement : ModelQueries.all(assessment, Requirement.class)) {
      if (requirement.isCoverage()
          && requirement.getVariable() != null
          && requirement.getVariable().getFormula() != null) {
        problems.error(
            requirement,
            "coverage",
            "coverage compares two stated sets, but this variable is derived");
      }
    }
  }
}
