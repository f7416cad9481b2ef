package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.VariedParameter;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.data.Json;

/**
 * Names what a question is about. Elements go by their ids, as they do in the paths beside them.
 */
record QuestionWording(Findings findings, QuestionFocus focus) {
  String system(int system) {
    return findings.plan().systems().get(system).id();
  }

  String system() {
    return system(focus.system());
  }

  String systems(List<Integer> systems) {
    return systems.isEmpty()
        ? MoeText.NONE
        : systems.stream().map(this::system).collect(Collectors.joining(" = "));
  }

  IntStream allSystems() {
    return IntStream.range(0, findings.plan().systems().size());
  }

  String view(int view) {
    return findings.plan().views().get(view).name().id();
  }

  AssessedNode goal() {
    return findings.plan().nodes().get(focus.node());
  }

  /** Returns, for example, "on overall for both". */
  String where() {
    return "on "
        + goal().name().id()
        + " for "
        + view(focus.view())
        + (focus.scenario() == null ? "" : " in " + focus.scenario());
  }

  /** Returns an MOE with its limits, if it has any. */
  static String withLimits(Score score) {
    return MoeText.moe(score.moe())
        + (Double.isNaN(score.lowest()) ? "" : " (" + MoeText.limits(score) + ")");
  }

  /** Returns a table's row from its parts. */
  static List<String> row(Stream<String> first, Stream<String> middle, String... last) {
    return Stream.concat(Stream.concat(first, middle), Stream.of(last)).toList();
  }

  Json write(Json json) throws IOException {
    return json.put("scenario", focus.scenario())
        .put("view", view(focus.view()))
        .put("goal", goal().name().id());
  }

  static Json write(Json json, Score score) throws IOException {
    return json.put("moe", score.moe()).put("low", score.lowest()).put("high", score.highest());
  }

  /** Draws a system's MOEs against a number, with a band for their limits. */
  void draw(XyChartBuilder builder, int system, double[] xs, List<Score> scores) {
    builder
        .band(
            "",
            xs,
            scores.stream().mapToDouble(Score::lowest).toArray(),
            scores.stream().mapToDouble(Score::highest).toArray(),
            system)
        .line(
            system(system), xs, scores.stream().mapToDouble(Score::moe).toArray(), system, system);
  }

  /** Starts a chart of MOEs over a range, with the model's own value marked. */
  static XyChartBuilder over(ParameterRange span, Palette palette) {
    VariedParameter parameter = span.parameter();
    XyChartBuilder builder =
        new XyChartBuilder(
                palette, XyChartBuilder.withUnit(parameter.path(), parameter.unit()), "MOE")
            .across(span.low(), span.high() + 0.03 * (span.high() - span.low()));
    return Double.isNaN(parameter.present())
        ? builder
        : builder.upright("now", parameter.present());
  }

  /** Explains the bands of a chart, if it has any. */
  String bands() {
    return findings.details().isEmpty()
        ? ""
        : " Bands are 95% limits; all points share their random numbers.";
  }
}
