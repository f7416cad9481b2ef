package org.moeworkbench.design.services;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.FormulaGraph;

/** Which variables of a model feed which, worked out once for all the boxes of a refresh. */
final class FormulaLinks {
  private static final RefreshCache<FormulaLinks> LINKS = new RefreshCache<>(FormulaLinks::new);

  private final FormulaGraph graph;
  private final Map<Variable, List<Variable>> fed = new HashMap<>();
  private final Map<Variable, Set<Variable>> foundations = new HashMap<>();

  private FormulaLinks(Assessment assessment) {
    graph = new FormulaGraph(assessment);
    for (Variable derived : assessment.getVariables()) {
      graph
          .inputs(derived)
          .forEach(input -> fed.computeIfAbsent(input, key -> new ArrayList<>()).add(derived));
    }
  }

  /** Returns those of the model that holds an object. */
  static FormulaLinks of(EObject object) {
    return LINKS.of(object);
  }

  FormulaGraph graph() {
    return graph;
  }

  /** Returns the variables whose formulas name a variable. */
  List<Variable> fedBy(Variable input) {
    return fed.getOrDefault(input, List.of());
  }

  /** Returns a variable and all that it rests on. */
  Set<Variable> foundation(Variable variable) {
    return foundations.computeIfAbsent(variable, key -> Set.copyOf(graph.withAllInputs(variable)));
  }
}
