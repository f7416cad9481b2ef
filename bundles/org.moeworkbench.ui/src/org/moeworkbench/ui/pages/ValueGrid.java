package org.moeworkbench.ui.pages;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.math.notation.ObservationNotation;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.Grid;

/** The values of variables by systems: their facts, or the figures of a stated scenario. */
final class ValueGrid {
  private final Session session;
  private final Grid<@NonNull Variable, @NonNull Candidate> grid;

  /**
   * @param scenario null for the facts
   */
  ValueGrid(Composite parent, Session session, @Nullable StatedScenario scenario) {
    this.session = session;
    Composite body = Controls.grid(parent, 1);
    Controls.heading(
        body,
        scenario == null
            ? "Facts, which hold in every scenario"
            : "Stated values: a number, or a distribution such as normal(0, 2)");
    grid =
        new Grid<>(
            body,
            session,
            "Variable",
            ObservationNotation.FORMS.values(),
            new Grid.Content<@NonNull Variable, @NonNull Candidate>() {
              @Override
              @NonNullByDefault({})
              public @NonNull String text(Variable variable, Candidate system) {
                String own = joined(Edits.stated(system, variable, scenario));
                String fact = joined(Edits.stated(system, variable, null));
                return own.isEmpty() && !fact.isEmpty() ? "fact: " + fact : own;
              }

              @Override
              @NonNullByDefault({})
              public void set(Variable variable, Candidate system, String text) {
                Edits.setValue(system, variable, scenario, text);
              }
            });
  }

  private static String joined(List<Statement> statements) {
    return statements.stream()
        .map(statement -> Objects.toString(statement.getValue(), "?"))
        .collect(Collectors.joining(" & "));
  }

  /** Shows the variables that pass a test. */
  void refresh(Predicate<Variable> shown) {
    grid.show(
        session.assessment().getVariables().stream().filter(shown).toList(),
        session.assessment().getSystems());
  }
}
