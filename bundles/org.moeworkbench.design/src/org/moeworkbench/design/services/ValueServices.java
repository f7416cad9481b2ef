package org.moeworkbench.design.services;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.edit.study.StudyEdits;

/** The table of requirements by systems. */
public final class ValueServices {
  /** Returns the lines under an assessment or a line. */
  public List<Node> linesBelow(EObject object) {
    return object.eContents().stream()
        .filter(Node.class::isInstance)
        .map(Node.class::cast)
        .toList();
  }

  /** Returns all the model's systems. */
  public List<Candidate> allSystems(EObject object) {
    return List.copyOf(Edits.assessment(object).getSystems());
  }

  /** Returns a line's name, with the unit of its bare numbers. */
  public String lineLabel(Node node) {
    return Labels.text(node)
        + variable(node).map(Variable::getUnit).map(unit -> " [" + unit + "]").orElse("");
  }

  /** Returns whether a line's values are one figure for each system, which can be typed. */
  public boolean isStated(EObject line) {
    return line instanceof Requirement
        && variable(line).flatMap(StudyEdits::whyNotStated).isEmpty();
  }

  /** Returns a system's value for a line, or where its values come from. */
  public String valueText(EObject line, EObject system) {
    return variable(line)
        .map(
            variable ->
                StudyEdits.whyNotStated(variable)
                    .orElseGet(
                        () ->
                            StudyEdits.statements((Candidate) system, variable).stream()
                                .map(Statement::getValue)
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining("; "))))
        .orElse("");
  }

  private static Optional<Variable> variable(EObject line) {
    return line instanceof Requirement requirement
        ? Optional.ofNullable(requirement.getVariable())
        : Optional.empty();
  }
}
