package org.moeworkbench.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.model.Scenario;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.report.chart.Charts;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.text.ResultSentences;
import org.moeworkbench.report.text.ResultTables;
import org.moeworkbench.ui.session.Background;
import org.moeworkbench.ui.session.LiveResults;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.widgets.Controls;
import org.moeworkbench.ui.widgets.SectionsView;

/** The answer, the ranking, the verdicts and the report's charts, for a view and a scenario. */
final class ResultsPanel implements Panel {
  private static final int MOST_LISTED = 20;

  private final Session session;
  private final Combo scenarios;
  private final Button export;
  private final SectionsView sections;
  private final Background background;
  private List<Object> shownFor = List.of();
  private @Nullable Scenario scenario;

  ResultsPanel(Composite parent, Session session) {
    this.session = session;
    Composite bar = Controls.row(parent, 3);
    Controls.label(bar, "Scenario");
    scenarios = Controls.combo(bar, "scenario", this::choose);
    export = Controls.button(bar, "Export the report…", () -> ReportExport.ask(session));
    sections = new SectionsView(parent);
    background = Background.of(parent);
  }

  private void choose(int index) {
    scenario = index == 0 ? null : session.assessment().getScenarios().get(index - 1);
    refresh(Session.Change.RESULTS);
  }

  @Override
  public void refresh(Session.Change change) {
    LiveResults results = session.results();
    List<Scenario> all = session.assessment().getScenarios();
    Controls.setChoices(
        scenarios,
        Stream.concat(Stream.of("All, by weight"), all.stream().map(Labels::text)).toList(),
        all.indexOf(scenario) + 1);
    export.setEnabled(results.isFresh());
    Optional<AssessedView> view = results.view();
    Optional<AssessedScenario> chosen = results.assessed(scenario, AssessedScenario.class);
    List<Object> wanted =
        List.of(
            results.findings().map(System::identityHashCode),
            results.isFresh() ? "" : results.problems(),
            view,
            chosen);
    if (wanted.equals(shownFor)) {
      sections.setStale(
          results.findings().isPresent() && (!results.isFresh() || background.isBusy()));
      return;
    }
    shownFor = wanted;
    results
        .findings()
        .ifPresentOrElse(
            findings -> {
              sections.setStale(true);
              background.start(
                  monitor -> sections(findings, chosen, view.orElseThrow()),
                  made -> {
                    sections.show(made);
                    sections.setStale(!results.isFresh());
                  },
                  message -> sections.show(List.of(words("No results", Stream.of(message)))));
            },
            () ->
                sections.show(
                    List.of(
                        words(
                            "No results yet",
                            results.problems().stream()
                                .filter(Diagnostic::error)
                                .map(FormWording::describe)))));
  }

  private static Section words(String title, Stream<String> sentences) {
    return new Section(title, sentences.limit(MOST_LISTED).toList(), List.of(), List.of());
  }

  private static List<Section> sections(
      Findings findings, Optional<AssessedScenario> scenario, AssessedView view) {
    ResultSentences wording = new ResultSentences(findings);
    ResultTables tables = new ResultTables(findings);
    Outcome outcome = scenario.map(one -> findings.outcome(one.id())).orElse(findings.overall());
    List<String> answer = findings.verdict(outcome, view, findings.model().top()).lines();
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section(
                    answer.get(0),
                    Stream.concat(
                            answer.stream().skip(1), Stream.of(ResultSentences.basis(outcome)))
                        .toList(),
                    tables.ranking(outcome, view),
                    List.of())));
    if (findings.model().systems().size() > 2) {
      sections.add(
          words("Verdicts", wording.comparisons(outcome, view, findings.model().top()).stream()));
    }
    sections.add(
        words(
            "Missed thresholds",
            findings.checks().stream()
                .filter(check -> !check.isMet())
                .map(ResultSentences::check)));
    sections.add(
        words("Warnings", findings.provenance().diagnostics().stream().map(FormWording::describe)));
    sections.removeIf(section -> section.sentences().isEmpty());
    List<ScenarioFindings> shown =
        scenario
            .map(one -> List.of(findings.byScenario().get(one.index())))
            .orElse(findings.byScenario());
    if (shown.size() > 1) {
      sections.add(
          new Section(
              "The top goal in each scenario", List.of(), tables.byScenario(view), List.of()));
    }
    sections.addAll(Charts.sections(findings, shown, view));
    shown.stream()
        .filter(found -> found.tracks().isPresent())
        .forEach(
            found ->
                sections.add(
                    new Section(
                        "The evidence in " + found.scenario().label(),
                        Stream.concat(
                                Stream.of(ResultTables.about(found)), found.filesTaken().stream())
                            .toList(),
                        tables.evidence(found, view),
                        List.of())));
    return sections;
  }

  @Override
  public void focus() {
    sections.focus();
  }
}
