package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.Schedule;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.BlockBootstrap;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Moments;

/**
 * The block bootstrap of one run in one view. Every system gets the same blocks. Time to first
 * track has no part in time that could be resampled, so it stays as it was.
 */
final class Resampled {
  private static final int REPLICATES = 1000;

  private final BlockBootstrap bootstrap;
  private final int nodes;
  private final int systems;
  private final Moments moments;

  private Resampled(BlockBootstrap bootstrap, int systems, int nodes) {
    this.bootstrap = bootstrap;
    this.systems = systems;
    this.nodes = nodes;
    moments = new Moments(systems * systems * nodes);
  }

  /** Resamples; nothing if the run is too short. */
  static Optional<Resampled> of(TrackDetail detail, RunValues values, int view) {
    Schedule schedule = detail.schedule();
    // Cells with no truth say nothing, and would pass for a longer trial.
    int[] cells =
        IntStream.range(0, detail.grid().cells())
            .filter(
                cell ->
                    detail.glimpses().values().stream()
                        .anyMatch(
                            glimpse -> !Double.isNaN(schedule.rates(glimpse.firstRun()[cell])[0])))
            .toArray();
    if (cells.length < BlockBootstrap.LEAST_CELLS) {
      return Optional.empty();
    }
    Map<Integer, double[][]> tallies = new TreeMap<>();
    detail
        .glimpses()
        .forEach(
            (system, glimpse) ->
                tallies.put(
                    system,
                    Arrays.stream(cells)
                        .mapToObj(cell -> glimpse.firstRun()[cell])
                        .toArray(double[][]::new)));
    Plan plan = schedule.context().plan();
    Resampled result =
        new Resampled(
            new BlockBootstrap(
                cells.length, correlationTime(schedule, view, List.copyOf(tallies.values()))),
            plan.systems().size(),
            plan.nodes().size());
    tallies.replaceAll((system, own) -> running(own));
    SplittableRandom random = new SplittableRandom(schedule.scenario().seed());
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      int[] starts = result.bootstrap.draw(random);
      result.add(
          IntStream.range(0, result.systems)
              .mapToObj(
                  system ->
                      tallies.containsKey(system)
                          ? values.of(
                              system,
                              view,
                              result.bootstrap.sum(tallies.get(system), starts),
                              detail.counts().get(system))
                          : values.ofFacts(system, view))
              .toArray(double[][]::new));
    }
    return Optional.of(result);
  }

  /**
   * Returns the longest correlation time among the scores, the counts that are judged, and the
   * systems' differences.
   */
  private static double correlationTime(Schedule schedule, int view, List<double[][]> tallies) {
    List<ToDoubleFunction<double[]>> series = new ArrayList<>();
    Arrays.stream(schedule.timed(view))
        .forEach(node -> series.add(tally -> schedule.mean(tally, view, node)));
    if (schedule.context().plan().judged().stream().anyMatch(VariablePlan::isPerRun)) {
      IntStream.range(0, 3).forEach(rate -> series.add(tally -> schedule.rates(tally)[rate]));
    }
    double longest = 1;
    for (ToDoubleFunction<double[]> each : series) {
      List<double[]> deviations =
          tallies.stream()
              .map(cells -> deviations(Stream.of(cells).mapToDouble(each).toArray()))
              .toList();
      for (int i = 0; i < deviations.size(); i++) {
        longest = Math.max(longest, BlockBootstrap.correlationTime(deviations.get(i)));
        for (int j = 0; j < i; j++) {
          longest =
              Math.max(
                  longest,
                  BlockBootstrap.correlationTime(
                      Matrices.plus(deviations.get(i), deviations.get(j), -1)));
        }
      }
    }
    return longest;
  }

  private static double[] deviations(double[] values) {
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(values).map(value -> Double.isFinite(value) ? value - mean : 0).toArray();
  }

  private static double[][] running(double[][] cells) {
    double[][] sums = new double[cells.length + 1][];
    sums[0] = new double[cells[0].length];
    for (int cell = 0; cell < cells.length; cell++) {
      sums[cell + 1] = Matrices.plus(sums[cell], cells[cell], 1);
    }
    return sums;
  }

  private void add(double[][] bySystem) {
    for (int second = 0; second < systems; second++) {
      for (int first = 0; first <= second; first++) {
        for (int node = 0; node < nodes; node++) {
          moments.add(
              index(first, second, node),
              bySystem[first][node] - (first == second ? 0 : bySystem[second][node]));
        }
      }
    }
  }

  private int index(int first, int second, int node) {
    return (first * systems + second) * nodes + node;
  }

  Estimate value(double mean, int system, int node) {
    return difference(mean, system, system, node);
  }

  Estimate difference(double mean, int first, int second, int node) {
    int series = index(first, second, node);
    // If many replicates miss all of a system's reports, those are too bunched to tell their own
    // scatter.
    return moments.count(series) < 0.9 * REPLICATES
        ? new Estimate(mean, Double.NaN, 0)
        : bootstrap.estimate(mean, moments.estimate(series).variance() * moments.count(series));
  }
}
