package org.moeworkbench.report.chart;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Timelines;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.Rule;

/** A scenario's MOEs against time, as in the paper's Figures 5 to 8. */
final class TimeCharts {
  private static final int MOST_CHARTS = 6;

  private final AssessedModel model;
  private final TrackEvidence tracks;
  private final Timelines timelines;
  private final AssessedView view;
  private final double[] times;
  private final String timeLabel;
  private final int runs;

  TimeCharts(AssessedModel model, TrackEvidence tracks, AssessedView view) {
    this.model = model;
    this.tracks = tracks;
    this.view = view;
    timelines = tracks.timelines();
    runs = tracks.settings().runs();
    times = timelines.times();
    timeLabel = tracks.settings().hasTime() ? "time from the start [s]" : "row";
  }

  /** Returns the nodes that have an MOE in each frame. */
  private Stream<AssessedNode> timed(AssessedView inView) {
    return model.nodes().stream()
        .filter(node -> timelines.of(tracks.systems().get(0), inView, node).isPresent());
  }

  /** Returns the highest of them. */
  private Optional<AssessedNode> top(AssessedView inView) {
    return timed(inView)
        .min(
            Comparator.comparingInt((AssessedNode node) -> node.isGoal() ? 0 : 1)
                .thenComparingInt(AssessedNode::depth));
  }

  private Timelines.Line line(AssessedSystem system, AssessedNode node) {
    return timelines.of(system, view, node).orElseThrow();
  }

  private String whose() {
    return (runs > 1 ? "First run, for " : "For ") + view.label();
  }

  /** Figure 5: each requirement in one run. */
  List<Chart> requirements() {
    List<String> targets = timelines.targets();
    String caption = whose() + (targets.isEmpty() ? "" : ", on " + targets.get(0)) + ". " + gaps();
    return timed(view)
        .filter(node -> !node.isGoal())
        .limit(MOST_CHARTS)
        .map(
            node ->
                lines(
                    node.label(),
                    caption,
                    system ->
                        targets.isEmpty()
                            ? line(system, node).firstRun()
                            : line(system, node).firstRunByTarget().get(0)))
        .toList();
  }

  private String gaps() {
    int frames = timelines.framesPerCell();
    return (tracks.settings().missing() == Missing.SKIP
            ? "A gap is a time with nothing to score."
            : "A miss scores 0.")
        + (frames > 1 ? " Each point is the mean of " + frames + " frames." : "");
  }

  /** Figure 6: the top node for each target, and for all. */
  List<Chart> targets() {
    List<String> targets = timelines.targets();
    AssessedNode node =
        top(view)
            .filter(found -> found.rule() != Rule.JOINT && found.per() == Level.SAMPLE)
            .orElse(null);
    if (node == null || targets.isEmpty()) {
      return List.of();
    }
    return Stream.concat(
            IntStream.range(0, targets.size())
                .mapToObj(
                    target ->
                        lines(
                            node.label() + ": " + targets.get(target),
                            whose() + ".",
                            system -> line(system, node).firstRunByTarget().get(target))),
            Stream.of(
                lines(
                    node.label() + (targets.size() == 2 ? ": both targets" : ": all targets"),
                    whose() + ".",
                    system -> line(system, node).firstRun())))
        .toList();
  }

  /** Figure 7: the top node in each view, unless that repeats the one chart of a requirement. */
  List<Chart> views() {
    if (model.views().size() == 1 && timed(view).count() <= 2 && runs == 1) {
      return List.of();
    }
    return model.views().stream()
        .limit(MOST_CHARTS)
        .flatMap(
            each ->
                top(each).stream()
                    .map(
                        node ->
                            lines(
                                node.label() + " for " + each.label(),
                                runs > 1 ? "Mean over targets and " + runs + " runs." : gaps(),
                                system -> timelines.of(system, each, node).orElseThrow().mean())))
        .toList();
  }

  /** Figure 8: the difference of two systems in each frame. */
  List<Chart> differences() {
    List<AssessedSystem> systems = tracks.systems();
    return top(view).filter(node -> runs > 1).stream()
        .flatMap(
            node ->
                systems.stream()
                    .flatMap(
                        second ->
                            systems.stream()
                                .filter(first -> first.index() < second.index())
                                .map(first -> difference(node, first, second))))
        .limit(MOST_CHARTS)
        .toList();
  }

  private Chart difference(AssessedNode node, AssessedSystem first, AssessedSystem second) {
    double[] difference = Matrices.plus(line(first, node).mean(), line(second, node).mean(), -1);
    double[] limits = line(first, node).limitOfDifference(line(second, node));
    double[] outside =
        IntStream.range(0, times.length)
            .mapToDouble(
                i ->
                    Math.abs(difference[i]) > limits[i] + Estimate.ROUNDING
                        ? difference[i]
                        : Double.NaN)
            .toArray();
    String caption =
        node.label()
            + " for "
            + view.label()
            + ". "
            + Arrays.stream(outside).filter(Double::isFinite).count()
            + " of "
            + Arrays.stream(limits).filter(Double::isFinite).count()
            + " frames lie outside the 95% limits of equation (37). Frames are correlated, so the"
            + " verdict rests on the runs' means, not on this count.";
    return new Chart(
        first.label() + " less " + second.label(),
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

  private Chart lines(String title, String caption, Function<AssessedSystem, double[]> bySystem) {
    return new Chart(
        title,
        caption,
        palette -> {
          XyChartBuilder builder =
              new XyChartBuilder(palette, timeLabel, "MOE")
                  .unitRange()
                  .across(times[0], times[times.length - 1] * 1.03);
          tracks
              .systems()
              .forEach(
                  system ->
                      builder.line(
                          system.label(),
                          times,
                          bySystem.apply(system),
                          system.index(),
                          times.length > 600 ? 0 : system.index()));
          return builder.chart();
        });
  }
}
