package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.JsonReport;

/** Names what a question is about. */
record QuestionWording(Findings findings, QuestionFocus focus, UnaryOperator<String> naming) {
  /** Returns what people are told for the path of a number. */
  String name(String path) {
    return naming.apply(path);
  }

  String system() {
    return focus.system().label();
  }

  String systems(List<AssessedSystem> systems) {
    return systems.isEmpty()
        ? MoeText.NONE
        : systems.stream().map(AssessedSystem::label).collect(Collectors.joining(" = "));
  }

  Stream<AssessedSystem> allSystems() {
    return findings.model().systems().stream();
  }

  /** Returns, for example, "on overall for both". */
  String where() {
    return "on "
        + focus.node().label()
        + " for "
        + focus.view().label()
        + (focus.scenario() == null
            ? ""
            : " in "
                + AssessedElement.find(
                        findings.model().scenarios(), "scenario", String.valueOf(focus.scenario()))
                    .label());
  }

  /** Returns an MOE with its limits, if it has any. */
  static String withLimits(Score score) {
    String ranges = MoeText.ranges(score);
    return MoeText.moe(score.moe()) + (ranges.isEmpty() ? "" : " (" + ranges + ")");
  }

  /** Returns a table's row from its parts. */
  static List<String> row(Stream<String> first, Stream<String> middle, String... last) {
    return Stream.concat(Stream.concat(first, middle), Stream.of(last)).toList();
  }

  Json write(Json json) throws IOException {
    return json.put("scenario", focus.scenario())
        .put("view", focus.view().id())
        .put("goal", focus.node().id());
  }

  static Json write(Json json, Score score) throws IOException {
    return JsonReport.writeScore(json, score, score.isBounded());
  }

  /** Draws a system's MOEs against a number, with a band for their limits. */
  void draw(XyChartBuilder builder, AssessedSystem system, double[] xs, List<Score> scores) {
    if (scores.stream().anyMatch(Score::isBounded)) {
      builder.band(
          "",
          xs,
          scores.stream().mapToDouble(score -> score.bounds().low()).toArray(),
          scores.stream().mapToDouble(score -> score.bounds().high()).toArray(),
          system.index());
    }
    builder
        .band(
            "",
            xs,
            scores.stream().mapToDouble(Score::lowest).toArray(),
            scores.stream().mapToDouble(Score::highest).toArray(),
            system.index())
        .line(
            system.label(),
            xs,
            scores.stream().mapToDouble(Score::moe).toArray(),
            system.index(),
            system.index());
  }

  /** Starts a chart of MOEs over a range, with the model's own value marked. */
  XyChartBuilder over(ParameterRange span, Palette palette) {
    VariedParameter parameter = span.parameter();
    XyChartBuilder builder =
        new XyChartBuilder(
                palette, XyChartBuilder.withUnit(name(parameter.path()), parameter.unit()), "MOE")
            .across(span.low(), span.high() + 0.03 * (span.high() - span.low()));
    return Double.isNaN(parameter.present())
        ? builder
        : builder.upright("now", parameter.present());
  }

  /** Explains the bands of a chart, if it has any. */
  String bands() {
    if (findings.withTracks().isEmpty()) {
      return findings.hasOpenFigures() ? " Bands are the bounds that the figures allow." : "";
    }
    return " Bands are 95% limits"
        + (findings.hasOpenFigures() ? " and bounds" : "")
        + "; all points share their random numbers.";
  }
}
