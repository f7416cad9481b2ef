package org.moeworkbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.TrackSettings;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;

/**
 * The tables that the terminal, the report and the workbench all show. Each starts with its header.
 */
public record ResultTables(Findings findings) {
  /** Returns the systems by rank, and then those with none. */
  public List<AssessedSystem> order(Outcome outcome, AssessedView view) {
    return Stream.concat(
            findings.ranked(outcome, view).stream(), findings.model().systems().stream())
        .distinct()
        .toList();
  }

  /** Returns the ranking in a view. */
  public List<List<String>> ranking(Outcome outcome, AssessedView view) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("rank", "system", "MOE", "95% limits", "bounds", "costs it most")));
    for (AssessedSystem system : order(outcome, view)) {
      Score score = outcome.score(system, view, findings.model().top());
      int rank = findings.rank(outcome, view, system);
      boolean qualifies =
          rank == 0 || findings.checks(system).stream().allMatch(ThresholdCheck::isMet);
      rows.add(
          List.of(
              rank == 0 ? MoeText.NONE : Integer.toString(rank),
              system.label() + (qualifies ? "" : " (misses a threshold)"),
              MoeText.moe(score.moe()),
              MoeText.limits(score),
              MoeText.bounds(score),
              new ResultSentences(findings).costliest(outcome, system, view)));
    }
    return rows;
  }

  /** Returns each system's MOE for the top goal in each scenario. */
  public List<List<String>> byScenario(AssessedView view) {
    List<List<String>> rows =
        new ArrayList<>(List.of(withSystems(List.of("scenario", "weight"), AssessedSystem::label)));
    for (ScenarioFindings found : findings.byScenario()) {
      rows.add(
          withSystems(
              List.of(found.scenario().label(), Numbers.exact(found.scenario().weight())),
              system ->
                  MoeText.moe(found.outcome().mean(system, view, findings.model().top()))
                      + ResultSentences.inBrackets(
                          found.outcome(), system, view, findings.model().top())));
    }
    return rows;
  }

  /** Returns the counts and tracking figures of a scenario that has tracks. */
  public List<List<String>> evidence(ScenarioFindings scenario, AssessedView view) {
    List<Map<String, String>> texts =
        TrackFigures.of(findings, scenario).stream().map(each -> each.texts(view)).toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                Stream.concat(
                        Stream.of(""),
                        scenario.tracks().orElseThrow().systems().stream()
                            .map(AssessedSystem::label))
                    .toList()));
    texts.stream()
        .flatMap(each -> each.keySet().stream())
        .distinct()
        .forEach(
            name ->
                rows.add(
                    Stream.concat(
                            Stream.of(name),
                            texts.stream().map(each -> each.getOrDefault(name, MoeText.NONE)))
                        .toList()));
    return rows;
  }

  /** Says how the samples of such a scenario were got. */
  public static String about(ScenarioFindings scenario) {
    TrackSettings settings = scenario.tracks().orElseThrow().settings();
    return scenario.kind()
        + ", "
        + Numbers.count(settings.runs(), "run")
        + (settings.isRandom() ? ", seed " + settings.seed() : "")
        + (settings.association().isEmpty() ? "" : ", association " + settings.association())
        + (Double.isNaN(settings.gate())
            ? ""
            : ", gate " + settings.lengthUnit().after(Numbers.rounded(settings.gate(), 6)))
        + ", misses and blanks "
        + (settings.missing() == Missing.SKIP ? "left out" : "score 0");
  }

  /** Returns some cells, and then one for each system. */
  public List<String> withSystems(List<String> first, Function<AssessedSystem, String> cell) {
    return Stream.concat(first.stream(), findings.model().systems().stream().map(cell)).toList();
  }
}
