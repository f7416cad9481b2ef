package org.moeworkbench.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.moeworkbench.report.chart.FunctionChart;
import org.moeworkbench.report.chart.Observations;
import org.moeworkbench.report.text.FunctionPhrases;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.ChartView;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Draws a function that is being typed over the observed errors and beside the other users'
 * functions, and says what it means.
 */
final class FunctionPreview {
  private final Session session;
  private final Label sentence;
  private final ChartView chart;
  private final Background background;

  FunctionPreview(Composite parent, Session session) {
    this.session = session;
    Composite body = Controls.grid(parent, 1);
    sentence = Controls.named(Controls.heading(body, ""), "sentence");
    chart = new ChartView(body);
    background = Background.of(body);
  }

  void show(Requirement requirement, User user, String text) {
    Variable variable = requirement.getVariable();
    if (variable == null) {
      say(
          Labels.text(requirement)
              + " has no variable yet, so it does not count. Choose one on the Requirements page.");
      background.cancel();
      chart.say("");
      return;
    }
    Map<String, UserFunction> functions = new LinkedHashMap<>();
    Unit unit;
    try {
      unit = Variables.unit(variable);
      if (text.isBlank()) {
        say(
            Labels.text(user)
                + ": no function for "
                + Labels.text(requirement)
                + ", so it does not count for them. Type one, such as gaussian(2).");
      } else {
        functions.put(Labels.text(user), Variables.function(text, variable));
        say(
            Labels.text(user)
                + ": "
                + FunctionPhrases.of(
                    functions.get(Labels.text(user)),
                    unit,
                    Variables.kind(variable) != VariableKind.VECTOR
                        && Variables.isPerSample(variable))
                + ".");
      }
    } catch (InputException e) {
      // The last drawing stays while the text is half typed.
      say("Not yet a function: " + FormWording.text(e));
      return;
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
    String name = Labels.text(variable);
    VariableKind kind = Variables.kind(variable);
    Optional<AssessedVariable> assessed =
        session
            .results()
            .assessed(variable, AssessedVariable.class)
            .filter(found -> found.unit().equals(unit) && found.kind() == kind);
    Optional<Findings> findings = session.results().findings();
    background.start(
        monitor ->
            new FunctionChart(
                    name,
                    unit,
                    kind == VariableKind.VECTOR,
                    functions,
                    assessed
                        .map(found -> observations(findings.orElseThrow(), found))
                        .orElse(List.of()))
                .chart("", ""),
        chart::show,
        chart::say);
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
    Controls.setNotice(sentence, words);
  }
}
