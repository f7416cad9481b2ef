package org.moeworkbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.run.ChartSamples;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.Rule;

/** A scenario's MOEs against time, as in the paper's Figures 5 to 8. */
final class TimeCharts {
  private static final int MOST_CHARTS = 6;

  private final TrackDetail detail;
  private final Plan plan;
  private final int view;
  private final double[] times;
  private final String timeLabel;
  private final int runs;

  TimeCharts(TrackDetail detail, int view) {
    this.detail = detail;
    this.view = view;
    plan = detail.averaging().context().plan();
    runs = detail.averaging().source().runs();
    boolean rows = detail.truth().nature().numbered();
    times =
        IntStream.range(0, detail.grid().cells())
            .mapToDouble(cell -> detail.grid().seconds(cell) + (rows ? 1 : 0))
            .toArray();
    timeLabel = rows ? "row" : "time from the start [s]";
  }

  /** Returns the highest node that has an MOE in each frame. */
  private Optional<AssessedNode> top(int inView) {
    return plan.nodes().stream()
        .filter(node -> detail.averaging().hasTimeline(inView, node.index()))
        .min(
            Comparator.comparingInt((AssessedNode node) -> node.isGoal() ? 0 : 1)
                .thenComparingInt(AssessedNode::depth));
  }

  private String viewName(int index) {
    return plan.views().get(index).name().label();
  }

  /** Figure 5: each requirement in one run. */
  List<Chart> requirements() {
    int target =
        detail.truth().ids().size() > 1 && detail.truth().ids().size() <= ChartSamples.MOST_TARGETS
            ? 0
            : -1;
    String caption =
        (runs > 1 ? "First run, for " : "For ")
            + viewName(view)
            + (target < 0 ? "" : ", on " + detail.truth().ids().get(0))
            + ". "
            + gaps();
    return plan.nodes().stream()
        .filter(node -> !node.isGoal() && detail.averaging().slot(view, node.index()) >= 0)
        .limit(MOST_CHARTS)
        .map(
            node ->
                lines(
                    node.name().label(),
                    caption,
                    system ->
                        detail.chartSamples().get(system).timeline(view, node.index(), target)))
        .toList();
  }

  private String gaps() {
    int frames = detail.grid().framesPerCell();
    return (detail.averaging().scenario().missing() == Missing.SKIP
            ? "A gap is a time with nothing to score."
            : "A miss scores 0.")
        + (frames > 1 ? " Each point is the mean of " + frames + " frames." : "");
  }

  /** Figure 6: the top node for each target, and for all. */
  List<Chart> targets() {
    List<String> ids = detail.truth().ids();
    AssessedNode node =
        top(view)
            .filter(found -> found.rule() != Rule.JOINT && found.per() == Level.SAMPLE)
            .orElse(null);
    if (node == null || ids.size() < 2 || ids.size() > ChartSamples.MOST_TARGETS) {
      return List.of();
    }
    return IntStream.concat(IntStream.range(0, ids.size()), IntStream.of(-1))
        .mapToObj(
            target ->
                lines(
                    node.name().label()
                        + ": "
                        + (target >= 0
                            ? ids.get(target)
                            : ids.size() == 2 ? "both targets" : "all targets"),
                    (runs > 1 ? "First run, for " : "For ") + viewName(view) + ".",
                    system ->
                        detail.chartSamples().get(system).timeline(view, node.index(), target)))
        .toList();
  }

  /** Figure 7: the top node in each view. */
  List<Chart> views() {
    return IntStream.range(0, plan.views().size())
        .limit(MOST_CHARTS)
        .boxed()
        .flatMap(
            each ->
                top(each).stream()
                    .map(
                        node ->
                            lines(
                                node.name().label() + " for " + viewName(each),
                                runs > 1 ? "Mean over targets and " + runs + " runs." : gaps(),
                                system -> detail.timeline(system, each, node.index()))))
        .toList();
  }

  /** Figure 8: the difference of two systems in each frame. */
  List<Chart> differences() {
    List<Integer> systems = List.copyOf(detail.chartSamples().keySet());
    List<Chart> charts = new ArrayList<>();
    top(view)
        .filter(node -> runs > 1)
        .ifPresent(
            node -> {
              for (int second = 1; second < systems.size(); second++) {
                for (int first = 0; first < second && charts.size() < MOST_CHARTS; first++) {
                  charts.add(difference(node, systems.get(first), systems.get(second)));
                }
              }
            });
    return charts;
  }

  private Chart difference(AssessedNode node, int first, int second) {
    double[] difference =
        Matrices.plus(
            detail.timeline(first, view, node.index()),
            detail.timeline(second, view, node.index()),
            -1);
    double[] limits = detail.limits(first, second, view, node.index());
    double[] outside =
        IntStream.range(0, times.length)
            .mapToDouble(
                i ->
                    Math.abs(difference[i]) > limits[i] + Estimate.ROUNDING
                        ? difference[i]
                        : Double.NaN)
            .toArray();
    String caption =
        node.name().label()
            + " for "
            + viewName(view)
            + ". "
            + Arrays.stream(outside).filter(Double::isFinite).count()
            + " of "
            + Arrays.stream(limits).filter(Double::isFinite).count()
            + " frames lie outside the 95% limits of equation (37). Frames are correlated, so the"
            + " verdict rests on the runs' means, not on this count.";
    return new Chart(
        plan.systems().get(first).label() + " less " + plan.systems().get(second).label(),
        caption,
        palette ->
            new XyChartBuilder(palette, timeLabel, "difference in MOE")
                .band("", times, Matrices.scaled(limits, -1), limits, -1)
                .level("", 0)
                .line("95% limits", times, limits, -1, 2)
                .line("", times, Matrices.scaled(limits, -1), -1, 2)
                .line("difference", times, difference, 0, 0)
                .dots("outside the limits", times, outside, 1, 2.3)
                .chart());
  }

  private Chart lines(String title, String caption, IntFunction<double[]> bySystem) {
    return new Chart(
        title,
        caption,
        palette -> {
          XyChartBuilder builder =
              new XyChartBuilder(palette, timeLabel, "MOE")
                  .unitRange()
                  .across(times[0], times[times.length - 1] * 1.03);
          detail
              .chartSamples()
              .keySet()
              .forEach(
                  system ->
                      builder.line(
                          plan.systems().get(system).label(),
                          times,
                          bySystem.apply(system),
                          system,
                          times.length > 600 ? 0 : system));
          return builder.chart();
        });
  }
}
