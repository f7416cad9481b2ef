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
import org.moeworkbench.engine.uncertainty.ScoredRun;
import org.moeworkbench.engine.uncertainty.Uncertainty;
import org.moeworkbench.engine.uncertainty.WithinRun;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * The MOEs of a recorded or simulated scenario, with limits from its runs or, for one run, from the
 * stretches of that.
 */
final class SampledOutcome implements Outcome {
  private final RunSummary summary;
  private final RunValues values;
  private final TrackDetail detail;
  private final BitSet[][] blocked;
  private final Basis basis;
  private final Outcome facts;
  private final Map<Integer, Uncertainty> uncertainties = new ConcurrentHashMap<>();

  SampledOutcome(RunSummary summary, RunValues values, TrackDetail detail) {
    this.summary = summary;
    this.values = values;
    this.detail = detail;
    facts = values.outcomeOfFacts();
    Plan plan = detail.averaging().context().plan();
    blocked = new BitSet[plan.systems().size()][plan.views().size()];
    for (int system = 0; system < blocked.length; system++) {
      MatchSummary counts = detail.counts().get(system);
      for (int view = 0; view < blocked[system].length; view++) {
        blocked[system][view] =
            counts == null ? new BitSet() : values.blocked(system, view, counts);
      }
    }
    TrackSource source = detail.averaging().source();
    basis =
        source.runs() == 1
            ? (detail.truth().nature().numbered() ? Basis.ROWS : Basis.STRETCHES)
            : source instanceof TrackSource.Simulation simulation && simulation.independentNoise()
                ? Basis.UNPAIRED
                : Basis.PAIRED;
  }

  TrackDetail detail() {
    return detail;
  }

  private boolean hasMoe(int system, int view, int node) {
    return !blocked[system][view].get(node)
        && !Double.isNaN(summary.statistics(view).mean(system, node));
  }

  private Uncertainty uncertainty(int view) {
    return uncertainties.computeIfAbsent(
        view,
        key ->
            runs() == 1
                ? within(summary.keptRuns().get(0), view)
                : new Uncertainty(
                    detail.averaging(),
                    view,
                    summary.statistics(view).acrossRuns(basis == Basis.PAIRED)));
  }

  private Uncertainty within(Map<Integer, ScoredRun> run, int view) {
    return new Uncertainty(
        detail.averaging(), view, new WithinRun(detail.averaging(), values, view, run));
  }

  @Override
  public double mean(int system, int view, int node) {
    return hasMoe(system, view, node) ? summary.statistics(view).mean(system, node) : Double.NaN;
  }

  @Override
  public Limits limits(int system, int view, int node) {
    return hasMoe(system, view, node) ? uncertainty(view).limits(system, node) : Limits.NONE;
  }

  @Override
  public double integrationError(int system, int view, int node) {
    return detail.averaging().isStated(view, node) ? facts.integrationError(system, view, node) : 0;
  }

  @Override
  public Estimate difference(int first, int second, int view, int node) {
    return hasMoe(first, view, node) && hasMoe(second, view, node)
        ? uncertainty(view).difference(first, second, node)
        : Estimate.ABSENT;
  }

  @Override
  public List<Estimate> differenceInEachRun(int first, int second, int view, int node) {
    return hasMoe(first, view, node) && hasMoe(second, view, node)
        ? summary.keptRuns().stream()
            .map(run -> within(run, view).difference(first, second, node))
            .toList()
        : List.of();
  }

  @Override
  public double observations(int system, int view, int node) {
    return limits(system, view, node).isPresent() && !detail.averaging().isStated(view, node)
        ? uncertainty(view).observations(system, node)
        : Double.NaN;
  }

  /** Returns in how many runs a system has no sample for a requirement. */
  long emptyRuns(int system, int node) {
    int measurand = detail.averaging().measurandOf(node);
    return measurand < 0 ? 0 : summary.emptyRuns(system, measurand);
  }

  @Override
  public double strictMean(int system, int view, int node) {
    return hasMoe(system, view, node) ? summary.strict(system, view, node) : Double.NaN;
  }

  @Override
  public double underOtherRule(int system, int view) {
    return hasMoe(system, view, 0) ? summary.underOtherRule(system, view) : Double.NaN;
  }

  @Override
  public Basis basis() {
    return basis;
  }

  @Override
  public int runs() {
    return detail.averaging().source().runs();
  }
}
