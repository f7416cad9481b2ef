package org.moeworkbench.spreadsheet.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * The figures of a model that one sheet stands for: the facts, and those of the first stated
 * scenario.
 */
public final class StatedFigures {
  private final Optional<StatedScenario> scenario;
  private final Map<List<Element>, List<Statement>> statements = new HashMap<>();
  private final Set<List<Element>> inOtherScenarios = new HashSet<>();

  /** Takes the model as it is now. */
  public StatedFigures(Assessment model) {
    scenario =
        model.getScenarios().stream()
            .filter(StatedScenario.class::isInstance)
            .map(StatedScenario.class::cast)
            .findFirst();
    for (Candidate system : model.getSystems()) {
      for (Statement statement : ModelQueries.statements(system, model.getScenarios())) {
        Variable variable = statement.getVariable();
        if (variable != null
            && (statement instanceof Fact || statement.eContainer() == scenario.orElseThrow())) {
          statements
              .computeIfAbsent(List.of(system, variable), key -> new ArrayList<>())
              .add(statement);
        } else if (variable != null) {
          inOtherScenarios.add(List.of(system, variable));
        }
      }
    }
  }

  /** Returns the first stated scenario. */
  public Optional<StatedScenario> scenario() {
    return scenario;
  }

  /**
   * Returns what is stated of a system's variable; more than one if there are several observers.
   */
  public List<Statement> of(Candidate system, Variable variable) {
    return statements.getOrDefault(List.of(system, variable), List.of());
  }

  /** Returns whether another scenario has a figure of its own for it. */
  public boolean variesByScenario(Candidate system, Variable variable) {
    return inOtherScenarios.contains(List.of(system, variable));
  }
}
