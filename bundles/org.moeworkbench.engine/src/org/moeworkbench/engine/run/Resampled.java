package org.moeworkbench.engine.run;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.moeworkbench.engine.results.Glimpse;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.Schedule;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.BlockBootstrap;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * The block bootstrap of one run in one view. Each MOE and each difference gets a block length from
 * its own autocorrelation, and the two systems of a difference get the same blocks. Time to first
 * track has no part in time that could be resampled, so it stays as it was.
 */
final class Resampled {
  private static final int REPLICATES = 1000;

  private final TrackDetail detail;
  private final RunValues values;
  private final int view;
  private final int systems;
  private final int nodes;
  private final int cells;

  /** By system: for each cell and one more, the sum of the tallies before it. */
  private final Map<Integer, double[][]> running = new TreeMap<>();

  /** By system, cell and node: how far counting that cell twice moves the MOE. */
  private final double[][][] influences;

  private final Map<Integer, Moments> byLength = new ConcurrentHashMap<>();

  Resampled(TrackDetail detail, RunValues values, int view) {
    this.detail = detail;
    this.values = values;
    this.view = view;
    Schedule schedule = detail.schedule();
    systems = schedule.context().plan().systems().size();
    nodes = schedule.context().plan().nodes().size();
    // Cells with no truth say nothing, and would pass for a longer trial.
    int[] used =
        IntStream.range(0, detail.grid().cells())
            .filter(
                cell ->
                    detail.glimpses().values().stream()
                        .anyMatch(glimpse -> schedule.hasFrames(glimpse.firstRun()[cell])))
            .toArray();
    cells = used.length;
    influences = new double[systems][cells][];
    for (int system = 0; system < systems; system++) {
      Glimpse glimpse = detail.glimpses().get(system);
      double[][] sums = new double[cells + 1][schedule.tallySize()];
      for (int cell = 0; glimpse != null && cell < cells; cell++) {
        sums[cell + 1] = Matrices.plus(sums[cell], glimpse.firstRun()[used[cell]], 1);
      }
      running.put(system, sums);
      double[] whole = moes(system, sums[cells]);
      for (int cell = 0; cell < cells; cell++) {
        influences[system][cell] =
            Matrices.plus(
                moes(
                    system,
                    Matrices.plus(sums[cells], Matrices.plus(sums[cell + 1], sums[cell], -1), 1)),
                whole,
                -1);
      }
    }
  }

  private double[] moes(int system, double[] tally) {
    MatchSummary counts = detail.counts().get(system);
    return counts == null ? values.ofFacts(system, view) : values.of(system, view, tally, counts);
  }

  /** Returns a system's MOE with its variance; NaN for the variance if the run is too short. */
  Estimate value(double mean, int system, int node) {
    return difference(mean, system, system, node);
  }

  Estimate difference(double mean, int first, int second, int node) {
    if (cells < BlockBootstrap.LEAST_CELLS) {
      return new Estimate(mean, Double.NaN, 0);
    }
    double[] series =
        IntStream.range(0, cells)
            .mapToDouble(
                cell ->
                    contrast(
                        influences[first][cell], influences[second][cell], first == second, node))
            .toArray();
    BlockBootstrap bootstrap = new BlockBootstrap(series);
    Moments moments = byLength.computeIfAbsent(bootstrap.length(), length -> resample(bootstrap));
    int index = index(first, second, node);
    // If many replicates miss all of a system's reports, those are too bunched to tell their own
    // scatter.
    return moments.count(index) < 0.9 * REPLICATES
        ? new Estimate(mean, Double.NaN, 0)
        : bootstrap.estimate(mean, moments.estimate(index).variance() * moments.count(index));
  }

  private static double contrast(double[] first, double[] second, boolean same, int node) {
    return first[node] - (same ? 0 : second[node]);
  }

  private Moments resample(BlockBootstrap bootstrap) {
    Moments moments = new Moments(systems * systems * nodes);
    SplittableRandom random = new SplittableRandom(detail.schedule().scenario().seed());
    for (int replicate = 0; replicate < REPLICATES; replicate++) {
      int[] starts = bootstrap.draw(random);
      double[][] bySystem = new double[systems][];
      Arrays.setAll(bySystem, system -> moes(system, bootstrap.sum(running.get(system), starts)));
      for (int second = 0; second < systems; second++) {
        for (int first = 0; first <= second; first++) {
          for (int node = 0; node < nodes; node++) {
            moments.add(
                index(first, second, node),
                contrast(bySystem[first], bySystem[second], first == second, node));
          }
        }
      }
    }
    return moments;
  }

  private int index(int first, int second, int node) {
    return (first * systems + second) * nodes + node;
  }
}
