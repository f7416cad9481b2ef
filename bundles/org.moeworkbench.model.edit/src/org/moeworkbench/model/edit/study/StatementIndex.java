package org.moeworkbench.model.edit.study;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;

/**
 * A model's facts and figures by variable. It is made when first needed, and again after any edit.
 */
final class StatementIndex extends EContentAdapter {
  private @Nullable Map<Variable, List<Statement>> byVariable;

  private StatementIndex() {}

  /**
   * Returns all that is stated of a variable: the facts, and then the figures of each scenario in
   * turn.
   */
  static List<Statement> of(Assessment model, Variable variable) {
    StatementIndex index =
        (StatementIndex) EcoreUtil.getAdapter(model.eAdapters(), StatementIndex.class);
    if (index == null) {
      index = new StatementIndex();
      model.eAdapters().add(index);
    }
    Map<Variable, List<Statement>> known = index.byVariable;
    if (known == null) {
      known =
          Stream.<Statement>concat(
                  model.getSystems().stream().flatMap(system -> system.getFacts().stream()),
                  model.getScenarios().stream()
                      .filter(StatedScenario.class::isInstance)
                      .flatMap(scenario -> ((StatedScenario) scenario).getFigures().stream()))
              .filter(statement -> statement.getVariable() != null)
              .collect(Collectors.groupingBy(Statement::getVariable));
      index.byVariable = known;
    }
    return known.getOrDefault(variable, List.of());
  }

  @Override
  public boolean isAdapterForType(@Nullable Object type) {
    return type == StatementIndex.class;
  }

  @Override
  public void notifyChanged(@Nullable Notification notification) {
    super.notifyChanged(notification);
    byVariable = null;
  }
}
