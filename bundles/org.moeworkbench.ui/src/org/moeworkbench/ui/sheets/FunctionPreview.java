package org.moeworkbench.ui.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.User;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.Variables;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.FunctionChart;
import org.moeworkbench.report.chart.Observations;
import org.moeworkbench.report.text.FunctionPhrases;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Field;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.ChartView;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Draws a function that is being typed or dragged over the observed values and beside the other
 * users' functions, and says what it means.
 */
public final class FunctionPreview {
  private final Session session;
  private final Label sentence;
  private final ChartView chart;
  private final HandleDrag drag;
  private final Background background;
  private List<Object> drawnFor = List.of();

  /** Adds it to a parent. */
  public FunctionPreview(Composite parent, Session session) {
    this.session = session;
    Composite body = Controls.grid(parent, 1);
    sentence = Controls.named(Controls.wide(new Label(body, SWT.NONE)), "sentence");
    sentence.setFont(Controls.bold());
    chart = new ChartView(body);
    drag = new HandleDrag(chart);
    background = Background.of(body);
  }

  /** Shows that no function is chosen. */
  void clear() {
    say("");
    drawNothing("Choose a requirement to see its function.");
  }

  private void drawNothing(String words) {
    background.cancel();
    drawnFor = List.of();
    chart.say(words);
  }

  /**
   * Shows a user's function for a requirement.
   *
   * @param notation gives it as it stands or is being typed, and may refuse
   */
  void show(Requirement requirement, User user, Supplier<String> notation) {
    Variable variable = requirement.getVariable();
    if (variable == null) {
      say(Labels.text(requirement) + " does not count until it has a function and values.");
      drawNothing("");
      return;
    }
    try {
      String text = notation.get();
      describe(requirement, user, text);
      draw(requirement, user, text);
    } catch (InputException e) {
      // This requirement's last drawing stays while the text is half typed.
      say("Not yet a function: " + FormWording.text(e));
      if (!drawnFor.contains(requirement)) {
        drawNothing("");
      }
    }
  }

  private void describe(Requirement requirement, User user, String text) {
    Variable variable = requirement.getVariable();
    say(
        Labels.text(requirement)
            + (session.assessment().getUsers().size() > 1 ? ", for " + Labels.text(user) : "")
            + ": "
            + (text.isBlank()
                ? "no function yet, so it does not count"
                : FunctionPhrases.of(
                    Variables.function(text, variable),
                    Variables.unit(variable),
                    Variables.isSignedError(variable)))
            + ".");
  }

  private void draw(Requirement requirement, User user, String text) {
    Variable variable = requirement.getVariable();
    Unit unit = Variables.unit(variable);
    VariableKind kind = Variables.kind(variable);
    Optional<Findings> findings = session.results().findings();
    List<Object> wanted =
        List.of(requirement, user, text, unit, kind, findings.map(System::identityHashCode));
    if (wanted.equals(drawnFor)) {
      return;
    }
    drawnFor = wanted;
    Map<String, UserFunction> functions = functions(requirement, user, text);
    String name = Labels.text(variable);
    Optional<AssessedVariable> assessed =
        session
            .results()
            .assessed(variable, AssessedVariable.class)
            .filter(found -> found.unit().equals(unit) && found.kind() == kind);
    background.start(
        monitor ->
            new FunctionChart(
                name,
                unit,
                kind == VariableKind.VECTOR,
                functions,
                assessed
                    .map(found -> observations(findings.orElseThrow(), found))
                    .orElse(List.of())),
        made -> {
          Chart next = made.chart("", "");
          chart.show(next);
          drag.offer(
              new HandleDrag.Offer(
                  next,
                  text,
                  unit,
                  made.axis(),
                  moved -> describe(requirement, user, moved),
                  moved -> {
                    session.finishTyping();
                    session.enter(Field.function(requirement, user), moved);
                  }));
        },
        chart::say);
  }

  private static Map<String, UserFunction> functions(
      Requirement requirement, User user, String text) {
    Variable variable = requirement.getVariable();
    Map<String, UserFunction> functions = new LinkedHashMap<>();
    if (!text.isBlank()) {
      functions.put(Labels.text(user), Variables.function(text, variable));
    }
    requirement.getAcceptances().stream()
        .filter(other -> other.getUser() != user && other.getFunction() != null)
        .forEach(
            other ->
                new Problems()
                    .check(
                        other,
                        "",
                        () ->
                            functions.putIfAbsent(
                                Labels.text(other.getUser()),
                                Variables.function(other.getFunction(), variable))));
    return functions;
  }

  /** Takes the first scenario that has any. */
  private static List<Observations> observations(Findings findings, AssessedVariable variable) {
    return findings.byScenario().stream()
        .map(scenario -> Observations.of(findings, scenario, variable))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void say(String words) {
    Controls.setText(sentence, words);
    sentence.setToolTipText(sentence.getText());
  }
}
