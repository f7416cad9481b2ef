package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.ParameterSweep;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.HeatMap;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.data.Json;

/** A sweep as a curve or as heat maps. */
public final class SweepReport implements AnalysisReport {
  private static final int MOST_CHANGES = 8;

  private final ParameterSweep sweep;
  private final QuestionWording subject;
  private final List<ParameterSweep.Point> points;

  /**
   * Prepares the report, from the findings of the unchanged model. The naming words the path of a
   * number for people.
   */
  public SweepReport(Findings present, ParameterSweep sweep, UnaryOperator<String> naming) {
    this.sweep = sweep;
    subject = new QuestionWording(present, sweep.focus(), naming);
    points = sweep.points();
  }

  @Override
  public List<String> warnings() {
    return sweep.warnings();
  }

  @Override
  public List<Section> sections() {
    List<List<String>> table = new ArrayList<>();
    boolean several = subject.allSystems().count() > 1;
    table.add(
        QuestionWording.row(
            sweep.spans().stream()
                .map(ParameterRange::parameter)
                .map(
                    parameter ->
                        subject.name(parameter.path())
                            + (parameter.unit().symbol().isEmpty()
                                ? ""
                                : " [" + parameter.unit().symbol() + "]")),
            subject.allSystems().map(AssessedSystem::label),
            several ? "highest" : ""));
    points.forEach(
        point ->
            table.add(
                QuestionWording.row(
                    point.at().stream().map(value -> Numbers.rounded(value, 8)),
                    point.scores().stream().map(QuestionWording::withLimits),
                    several ? subject.systems(point.winners()) : "")));
    List<String> sentences = new ArrayList<>(subject.allSystems().map(this::range).toList());
    if (several) {
      sentences.addAll(lead());
    }
    String paths =
        sweep.spans().stream()
            .map(span -> subject.name(span.parameter().path()))
            .collect(Collectors.joining(" and "));
    return List.of(
        new Section(
            "Sweep of " + paths + ", " + subject.where(),
            sentences,
            table,
            sweep.spans().size() == 1
                ? List.of(curves())
                : subject.allSystems().map(this::heatMap).toList()));
  }

  private String range(AssessedSystem system) {
    ToDoubleFunction<ParameterSweep.Point> moe = point -> point.scores().get(system.index()).moe();
    List<ParameterSweep.Point> rising =
        points.stream()
            .filter(point -> !Double.isNaN(moe.applyAsDouble(point)))
            .sorted(Comparator.comparingDouble(moe))
            .toList();
    if (rising.isEmpty()) {
      return system.label() + " has no MOE at any point.";
    }
    ParameterSweep.Point worst = rising.get(0);
    ParameterSweep.Point best = rising.get(rising.size() - 1);
    return system.label()
        + (moe.applyAsDouble(best) - moe.applyAsDouble(worst) <= Estimate.ROUNDING
            ? " stays at " + MoeText.moe(moe.applyAsDouble(best)) + "."
            : " runs from "
                + MoeText.moe(moe.applyAsDouble(worst))
                + " at "
                + place(worst)
                + " to "
                + MoeText.moe(moe.applyAsDouble(best))
                + " at "
                + place(best)
                + ".");
  }

  private String place(ParameterSweep.Point point) {
    return IntStream.range(0, point.at().size())
        .mapToObj(
            i ->
                sweep
                    .spans()
                    .get(i)
                    .parameter()
                    .unit()
                    .after(Numbers.rounded(point.at().get(i), 8)))
        .collect(Collectors.joining(" and "));
  }

  private List<String> lead() {
    Map<String, Long> wins =
        points.stream()
            .filter(point -> !point.winners().isEmpty())
            .collect(
                Collectors.groupingBy(
                    point -> subject.systems(point.winners()),
                    LinkedHashMap::new,
                    Collectors.counting()));
    List<String> sentences = new ArrayList<>();
    wins.forEach(
        (systems, count) ->
            sentences.add(
                systems
                    + " has the highest MOE at "
                    + (count == points.size()
                        ? "every point."
                        : count + " of " + points.size() + " points.")));
    IntStream.range(1, sweep.spans().size() == 1 ? points.size() : 0)
        .filter(i -> !points.get(i).winners().equals(points.get(i - 1).winners()))
        .limit(MOST_CHANGES)
        .forEach(
            i ->
                sentences.add(
                    "The lead passes from "
                        + subject.systems(points.get(i - 1).winners())
                        + " to "
                        + subject.systems(points.get(i).winners())
                        + " between "
                        + place(points.get(i - 1))
                        + " and "
                        + place(points.get(i))
                        + "."));
    return sentences;
  }

  private Chart curves() {
    ParameterRange span = sweep.spans().get(0);
    return new Chart(
        "MOE against " + subject.name(span.parameter().path()),
        "The MOE " + subject.where() + "." + subject.bands(),
        palette -> {
          XyChartBuilder builder = subject.over(span, palette);
          subject
              .allSystems()
              .forEach(
                  system ->
                      subject.draw(
                          builder,
                          system,
                          sweep.values().get(0),
                          points.stream()
                              .map(point -> point.scores().get(system.index()))
                              .toList()));
          double threshold = sweep.focus().node().threshold();
          return (Double.isNaN(threshold) ? builder : builder.level("threshold", threshold))
              .chart();
        });
  }

  private Chart heatMap(AssessedSystem system) {
    List<String> labels =
        sweep.spans().stream()
            .map(
                span ->
                    XyChartBuilder.withUnit(
                        subject.name(span.parameter().path()), span.parameter().unit()))
            .toList();
    DoubleSummaryStatistics all =
        points.stream()
            .flatMap(point -> point.scores().stream())
            .mapToDouble(Score::moe)
            .filter(Double::isFinite)
            .summaryStatistics();
    boolean several = subject.allSystems().count() > 1;
    HeatMap map =
        new HeatMap(
            labels.get(0),
            sweep.values().get(0),
            labels.get(1),
            sweep.values().get(1),
            points.stream()
                .mapToDouble(point -> point.scores().get(system.index()).moe())
                .toArray(),
            index -> several && points.get(index).winners().contains(system));
    return new Chart(
        "MOE of " + system.label(),
        "The MOE "
            + subject.where()
            + "."
            + (several ? " A dot marks where this system has the highest." : ""),
        palette -> map.draw(palette, all.getMin(), all.getMax()));
  }

  @Override
  public void write(Json json) throws IOException {
    subject
        .write(json)
        .list(
            "vary",
            sweep.spans().stream(),
            span ->
                json.put("path", span.parameter().path())
                    .put("unit", span.parameter().unit().symbol())
                    .put("from", span.low())
                    .put("to", span.high()));
    json.list(
        "points",
        points.stream()
            .flatMap(point -> subject.allSystems().map(system -> Map.entry(point, system))),
        each -> {
          List<Double> at = each.getKey().at();
          json.put("value", at.get(0));
          if (at.size() > 1) {
            json.put("value2", at.get(1));
          }
          QuestionWording.write(
              json.put("system", each.getValue().id()),
              each.getKey().scores().get(each.getValue().index()));
        });
  }
}
