package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.Score;

/** {@code results.json}. It holds no time of day, so equal evaluations give equal bytes. */
public record JsonReport(Findings findings, List<String> changes) {
  private record Row(ResultCell cell, int system) {}

  private record Pair(ResultCell cell, Comparison comparison) {}

  /** Writes it, with further fields at the end. */
  public void write(OutputStream out, Json.Fields further) throws IOException {
    List<String> systems = findings.systems();
    List<String> views = findings.views();
    Json.object(
        out,
        json -> {
          json.put("version", Engine.version())
              .put("name", findings.plan().name())
              .put("top", findings.goals().get(0))
              .put("leadingView", findings.leadingView());
          Results.Verdict verdict = findings.verdict(findings.leadingView());
          json.object(
              "verdict",
              inner ->
                  inner
                      .put("view", verdict.view())
                      .put("best", verdict.best().isPresent() ? verdict.best().get() : null)
                      .put("sure", verdict.isSure())
                      .put("summary", verdict.summary())
                      .put("caveats", verdict.caveats()));
          json.list(
              "rankings",
              IntStream.range(0, views.size()).boxed(),
              view ->
                  json.put("view", views.get(view))
                      .put("systems", findings.ranking(views.get(view))));
          json.list(
              "results",
              ResultCell.all(findings)
                  .flatMap(
                      cell ->
                          IntStream.range(0, systems.size())
                              .mapToObj(system -> new Row(cell, system))),
              row -> {
                Score score = row.cell.score(row.system);
                json.put("scenario", row.cell.scenario())
                    .put("system", systems.get(row.system))
                    .put("view", row.cell.viewId())
                    .put("goal", row.cell.node().name().id())
                    .put("moe", score.moe())
                    .put("low", score.lowest())
                    .put("high", score.highest());
              });
          json.list(
              "comparisons",
              pairs(systems.size()),
              pair -> {
                Comparison comparison = pair.comparison;
                json.put("scenario", pair.cell.scenario())
                    .put("view", pair.cell.viewId())
                    .put("goal", pair.cell.node().name().id())
                    .put("a", systems.get(comparison.first()))
                    .put("b", systems.get(comparison.second()))
                    .put("difference", comparison.difference())
                    .put("margin", comparison.halfWidth())
                    .put("p", comparison.adjustedP())
                    .put("significant", comparison.isSignificant());
              });
          writeBackground(json);
          further.write(json);
        });
  }

  /** Writes the thresholds, the counts, and where it all came from. */
  private void writeBackground(Json json) throws IOException {
    List<String> systems = findings.systems();
    List<String> views = findings.views();
    json.list(
        "thresholds",
        findings.checks().stream(),
        check ->
            json.put("goal", check.node().name().id())
                .put("system", systems.get(check.system()))
                .put("view", views.get(check.view()))
                .put("threshold", check.node().threshold())
                .put("moe", check.score().moe())
                .put("met", check.isMet()));
    json.list(
        "evidence",
        TrackFigures.all(findings).stream(),
        figures -> {
          json.put("scenario", figures.detail().averaging().scenario().name().id())
              .put("system", systems.get(figures.system()));
          figures.writeCounts(json, findings.plan().leadingView());
          json.list(
              "errors",
              figures.variables().stream(),
              variable ->
                  json.put("variable", variable.name().id())
                      .put("rmse", figures.rmse(variable))
                      .put("unit", variable.unit().symbol()));
          json.list(
              "blanks",
              figures.measured().stream(),
              variable ->
                  json.put("variable", variable.name().id()).put("count", figures.blank(variable)));
        });
    json.list(
        "scenarios",
        findings.plan().scenarios().stream(),
        scenario -> {
          json.put("id", scenario.name().id())
              .put("kind", scenario.kind())
              .put("weight", scenario.weight());
          TrackSource source = scenario.source();
          if (source != null) {
            json.put("runs", source.runs())
                .put("seed", scenario.seed())
                .put("missing", scenario.missing().getName());
          }
        });
    json.list(
        "inputs",
        findings.inputs().stream(),
        file -> json.put("file", file.path().toString()).put("sha256", file.sha256()));
    json.put("changes", changes)
        .put("notQuantified", findings.plan().unquantified())
        .put("notes", findings.context().notes())
        .put("warnings", findings.warnings());
  }

  /**
   * Stated figures are compared on goals only: a requirement's difference is a plain subtraction,
   * and there are many.
   */
  private Stream<Pair> pairs(int systems) {
    boolean many = findings.plan().nodes().size() > 500;
    return ResultCell.all(findings)
        .filter(
            cell -> cell.node().isGoal() || !many || cell.outcome().basis() != Outcome.Basis.EXACT)
        .flatMap(
            cell ->
                Comparison.all(cell.outcome(), systems, cell.view(), cell.node().index()).stream()
                    .map(comparison -> new Pair(cell, comparison)));
  }
}
