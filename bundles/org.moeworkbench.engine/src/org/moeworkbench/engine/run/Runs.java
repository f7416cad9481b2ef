package org.moeworkbench.engine.run;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.Feed;
import org.moeworkbench.engine.plan.Named;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.engine.results.Glimpse;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.RunScorer;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.Schedule;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.tracks.match.MatchAdvice;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.match.Trial;

/**
 * Scores all the runs of a recorded or simulated scenario, in fixed lots so that threads change
 * nothing.
 */
final class Runs {
  private static final int SIMULATED_LOT = 32;

  private final Schedule schedule;
  private final Options options;
  private final TrackSource source;
  private final Plan plan;
  private final RunValues values;
  private final Evidence evidence;
  private final Evidence.Run first;
  private final TimeGrid grid;
  private final int lotSize;
  private final Map<Integer, Glimpse> glimpses = new TreeMap<>();
  private final ThreadLocal<RunScorer> scorers;

  Runs(Schedule schedule, List<StatedScores> facts, Options options) {
    this.schedule = schedule;
    this.options = options;
    source = schedule.source();
    plan = schedule.context().plan();
    values = new RunValues(schedule, facts);
    Supplier<Evidence> maker =
        () ->
            Evidence.of(
                source, plan.systems().stream().map(Named::id).toList(), options.threads() > 1);
    evidence =
        options
            .cache()
            .map(cache -> cache.evidence(schedule.scenario().name().id(), source, maker))
            .orElseGet(maker);
    first = evidence.run(0);
    grid = TimeGrid.of(first.feeds().values().stream().map(Feed::trial).toList());
    lotSize = source instanceof TrackSource.Simulation ? SIMULATED_LOT : 1;
    first.feeds().keySet().forEach(system -> glimpses.put(system, new Glimpse(schedule, grid)));
    scorers = ThreadLocal.withInitial(() -> new RunScorer(schedule, grid));
  }

  SampledOutcome evaluate() {
    RunSummary total = new RunSummary(schedule, grid);
    int runs = source.runs();
    int[] done = {0};
    try {
      // Only the first lot feeds the glimpses, so no two threads share one.
      Tasks.inOrder(
          (runs + lotSize - 1) / lotSize,
          options.threads(),
          this::lot,
          lot -> {
            total.merge(lot);
            done[0] = Math.min(runs, done[0] + lotSize);
            options.progress().runsDone(schedule.scenario().name().id(), done[0], runs);
          });
    } finally {
      scorers.remove();
    }
    total
        .warnings()
        .forEach(
            warning ->
                schedule
                    .context()
                    .problems()
                    .warn(schedule.scenario().name().source(), "", warning));
    Map<Integer, double[]> underEqual = new TreeMap<>();
    first.feeds().keySet().stream()
        .filter(system -> needsEqual(first.feeds().get(system).trial()))
        .forEach(
            system ->
                underEqual.put(
                    system,
                    IntStream.range(0, plan.views().size())
                        .mapToDouble(
                            view -> total.asides().mean(total.asideIndex(true, system, view)))
                        .toArray()));
    return new SampledOutcome(
        total,
        values,
        new TrackDetail(
            schedule,
            grid,
            evidence,
            first,
            total.counts(),
            underEqual,
            total.timelines(),
            glimpses));
  }

  private RunSummary lot(int number) {
    RunSummary summary = new RunSummary(schedule, grid);
    for (int run = number * lotSize;
        run < Math.min(source.runs(), (number + 1L) * lotSize) && Cancellation.proceed();
        run++) {
      Evidence.Run own = run == 0 ? first : evidence.run(run);
      own.readings().forEach(reading -> summary.warnings().addAll(reading.warnings()));
      double[][][] byView = new double[plan.views().size()][plan.systems().size()][];
      for (int system = 0; system < plan.systems().size(); system++) {
        Feed feed = own.feeds().get(system);
        double[][] moes = feed == null ? null : score(system, feed, run, summary);
        for (int view = 0; view < byView.length; view++) {
          byView[view][system] = moes == null ? values.ofFacts(system, view) : moes[view];
        }
      }
      for (int view = 0; view < byView.length; view++) {
        summary.addValues(view, byView[view]);
      }
    }
    return summary;
  }

  /** Returns one system's MOEs in one run, by view and node. */
  private double[][] score(int system, Feed feed, int run, RunSummary summary) {
    FutureTask<double[]> equally = new FutureTask<>(() -> equalTally(feed.trial()));
    if (needsEqual(feed.trial()) && source.runs() == 1 && options.threads() > 1) {
      Tasks.start(equally);
    }
    RunScorer scorer = scorers.get();
    scorer.clear();
    Glimpse glimpse = run < lotSize ? glimpses.get(system) : null;
    MatchSummary counts =
        feed.deliver(
            glimpse == null
                ? scorer
                : scorer.andThen(samples -> glimpse.add(samples, scorer, run == 0)));
    summary.counts().merge(system, counts, MatchSummary::plus);
    summary.addTimelines(system, scorer.cells());
    double[][] moes = new double[plan.views().size()][];
    for (int view = 0; view < moes.length; view++) {
      moes[view] = values.of(system, view, scorer.tally(true), counts);
      summary
          .asides()
          .add(
              summary.asideIndex(false, system, view),
              values.of(system, view, scorer.tally(false), counts)[0]);
    }
    if (glimpse != null) {
      plan.variables().stream()
          .filter(VariablePlan::isPerRun)
          .forEach(
              variable ->
                  glimpse.addMeasure(
                      variable, values.measure(variable, scorer.tally(true), counts)));
      if (run == 0) {
        glimpse.keepFirstRun(scorer.cells());
      }
    }
    if (source instanceof TrackSource.Files) {
      summary.warnings().addAll(MatchAdvice.of(feed.trial(), counts, source.lengthUnit()));
    }
    if (needsEqual(feed.trial())) {
      // This does nothing if another thread has begun it. The per-run measures stay those of the
      // real pairing.
      equally.run();
      double[] mixed = scorer.tally(true).clone();
      System.arraycopy(Tasks.await(equally), 0, mixed, 0, 2 * schedule.slots());
      for (int view = 0; view < moes.length; view++) {
        summary
            .asides()
            .add(summary.asideIndex(true, system, view), values.of(system, view, mixed, counts)[0]);
      }
    }
    return moes;
  }

  private boolean needsEqual(Trial trial) {
    return source instanceof TrackSource.Files
        && source.rules().pairing() != Pairing.EQUAL
        && trial.truth().recording().ids().size() > 1;
  }

  private double[] equalTally(Trial trial) {
    RunScorer scorer = new RunScorer(schedule, grid);
    trial.matchEqually(scorer);
    return scorer.tally(true);
  }
}
