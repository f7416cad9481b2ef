package org.moeworkbench.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;
import org.moeworkbench.report.data.TrackFigures;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.Pairing;

/**
 * The tables that the terminal, the report and the workbench all show. Each starts with its header.
 */
public record ResultTables(Findings findings, ResultSentences wording) {
  /** Returns the systems by rank, and then those with none. */
  public List<Integer> order(Outcome outcome, int view) {
    List<Integer> order = new ArrayList<>(findings.ranked(outcome, view));
    IntStream.range(0, findings.plan().systems().size())
        .filter(system -> !order.contains(system))
        .boxed()
        .toList()
        .forEach(order::add);
    return order;
  }

  /** Returns the ranking in a view. */
  public List<List<String>> ranking(Outcome outcome, int view) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("rank", "system", "MOE", "95% limits", "costs it most")));
    for (int system : order(outcome, view)) {
      Score score = Score.of(outcome, system, view, 0);
      int rank = findings.rank(outcome, view, system);
      rows.add(
          List.of(
              rank == 0 ? MoeText.NONE : Integer.toString(rank),
              wording.system(system)
                  + (rank == 0 || findings.checks(system).stream().allMatch(Findings.Check::isMet)
                      ? ""
                      : " (misses a threshold)"),
              MoeText.moe(score.moe()),
              MoeText.limits(score),
              wording.shortfall(outcome, system, view)));
    }
    return rows;
  }

  /** Returns each system's MOE for the top goal in each scenario. */
  public List<List<String>> byScenario(int view) {
    List<List<String>> rows =
        new ArrayList<>(List.of(withSystems(List.of("scenario", "weight"), wording::system)));
    for (int index = 0; index < findings.outcomes().size(); index++) {
      ScenarioPlan scenario = findings.plan().scenarios().get(index);
      Outcome outcome = findings.outcomes().get(index);
      rows.add(
          withSystems(
              List.of(wording.name(scenario.name()), Numbers.exact(scenario.weight())),
              system -> MoeText.moe(outcome.mean(system, view, 0))));
    }
    return rows;
  }

  /** Returns the counts and tracking figures of a scenario. */
  public List<List<String>> evidence(TrackDetail detail, int view) {
    List<TrackFigures> figures = TrackFigures.of(findings, detail);
    List<Map<String, String>> texts = figures.stream().map(each -> each.texts(view)).toList();
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                Stream.concat(
                        Stream.of(""), figures.stream().map(each -> wording.system(each.system())))
                    .toList()));
    texts
        .get(0)
        .keySet()
        .forEach(
            name ->
                rows.add(
                    Stream.concat(
                            Stream.of(name),
                            texts.stream().map(each -> each.getOrDefault(name, MoeText.NONE)))
                        .toList()));
    return rows;
  }

  /** Says how a scenario's samples were got. */
  public String about(TrackDetail detail) {
    ScenarioPlan scenario = detail.averaging().scenario();
    TrackSource source = detail.averaging().source();
    MatchRules rules = source.rules();
    return scenario.kind()
        + ", "
        + Numbers.count(source.runs(), "run")
        + (source instanceof TrackSource.Simulation ? ", seed " + scenario.seed() : "")
        + (rules.pairing() == Pairing.SINGLE
            ? ""
            : ", association " + Names.fold(rules.pairing().name()))
        + (Double.isNaN(rules.gate())
            ? ""
            : ", gate " + source.lengthUnit().after(Numbers.rounded(rules.gate(), 6)))
        + ", misses and blanks "
        + (scenario.missing() == Missing.SKIP ? "left out" : "score 0");
  }

  /** Says which format, columns and units were taken from the first run's files. */
  public static List<String> taken(TrackDetail detail) {
    return detail.first().readings().stream()
        .map(reading -> reading.recording().nature().name() + ": " + reading.taken())
        .distinct()
        .toList();
  }

  /** Returns some cells, and then one for each system. */
  public List<String> withSystems(List<String> first, IntFunction<String> cell) {
    return Stream.concat(
            first.stream(), IntStream.range(0, findings.plan().systems().size()).mapToObj(cell))
        .toList();
  }
}
