package org.moeworkbench.design.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.meta.FormulaGraph;
import org.moeworkbench.model.meta.ModelQueries;

/** The boxes, rows and arrows of the layer of formulas. */
public final class FormulaServices {
  /** Keeps a box narrow. A row's tooltip has its whole text. */
  private static final int LONGEST_ROW = 48;

  /**
   * Returns the variables that have or feed a formula. A goal's diagram has only those that its
   * requirements rest on.
   */
  public List<Variable> formulaVariables(EObject scope) {
    FormulaLinks links = FormulaLinks.of(scope);
    Set<Variable> wanted =
        scope instanceof Assessment assessment
            ? Set.copyOf(assessment.getVariables())
            : ModelQueries.all(scope, Requirement.class).stream()
                .map(Requirement::getVariable)
                .filter(Objects::nonNull)
                .flatMap(judged -> links.foundation(judged).stream())
                .collect(Collectors.toSet());
    return Edits.assessment(scope).getVariables().stream()
        .filter(wanted::contains)
        .filter(variable -> variable.getFormula() != null || !links.fedBy(variable).isEmpty())
        .toList();
  }

  /**
   * Returns those that a variable feeds within a cycle or, with false, the others that it feeds.
   */
  public List<Variable> fedVariables(Variable input, Boolean inCycle) {
    FormulaLinks links = FormulaLinks.of(input);
    return links.fedBy(input).stream()
        .filter(derived -> links.foundation(input).contains(derived) == inCycle)
        .toList();
  }

  /** Returns the requirements that judge a variable. */
  public List<Requirement> judges(Variable variable) {
    return ModelQueries.all(Edits.assessment(variable), Requirement.class).stream()
        .filter(requirement -> requirement.getVariable() == variable)
        .toList();
  }

  /** Returns the id by which formulas name a variable, and its own formula. */
  public String formulaText(Variable variable, Boolean whole) {
    return row(
        variable.getId()
            + (variable.getFormula() == null ? ", no formula" : " = " + variable.getFormula()),
        whole);
  }

  /** Returns whether a variable's formula names any of the systems' parameters. */
  public boolean hasParameters(Variable variable) {
    return !parameters(variable).isEmpty();
  }

  /** Returns their names. */
  public String parameterText(Variable variable, Boolean whole) {
    return row("Parameters: " + String.join(", ", parameters(variable)), whole);
  }

  /** Returns whether a variable's formula cannot be read, or is part of a cycle. */
  public boolean hasFault(Variable variable) {
    return !faultText(variable, true).isEmpty();
  }

  /** Returns why it cannot be read, or the cycle as its arrows run; otherwise an empty text. */
  public String faultText(Variable variable, Boolean whole) {
    FormulaGraph graph = FormulaLinks.of(variable).graph();
    try {
      Optional.ofNullable(variable.getFormula()).ifPresent(graph::parse);
    } catch (InputException e) {
      return row(FormWording.text(e), whole);
    }
    if (fedVariables(variable, true).isEmpty()) {
      return "";
    }
    List<String> ids =
        new ArrayList<>(graph.cycle(variable).stream().map(Variable::getId).toList());
    ids.add(variable.getId());
    Collections.reverse(ids);
    return row("Cycle: " + String.join(" → ", ids), whole);
  }

  private static List<String> parameters(Variable variable) {
    FormulaGraph graph = FormulaLinks.of(variable).graph();
    return graph.formula(variable).stream()
        .flatMap(formula -> formula.inputs().stream())
        .filter(name -> graph.use(name).isEmpty())
        .toList();
  }

  private static String row(String text, boolean whole) {
    return whole ? text : Names.printable(Names.cut(text, LONGEST_ROW));
  }
}
