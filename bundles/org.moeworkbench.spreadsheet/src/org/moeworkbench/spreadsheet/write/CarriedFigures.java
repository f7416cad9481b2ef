package org.moeworkbench.spreadsheet.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.ExecutedScenario;
import org.moeworkbench.model.Figure;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.RecordedScenario;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.matrix.StatedFigures;

/**
 * The figures that a workbook carries. One that would score differently without the rest of its
 * model is left out.
 */
public final class CarriedFigures {
  private final Assessment model;
  private final StatedFigures stated;
  private final Set<Variable> corrected = new HashSet<>();

  /** Takes a model that can be evaluated. */
  public CarriedFigures(Assessment model) {
    this.model = model;
    stated = new StatedFigures(model);
    stated
        .scenario()
        .ifPresent(
            scenario ->
                scenario.getReferenceErrors().forEach(error -> corrected.add(error.getVariable())));
  }

  Optional<Statement> of(Candidate system, Requirement requirement) {
    Variable variable = requirement.getVariable();
    return variable == null || obstacle(system, requirement, variable).isPresent()
        ? Optional.empty()
        : stated.of(system, variable).stream().findFirst();
  }

  private Optional<String> obstacle(Candidate system, Requirement requirement, Variable variable) {
    List<Statement> statements = stated.of(system, variable);
    if (statements.isEmpty()) {
      return variable.getFormula() == null
          ? Optional.empty()
          : Optional.of("they come from a formula");
    }
    Statement first = statements.get(0);
    return Optional.ofNullable(
        requirement.isCoverage()
            ? "it is judged by coverage"
            : statements.size() > 1
                ? "they are fused from several observers"
                : first instanceof Figure && corrected.contains(variable)
                    ? "they have a reference error"
                    : String.valueOf(first.getValue()).length() > SheetWriter.LONGEST_TEXT
                        ? "they are too long for a cell"
                        : null);
  }

  private static String kindOf(Scenario scenario) {
    if (scenario instanceof StatedScenario) {
      return "";
    }
    return scenario instanceof RecordedScenario
        ? "recorded "
        : scenario instanceof ExecutedScenario ? "executed " : "simulated ";
  }

  /** Returns a sentence for each part of the model that a workbook cannot carry. */
  public List<String> losses() {
    List<String> losses = new ArrayList<>();
    List<Requirement> requirements = ModelQueries.all(model, Requirement.class);
    for (Scenario scenario : model.getScenarios()) {
      if (!stated.scenario().equals(Optional.of(scenario))) {
        losses.add(
            "The "
                + kindOf(scenario)
                + "scenario "
                + Label.of(scenario).quoted()
                + " is not carried"
                + stated
                    .scenario()
                    .map(
                        first ->
                            "; the figures are those of "
                                + Label.of(first).quoted()
                                + " alone, so the MOEs may differ.")
                    .orElse(", so what it measures has no figures."));
      }
    }
    model
        .getGroups()
        .forEach(
            group ->
                losses.add(
                    "The group "
                        + Label.of(group).quoted()
                        + " is not carried; each of its users is."));
    for (Requirement requirement : requirements) {
      Variable variable = requirement.getVariable();
      model.getSystems().stream()
          .flatMap(
              system ->
                  variable == null
                      ? Stream.<String>empty()
                      : obstacle(system, requirement, variable).stream())
          .distinct()
          .forEach(
              reason ->
                  losses.add(
                      "Figures for "
                          + Label.of(requirement).quoted()
                          + " are left blank, since "
                          + reason
                          + "."));
    }
    if (ModelQueries.all(model, Statement.class).stream()
        .anyMatch(statement -> statement.getVariable() == null)) {
      losses.add(
          "Joint distributions of several variables are not carried, so their cells are blank.");
    }
    Set<Variable> judged =
        requirements.stream()
            .map(Requirement::getVariable)
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    model.getVariables().stream()
        .filter(variable -> !judged.contains(variable))
        .forEach(
            variable ->
                losses.add(
                    "The variable "
                        + Label.of(variable).quoted()
                        + " and its figures are not carried, since no requirement judges it."));
    if (model.getSystems().stream()
        .anyMatch(system -> ModelQueries.isTracker(system) || !system.getParameters().isEmpty())) {
      losses.add("The systems' trackers and parameters are not carried.");
    }
    if (ModelQueries.nodes(model).stream().anyMatch(node -> node.getExternalId() != null)) {
      losses.add("The identifiers that other tools gave the requirements are not carried.");
    }
    if (model.getText() != null
        || ModelQueries.all(model, Element.class).stream()
            .anyMatch(element -> !(element instanceof Node) && element.getText() != null)) {
      losses.add("Descriptions are carried only for goals and requirements.");
    }
    return losses;
  }
}
