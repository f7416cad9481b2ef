package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.moeworkbench.analysis.Frontier;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.chart.XyChartBuilder;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.JsonReport;

/** Sets effectiveness against cost, and prices each step up. */
public final class FrontierReport implements AnalysisReport {
  /** A step is priced for this much MOE. */
  private static final double PRICED_GAIN = 0.01;

  private final Frontier frontier;
  private final QuestionWording subject;

  /** Prepares the report. */
  public FrontierReport(Findings findings, Frontier frontier) {
    this.frontier = frontier;
    subject = new QuestionWording(findings, frontier.focus(), UnaryOperator.identity());
  }

  @Override
  public List<Section> sections() {
    List<List<String>> table =
        new ArrayList<>(
            List.of(
                List.of(
                    "system",
                    frontier.cost().label(),
                    "MOE",
                    "dominated by",
                    "price of " + PRICED_GAIN + " more",
                    "note")));
    for (Frontier.Point point : frontier.points()) {
      Limits bounds = point.cost().bounds();
      table.add(
          List.of(
              point.system().label(),
              money(point.cost().mean())
                  + (bounds.high() > bounds.low()
                      ? " ("
                          + Numbers.rounded(bounds.low(), 6)
                          + " to "
                          + Numbers.rounded(bounds.high(), 6)
                          + ")"
                      : ""),
              QuestionWording.withLimits(point.score()),
              Names.list(AssessedElement.labels(point.dominatedBy())),
              frontier.steps().stream()
                  .filter(step -> step.to() == point)
                  .map(this::price)
                  .findAny()
                  .orElse(""),
              note(point)));
    }
    return List.of(
        new Section(
            "MOE against " + frontier.cost().label() + ", " + subject.where(),
            sentences(),
            table,
            List.of(chart())));
  }

  private static String note(Frontier.Point point) {
    List<String> notes = new ArrayList<>();
    if (!point.isPlaced()) {
      notes.add(Double.isNaN(point.cost().mean()) ? "has no cost" : "has no MOE");
    } else if (!point.meetsThresholds()) {
      notes.add("misses a threshold");
    }
    if (!point.dominatedBy().isEmpty() && !point.isSurelyDominated()) {
      notes.add("not surely dominated");
    }
    return String.join("; ", notes);
  }

  private String money(double amount) {
    return Double.isNaN(amount)
        ? MoeText.NONE
        : frontier.cost().unit().after(Numbers.rounded(amount, 6));
  }

  private String price(Frontier.Step step) {
    return frontier
        .cost()
        .unit()
        .after(Numbers.rounded(step.extraCost() / step.gain() * PRICED_GAIN, 3));
  }

  private List<String> names(Predicate<Frontier.Point> which) {
    return frontier.points().stream().filter(which).map(point -> point.system().label()).toList();
  }

  private List<String> sentences() {
    List<String> efficient = names(Frontier.Point::isEfficient);
    List<String> dominated = names(point -> !point.dominatedBy().isEmpty());
    List<String> doubtful =
        names(point -> !point.dominatedBy().isEmpty() && !point.isSurelyDominated());
    List<String> sentences = new ArrayList<>();
    sentences.add(
        efficient.isEmpty()
            ? "No system has both a cost and an MOE."
            : "On the frontier, from the cheapest: " + Names.list(efficient) + ".");
    if (!dominated.isEmpty()) {
      sentences.add(
          "Dominated, since another costs no more and scores no less: "
              + Names.list(dominated)
              + ".");
    }
    if (!doubtful.isEmpty()) {
      sentences.add(
          "Do not drop "
              + Names.list(doubtful)
              + " for that alone: noise, bounds or a missed threshold leave it open.");
    }
    frontier
        .steps()
        .forEach(
            step ->
                sentences.add(
                    "From "
                        + step.from().system().label()
                        + " to "
                        + step.to().system().label()
                        + ", "
                        + money(step.extraCost())
                        + " more buys "
                        + MoeText.moe(step.gain())
                        + ", which is "
                        + price(step)
                        + " for each "
                        + PRICED_GAIN
                        + (step.isSure() ? "." : "; that gain is within noise or bounds.")));
    List<String> missing = names(point -> point.isEfficient() && !point.meetsThresholds());
    if (!missing.isEmpty()) {
      sentences.add("On the frontier, but missing a threshold: " + Names.list(missing) + ".");
    }
    return sentences;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!frontier.costRequirements().isEmpty()) {
      warnings.add(
          "the MOE already judges "
              + frontier.cost().label()
              + ", in "
              + Names.list(AssessedElement.labels(frontier.costRequirements()))
              + ", so the cost counts on both axes; for effectiveness alone, choose a goal without"
              + " it, or give it the weight 0");
    }
    List<String> unplaced = names(point -> !point.isPlaced());
    if (!unplaced.isEmpty()) {
      warnings.add("left off the frontier, for lack of a cost or an MOE: " + Names.list(unplaced));
    }
    return warnings;
  }

  private Chart chart() {
    List<Frontier.Point> placed =
        frontier.points().stream().filter(Frontier.Point::isPlaced).toList();
    boolean hasRanges =
        placed.stream()
            .anyMatch(
                point ->
                    !MoeText.ranges(point.score()).isEmpty()
                        || point.cost().bounds().high() > point.cost().bounds().low());
    return new Chart(
        "The frontier",
        "Up and to the left is better." + (hasRanges ? " Whiskers are limits and bounds." : ""),
        palette -> {
          XyChartBuilder builder =
              new XyChartBuilder(
                  palette,
                  XyChartBuilder.withUnit(frontier.cost().label(), frontier.cost().unit()),
                  "MOE");
          double bottom =
              Math.max(
                  0,
                  placed.stream().mapToDouble(point -> reach(point.score()).low()).min().orElse(0)
                      - 0.05);
          double top =
              placed.stream().mapToDouble(point -> reach(point.score()).high()).max().orElse(1)
                  + 0.05;
          builder.up(bottom, top + 0.08 * (top - bottom));
          double cheapest =
              placed.stream().mapToDouble(point -> point.cost().bounds().low()).min().orElse(0);
          double dearest =
              placed.stream().mapToDouble(point -> point.cost().bounds().high()).max().orElse(1);
          builder.across(
              cheapest - 0.06 * (dearest - cheapest), dearest + 0.25 * (dearest - cheapest));
          List<Frontier.Point> efficient =
              placed.stream().filter(Frontier.Point::isEfficient).toList();
          List<Frontier.Point> dominated =
              placed.stream().filter(point -> !point.isEfficient()).toList();
          placed.forEach(point -> whiskers(builder, point));
          builder
              .line("", costs(efficient), moes(efficient), 0, 0)
              .dots("on the frontier", costs(efficient), moes(efficient), 0, 4.5);
          builder.dots(
              dominated.isEmpty() ? "" : "dominated", costs(dominated), moes(dominated), 1, 4);
          placed.forEach(
              point ->
                  builder.note(
                      point.system().label(),
                      point.cost().mean() + 0.01 * (dearest - cheapest),
                      point.score().moe() + 0.02 * (top - bottom)));
          return builder.chart();
        });
  }

  /** Returns an MOE's bounds, widened by its limits. */
  private static Limits reach(Score score) {
    return new Limits(
        score.bounds().low() - (score.moe() - score.low().orElse(score.moe())),
        score.bounds().high() + (score.high().orElse(score.moe()) - score.moe()));
  }

  private static void whiskers(XyChartBuilder builder, Frontier.Point point) {
    Score score = point.score();
    double cost = point.cost().mean();
    int colour = point.isEfficient() ? 0 : 1;
    builder.line(
        "",
        new double[] {cost, cost},
        new double[] {reach(score).low(), reach(score).high()},
        colour,
        2);
    builder.line(
        "",
        new double[] {point.cost().bounds().low(), point.cost().bounds().high()},
        new double[] {score.moe(), score.moe()},
        colour,
        2);
  }

  private static double[] costs(List<Frontier.Point> points) {
    return points.stream().mapToDouble(point -> point.cost().mean()).toArray();
  }

  private static double[] moes(List<Frontier.Point> points) {
    return points.stream().mapToDouble(point -> point.score().moe()).toArray();
  }

  @Override
  public void write(Json json) throws IOException {
    boolean hasBounds = subject.findings().hasOpenFigures();
    subject
        .write(json)
        .put("variable", frontier.cost().id())
        .put("unit", frontier.cost().unit().symbol());
    json.list(
        "systems",
        frontier.points().stream(),
        point ->
            JsonReport.writeScore(
                    json.put("system", point.system().id()).put("cost", point.cost().mean()),
                    point.score(),
                    hasBounds)
                .put("dominatedBy", AssessedElement.ids(point.dominatedBy()))
                .put("surelyDominated", point.isSurelyDominated())
                .put("meetsThresholds", point.meetsThresholds()));
    json.list(
        "steps",
        frontier.steps().stream(),
        step ->
            json.put("from", step.from().system().id())
                .put("to", step.to().system().id())
                .put("cost", step.extraCost())
                .put("gain", step.gain())
                .put("price", step.extraCost() / step.gain())
                .put("sure", step.isSure()));
  }
}
