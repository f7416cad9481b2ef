package org.moeworkbench.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.Citation;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.overlap.Fusion;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.NotationCache;
import org.moeworkbench.model.meta.Variables;

/** Reads what is stated of a system. */
record StatedValues(
    Map<Variable, AssessedVariable> variables,
    Map<String, Variable> byId,
    NotationCache notation,
    Problems problems) {
  /** Returns some statements by their variable's index. */
  Map<Integer, StatedValue> of(List<Statement> statements) {
    Map<Integer, StatedValue> stated = new HashMap<>();
    Map<Variable, List<Statement>> observers = new LinkedHashMap<>();
    for (Statement statement : statements) {
      if (statement.getVariable() != null) {
        observers.computeIfAbsent(statement.getVariable(), key -> new ArrayList<>()).add(statement);
        continue;
      }
      NumericObservation whole = Variables.jointDistribution(statement.getValue(), byId);
      int[] indices =
          whole.axes().stream().mapToInt(axis -> variables.get(byId.get(axis)).index()).toArray();
      List<Unit> units =
          whole.axes().stream().map(axis -> variables.get(byId.get(axis)).unit()).toList();
      for (int axis = 0; axis < indices.length; axis++) {
        int[] place = {axis};
        stated.put(
            indices[axis],
            value(
                new NumericObservation(whole.distribution().select(place), List.of()),
                new StatedValue.Shared(indices[0], whole, place),
                List.of(statement),
                List.of(statement.getValue(), units, axis)));
      }
    }
    observers.forEach(
        (variable, own) ->
            problems.check(
                own.get(own.size() - 1),
                "value",
                () -> {
                  Observation fused =
                      Fusion.of(
                          own.stream()
                              .map(
                                  statement -> notation.observation(statement.getValue(), variable))
                              .toList());
                  AssessedVariable plan = variables.get(variable);
                  List<String> texts = own.stream().map(Statement::getValue).toList();
                  stated.put(
                      plan.index(),
                      value(
                          fused,
                          StatedValue.Shared.alone(plan.index(), fused),
                          own,
                          List.of(texts, plan.unit())));
                }));
    return stated;
  }

  private static StatedValue value(
      Observation observation,
      StatedValue.Shared shared,
      List<Statement> statements,
      List<Object> recipe) {
    return new StatedValue(
        observation,
        shared,
        statements.get(0) instanceof Fact,
        statements.get(0),
        statements.stream().map(Citation::of).toList(),
        List.of(),
        recipe);
  }
}
