package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ReadingRemark;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.TrackSettings;
import org.moeworkbench.report.text.TrackFigures;

/** {@code results.json}. It holds no time of day, so equal evaluations give equal bytes. */
public record JsonReport(Findings findings, List<String> changes) {
  private record Row(ResultCell cell, AssessedSystem system) {}

  private record Pair(ResultCell cell, Comparison comparison) {}

  /** Writes it, with further fields at the end. */
  public void write(OutputStream out, Json.Fields further) throws IOException {
    AssessedModel model = findings.model();
    boolean hasBounds = findings.hasOpenFigures();
    Json.object(
        out,
        json -> {
          json.put("version", Engine.version())
              .put("name", findings.model().name())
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
              findings.views().stream(),
              view -> json.put("view", view).put("systems", findings.ranking(view)));
          json.list(
              "results",
              ResultCell.all(findings)
                  .flatMap(cell -> model.systems().stream().map(system -> new Row(cell, system))),
              row -> {
                json.put("scenario", row.cell.scenario())
                    .put("system", row.system.id())
                    .put("view", row.cell.view().id())
                    .put("goal", row.cell.node().id());
                writeScore(json, row.cell.score(row.system), hasBounds);
              });
          json.list(
              "comparisons",
              pairs(),
              pair -> {
                Comparison comparison = pair.comparison;
                json.put("scenario", pair.cell.scenario())
                    .put("view", pair.cell.view().id())
                    .put("goal", pair.cell.node().id())
                    .put("a", comparison.first().id())
                    .put("b", comparison.second().id())
                    .put("difference", comparison.difference())
                    .put("margin", comparison.halfWidth())
                    .put("p", comparison.adjustedP())
                    .put("significant", comparison.isSignificant());
              });
          writeBackground(json);
          further.write(json);
        });
  }

  /** Writes an MOE and its limits, and its bounds if the model has figures that are not known. */
  public static Json writeScore(Json json, Score score, boolean withBounds) throws IOException {
    json.put("moe", score.moe()).put("low", score.lowest()).put("high", score.highest());
    return withBounds
        ? json.put("lower", score.bounds().low()).put("upper", score.bounds().high())
        : json;
  }

  /** Writes the thresholds, the counts, and where it all came from. */
  private void writeBackground(Json json) throws IOException {
    AssessedModel model = findings.model();
    json.list(
        "thresholds",
        findings.checks().stream(),
        check ->
            json.put("goal", check.node().id())
                .put("system", check.system().id())
                .put("view", check.view().id())
                .put("threshold", check.node().threshold())
                .put("moe", check.score().moe())
                .put("judged", check.judged())
                .put("met", check.isMet()));
    json.list(
        "evidence",
        findings.byScenario().stream()
            .flatMap(scenario -> TrackFigures.of(findings, scenario).stream()),
        figures -> {
          json.put("scenario", figures.scenario().scenario().id())
              .put("system", figures.counts().system().id());
          writeCounts(json, figures, model.leadingView());
          json.list(
              "errors",
              figures.errors().stream(),
              each ->
                  json.put("variable", each.variable().id())
                      .put("rmse", each.rmse())
                      .put("unit", each.variable().unit().symbol()));
          json.list(
              "blanks",
              figures.counts().variables().stream(),
              each -> json.put("variable", each.variable().id()).put("count", each.blank()));
        });
    json.list(
        "scenarios",
        findings.byScenario().stream(),
        found -> {
          json.put("id", found.scenario().id())
              .put("kind", found.kind())
              .put("weight", found.scenario().weight());
          if (found.tracks().isPresent()) {
            TrackSettings settings = found.tracks().get().settings();
            json.put("runs", settings.runs())
                .put("seed", settings.seed())
                .put("missing", settings.missing().getName());
          }
        });
    json.list(
        "inputs",
        findings.provenance().inputs().stream(),
        file -> json.put("file", file.path().toString()).put("sha256", file.sha256()));
    json.put("changes", changes)
        .put("notQuantified", findings.model().unquantified())
        .put("notes", findings.provenance().notes())
        .put("warnings", findings.warnings());
  }

  /**
   * Stated figures are compared on goals only: a requirement's difference is a plain subtraction,
   * and there are many.
   */
  private Stream<Pair> pairs() {
    boolean many = findings.model().nodes().size() > 500;
    return ResultCell.all(findings)
        .filter(
            cell -> cell.node().isGoal() || !many || cell.outcome().basis() != Outcome.Basis.EXACT)
        .flatMap(
            cell ->
                findings.comparisons(cell.outcome(), cell.view(), cell.node()).stream()
                    .map(comparison -> new Pair(cell, comparison)));
  }

  /** Writes the fields that {@code score} and {@code evaluate} share. */
  public static void writeCounts(Json json, TrackFigures figures, AssessedView view)
      throws IOException {
    SystemCounts counts = figures.counts();
    json.put("samples", counts.scored())
        .put("missed", counts.missed())
        .put("false", counts.falseReports())
        .put("unscored", counts.unscored())
        .put("switches", counts.switches())
        .put("completeness", counts.completeness())
        .put("gospa", counts.gospa())
        .put("period", counts.period())
        .put("doubtful", counts.doubtful() / counts.scored())
        .put("stretches", figures.stretches(view))
        .put("moeUnderEqual", figures.underEqual(view));
    List<ReadingRemark> remarks =
        figures.scenario().tracks().orElseThrow().remarks().stream()
            .filter(remark -> remark.system().index() == counts.system().index())
            .toList();
    json.put(
        "doubts",
        remarks.stream()
            .filter(remark -> remark.fit().isEmpty())
            .map(remark -> remark.placed().cause())
            .distinct()
            .toList());
    json.list(
        "fits",
        remarks.stream().filter(remark -> remark.fit().isPresent()),
        remark -> {
          ReadingRemark.Fit fit = remark.fit().orElseThrow();
          json.put("file", remark.file())
              .put("timeOffset", fit.timeOffset())
              .put("shift", fit.shift())
              .put("turn", fit.turn())
              .put("scale", fit.scale());
        });
  }
}
