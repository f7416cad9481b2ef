package org.moeworkbench.ui.sheets;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.notation.NotationForm;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.StatedScenario;
import org.moeworkbench.model.Statement;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Edits;
import org.moeworkbench.model.edit.study.StudyEdits;
import org.moeworkbench.model.edit.study.YesOrNo;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.ui.grid.Cell;
import org.moeworkbench.ui.grid.Sheet;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.TypedValue;

/** The values of variables by systems: their facts, or the figures of a stated scenario. */
public final class ValueSheet extends Sheet<@NonNull Variable, @NonNull Candidate> {
  private final @Nullable StatedScenario scenario;

  /**
   * @param scenario null for the facts
   */
  public ValueSheet(Session session, @Nullable StatedScenario scenario) {
    super(session, "variable", "system");
    this.scenario = scenario;
  }

  @Override
  protected List<@NonNull Variable> findRows() {
    return session().assessment().getVariables().stream()
        .filter(
            variable ->
                variable.getFormula() == null
                    && (scenario != null || variable.getMeasure() == Measure.NONE))
        .toList();
  }

  @Override
  protected List<@NonNull Candidate> findColumns() {
    return session().assessment().getSystems();
  }

  @Override
  protected List<FixedColumn<@NonNull Variable>> fixedColumns() {
    return List.of(
        new FixedColumn<>(List.of("Unit", "Units"), variable -> unit(session(), variable)));
  }

  static Cell unit(Session session, Variable variable) {
    return Cell.of(Field.of(variable, MoePackage.Literals.VARIABLE__UNIT))
        .orFaintly(Variables.naturalUnit(variable).symbol())
        .marked(session.results().problemsOf(variable))
        .explained(
            "The unit of this row's bare numbers, such as m, h, kg or kEUR. Changing it converts"
                + " none of them.");
  }

  @Override
  protected Cell crossing(Variable variable, Candidate system) {
    StatedScenario own = scenario;
    List<Statement> facts = Edits.stated(system, variable, null);
    if (Edits.stated(system, variable, own).isEmpty()) {
      if (!facts.isEmpty()) {
        return Cell.fixed("")
            .orFaintly("fact: " + joined(facts))
            .explained(
                "A fact holds in every scenario; change it on the Study or the Systems page.");
      }
      if (own == null && !StudyEdits.statements(system, variable).isEmpty()) {
        return Cell.fixed("")
            .orFaintly("by scenario")
            .explained("It is stated in a scenario; change it on the Study or the Scenarios page.");
      }
    }
    return cell(
        session(),
        own == null ? List.of(variable, system) : List.of(variable, system, own),
        () -> Edits.stated(system, variable, own),
        typed ->
            TypedValue.enter(variable, typed, text -> Edits.setValue(system, variable, own, text)));
  }

  /** Returns the cell of what is stated of one system. */
  static Cell cell(
      Session session,
      List<Object> key,
      Supplier<List<Statement>> stated,
      Consumer<String> setter) {
    return Cell.of(
            new Field(key, "Value", () -> joined(stated.get()), setter, NotationForm.OBSERVATIONS))
        .numeric()
        .marked(
            stated.get().stream()
                .flatMap(statement -> session.results().problemsOf(statement).stream())
                .toList())
        .explained(
            "What this system has: a number, perhaps with a unit; a range such as 6-9 if you do"
                + " not know; yes or no; or a distribution such as normal(8, 0.5). Ctrl+Space"
                + " lists the forms.");
  }

  private static String joined(List<Statement> statements) {
    return statements.stream()
        .map(statement -> Objects.toString(statement.getValue(), "?"))
        .map(value -> YesOrNo.read(value, YesOrNo::value).map(YesOrNo::word).orElse(value))
        .collect(Collectors.joining(" & "));
  }

  @Override
  protected void addRow() {
    Edits.add(session().assessment(), MoePackage.Literals.VARIABLE);
  }

  @Override
  protected void addColumn() {
    Edits.add(session().assessment(), MoePackage.Literals.CANDIDATE);
  }
}
