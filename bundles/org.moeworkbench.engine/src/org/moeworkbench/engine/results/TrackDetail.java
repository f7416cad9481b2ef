package org.moeworkbench.engine.results;

import java.util.Map;
import java.util.stream.IntStream;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.run.ChartSamples;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * What a recorded or simulated scenario shows beside its MOEs. Maps are by system.
 *
 * @param first its first run
 * @param counts summed over the runs
 * @param underEqual by view, the top goal's MOE if every track were paired with every target
 * @param timelines each timed node's mean in each cell, over the runs
 * @param chartSamples of the first runs
 */
public record TrackDetail(
    AveragingOrder averaging,
    TimeGrid grid,
    Evidence evidence,
    Evidence.Run first,
    Map<Integer, MatchSummary> counts,
    Map<Integer, double[]> underEqual,
    Moments timelines,
    Map<Integer, ChartSamples> chartSamples) {
  /** Returns the index of a series of the timelines. */
  public static int series(
      AveragingOrder averaging, TimeGrid grid, int system, int slot, int cell) {
    return (system * grid.cells() + cell) * averaging.slots() + slot;
  }

  /** Returns the index in the timelines of a timed node's cell. */
  public int series(int system, int view, int node, int cell) {
    return series(averaging, grid, system, averaging.slot(view, node), cell);
  }

  /** Returns a timed node's MOE in each cell, averaged over the runs; NaN where there is none. */
  public double[] timeline(int system, int view, int node) {
    return IntStream.range(0, grid.cells())
        .mapToDouble(cell -> timelines.mean(series(system, view, node, cell)))
        .toArray();
  }

  /** Returns the 95% limit of two systems' difference in each cell, equation (37). */
  public double[] limits(int first, int second, int view, int node) {
    return IntStream.range(0, grid.cells())
        .mapToDouble(
            cell ->
                timelines.pooledLimit(
                    series(first, view, node, cell), series(second, view, node, cell)))
        .toArray();
  }

  /** Returns the first run's truth. */
  public Recording truth() {
    return first
        .samplesBySystem()
        .get(first.samplesBySystem().firstKey())
        .trial()
        .truth()
        .recording();
  }
}
