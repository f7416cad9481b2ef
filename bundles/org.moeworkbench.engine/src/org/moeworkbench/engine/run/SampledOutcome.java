package org.moeworkbench.engine.run;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * The MOEs of a recorded or simulated scenario, with limits from its runs or, for one run, from the
 * bootstrap.
 */
final class SampledOutcome implements Outcome {
  private final RunSummary summary;
  private final RunValues values;
  private final TrackDetail detail;
  private final BitSet[][] blocked;
  private final Basis basis;
  private final Map<Integer, Resampled> resampled = new ConcurrentHashMap<>();

  SampledOutcome(RunSummary summary, RunValues values, TrackDetail detail) {
    this.summary = summary;
    this.values = values;
    this.detail = detail;
    Plan plan = detail.schedule().context().plan();
    blocked = new BitSet[plan.systems().size()][plan.views().size()];
    for (int system = 0; system < blocked.length; system++) {
      MatchSummary counts = detail.counts().get(system);
      for (int view = 0; view < blocked[system].length; view++) {
        blocked[system][view] =
            counts == null ? new BitSet() : values.blocked(system, view, counts);
      }
    }
    TrackSource source = detail.schedule().source();
    basis =
        source.runs() == 1
            ? Basis.BOOTSTRAP
            : source instanceof TrackSource.Simulation simulation && simulation.independentNoise()
                ? Basis.UNPAIRED
                : Basis.PAIRED;
  }

  TrackDetail detail() {
    return detail;
  }

  private Estimate plain(int system, int view, int node) {
    return blocked[system][view].get(node)
        ? Estimate.ABSENT
        : summary.values().estimate(summary.index(system, view, node)).clipped();
  }

  private Resampled resampled(int view) {
    return resampled.computeIfAbsent(view, key -> new Resampled(detail, values, view));
  }

  @Override
  public Estimate value(int system, int view, int node) {
    Estimate plain = plain(system, view, node);
    return basis == Basis.BOOTSTRAP && plain.isPresent()
        ? resampled(view).value(plain.mean(), system, node)
        : plain;
  }

  @Override
  public Estimate difference(int first, int second, int view, int node) {
    Estimate apart =
        Estimate.sum(
            List.of(plain(first, view, node), plain(second, view, node)), new double[] {1, -1});
    if (basis == Basis.UNPAIRED || !apart.isPresent()) {
      return apart;
    }
    if (basis == Basis.BOOTSTRAP) {
      return resampled(view).difference(apart.mean(), first, second, node);
    }
    Estimate paired = summary.differences().estimate(summary.pairIndex(first, second, view, node));
    return new Estimate(apart.mean(), paired.variance(), paired.freedom());
  }

  @Override
  public double mean(int system, int view, int node) {
    return plain(system, view, node).mean();
  }

  /** Returns in how many runs a system has an MOE for a node. */
  int runsWithValue(int system, int view, int node) {
    return summary.values().count(summary.index(system, view, node));
  }

  @Override
  public double underOtherRule(int system, int view) {
    return blocked[system][view].get(0)
        ? Double.NaN
        : summary.asides().mean(summary.asideIndex(false, system, view));
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public int runs() {
    return detail.schedule().source().runs();
  }
}
