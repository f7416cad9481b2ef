package org.moeworkbench.ui.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.report.chart.Charts;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.text.ResultSentences;
import org.moeworkbench.report.text.ResultTables;

/**
 * All that the page of results shows for a view and a scenario. It takes time to work out, and
 * needs no display.
 *
 * @param folds lines that are folded away under each title
 */
record ResultsContent(
    Judgement verdict,
    List<Ranking> rankings,
    String basis,
    Map<String, List<String>> folds,
    List<Section> sections) {

  private static final int MOST_VIEWS = 6;

  static ResultsContent of(
      Findings findings, Optional<AssessedScenario> scenario, AssessedView view) {
    Outcome outcome = scenario.map(one -> findings.outcome(one.id())).orElse(findings.overall());
    Judgement verdict = findings.verdict(outcome, view, findings.model().top());
    Map<String, List<String>> folds = new LinkedHashMap<>();
    folds.put("Caveats", verdict.caveats());
    folds.put(
        "Missed thresholds",
        findings.checks().stream()
            .filter(check -> !check.isMet())
            .map(ResultSentences::check)
            .toList());
    folds.put(
        "Comparisons",
        new ResultSentences(findings).comparisons(outcome, view, findings.model().top()));
    return new ResultsContent(
        verdict,
        Stream.concat(
                Stream.of(view),
                findings.model().views().stream().filter(other -> other.index() != view.index()))
            .limit(MOST_VIEWS)
            .map(each -> Ranking.of(findings, outcome, each))
            .toList(),
        new ResultSentences(findings).basis(outcome),
        folds,
        sections(
            findings,
            scenario
                .map(one -> List.of(findings.byScenario().get(one.index())))
                .orElse(findings.byScenario()),
            view));
  }

  private static List<Section> sections(
      Findings findings, List<ScenarioFindings> shown, AssessedView view) {
    ResultTables tables = new ResultTables(findings);
    List<Section> sections = new ArrayList<>();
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
}
