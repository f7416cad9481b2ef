package org.moeworkbench.engine.uncertainty;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.math.stats.Scatter;
import org.moeworkbench.math.stats.Ties;

/**
 * Each system's MOEs in one view over some runs, and the differences of each pair. Those of parts
 * merge into the whole's.
 */
public final class RunStatistics implements Serializable {
  private final int systems;
  private final int nodes;
  private final Moments moments;
  private final Ties[] ties;

  /** Starts with no run. */
  public RunStatistics(int systems, int nodes) {
    this.systems = systems;
    this.nodes = nodes;
    int series = systems * (systems + 1) / 2 * nodes;
    moments = new Moments(series);
    ties = new Ties[series];
    Arrays.setAll(ties, i -> new Ties());
  }

  /** A system paired with itself stands for its own MOEs. */
  private int series(int first, int second, int node) {
    return (second * (second + 1) / 2 + first) * nodes + node;
  }

  /** Adds one run's MOEs, by system and node. */
  public void add(List<double[]> moes) {
    for (int second = 0; second < systems; second++) {
      for (int first = 0; first <= second; first++) {
        for (int node = 0; node < nodes; node++) {
          double value = moes.get(first)[node] - (first == second ? 0 : moes.get(second)[node]);
          moments.add(series(first, second, node), value);
          ties[series(first, second, node)].add(value);
        }
      }
    }
  }

  /** Adds all the runs that the other has seen. */
  public void merge(RunStatistics other) {
    moments.merge(other.moments);
    for (int i = 0; i < ties.length; i++) {
      ties[i].merge(other.ties[i]);
    }
  }

  /** Returns a system's mean MOE, which the debiased correction may have raised above 1. */
  public double mean(int system, int node) {
    return Math.min(1, moments.mean(series(system, system, node)));
  }

  private Scatter scatter(int first, int second, int node) {
    int series = series(first, second, node);
    Estimate mean = moments.estimate(series);
    return moments.count(series) < 2
        ? Scatter.UNKNOWN
        : new Scatter(
            mean.variance(), mean.freedom(), moments.count(series), ties[series].flatness(1));
  }

  /**
   * Returns the scatter from run to run.
   *
   * @param paired whether the systems met the same conditions in each run
   */
  public Sampling acrossRuns(boolean paired) {
    return new Sampling() {
      @Override
      public double mean(int system, int node) {
        return RunStatistics.this.mean(system, node);
      }

      @Override
      public Scatter scatter(int system, int node) {
        return RunStatistics.this.scatter(system, system, node);
      }

      @Override
      public Scatter scatterOfDifference(int first, int second, int node) {
        if (paired) {
          return RunStatistics.this.scatter(first, second, node);
        }
        Scatter one = scatter(first, node);
        Scatter other = scatter(second, node);
        Estimate welch =
            Estimate.sum(List.of(one.around(0), other.around(0)), new double[] {1, -1});
        return new Scatter(
            welch.variance(),
            Math.min(welch.freedom(), one.freedom() + other.freedom()),
            one.observations(),
            Math.min(one.flatness(), other.flatness()));
      }
    };
  }
}
