package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.evidence.ProgramOutput;
import org.moeworkbench.engine.evidence.SystemSamples;
import org.moeworkbench.engine.lots.Lots;
import org.moeworkbench.engine.lots.Shipment;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.SampledValues;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunScorer;
import org.moeworkbench.engine.score.RunTally;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.engine.uncertainty.RunCells;
import org.moeworkbench.engine.uncertainty.ScoredRun;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.MatchAdvice;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;
import org.moeworkbench.tracks.match.Samples;
import org.moeworkbench.tracks.match.Trial;

/**
 * Scores all the runs of a recorded or simulated scenario, in fixed lots so that neither threads
 * nor machines change anything.
 */
final class ScenarioRuns implements Lots<RunSummary> {
  private static final int SIMULATED_LOT = 32;

  private final AveragingOrder averaging;
  private final Options options;
  private final EvidenceSource source;
  private final AssessedModel model;
  private final RunValues values;

  private final boolean hasOpenFact;
  private final Evidence evidence;
  private final Evidence.Run first;
  private final TimeGrid grid;
  private final int lotSize;
  private final Map<Integer, ChartSamples> charted = new TreeMap<>();
  private final ThreadLocal<RunScorer> scorers;

  ScenarioRuns(AveragingOrder averaging, List<StatedScores> facts, Options options) {
    this.averaging = averaging;
    this.options = options;
    source = averaging.source();
    model = averaging.context().model();
    values = new RunValues(averaging, facts);
    hasOpenFact = facts.stream().anyMatch(StatedScores::hasOpenFigure);
    evidence = averaging.scenario().open(options);
    first = evidence.run(0);
    grid =
        TimeGrid.of(first.samplesBySystem().values().stream().map(SystemSamples::trial).toList());
    lotSize = source.isRecorded() && first.hasTracks() ? 1 : SIMULATED_LOT;
    Stream.concat(
            first.samplesBySystem().keySet().stream(), first.outputsBySystem().keySet().stream())
        .filter(system -> options.hasChartData())
        .forEach(system -> charted.put(system, new ChartSamples(averaging, grid)));
    scorers = ThreadLocal.withInitial(() -> new RunScorer(averaging, grid, options.hasChartData()));
  }

  /** A scenario's MOEs, and what stands beside them. */
  record Scored(Outcome outcome, Optional<TrackEvidence> tracks, List<SampledValues> values) {}

  Scored evaluate() {
    RunSummary total = newSummary();
    int runs = source.runs();
    int[] done = {0};
    try {
      options
          .lotRunner()
          .run(
              this,
              lot -> {
                total.merge(lot);
                done[0] = Math.min(runs, done[0] + lotSize);
                options.progress().runsDone(averaging.scenario().scenario().id(), done[0], runs);
              });
    } finally {
      scorers.remove();
    }
    ScoringContext context = averaging.context();
    total
        .warnings()
        .forEach(
            warning ->
                context
                    .problems()
                    .warn(context.placeOf(averaging.scenario().scenario()), "", warning));
    new TightGate(averaging).warn();
    return new Scored(
        new OutcomeAssembler(averaging, values, total, basis()).assemble(),
        first.hasTracks()
            ? Optional.of(
                new TrackEvidenceAssembler(averaging, grid, values, total, first, charted)
                    .assemble())
            : Optional.empty(),
        charted.entrySet().stream()
            .flatMap(entry -> entry.getValue().sampledValues(model.systems().get(entry.getKey())))
            .toList());
  }

  private Outcome.Basis basis() {
    if (source.runs() == 1 && first.hasTracks()) {
      return first.truth().nature().numbered() ? Outcome.Basis.ROWS : Outcome.Basis.STRETCHES;
    }
    return source.isPaired() ? Outcome.Basis.PAIRED : Outcome.Basis.UNPAIRED;
  }

  private RunSummary newSummary() {
    return new RunSummary(averaging, options.hasChartData() ? grid.cells() : 0);
  }

  @Override
  public int count() {
    return (source.runs() + lotSize - 1) / lotSize;
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  /**
   * The runs of programs are scored where they are kept. So are a few runs, whose summary holds
   * their samples.
   */
  @Override
  public Optional<Shipment<RunSummary>> shipment() {
    return count() > 1 && source.runs() > Outcome.FEW_RUNS && source.programRuns().isEmpty()
        ? Optional.of(new ScoringShipment(averaging, options))
        : Optional.empty();
  }

  /** Only the first lot feeds the charts' samples, so no two threads share them. */
  @Override
  public RunSummary make(int number) {
    RunSummary summary = newSummary();
    for (int run = number * lotSize;
        run < Math.min(source.runs(), (number + 1L) * lotSize) && Cancellation.proceed();
        run++) {
      Evidence.Run own = run == 0 ? first : evidence.run(run);
      own.readings().forEach(reading -> summary.warnings().addAll(reading.warnings()));
      own.remarksBySystem()
          .forEach(
              (system, remarks) ->
                  summary.addRemarks(
                      new RemarkAssembler(averaging, model.systems().get(system))
                          .assemble(remarks)));
      Map<Integer, ScoredRun> kept = new TreeMap<>();
      List<SystemRun> bySystem = new ArrayList<>();
      RunValues inRun = withOutputs(own, run, summary);
      for (int system = 0; system < model.systems().size(); system++) {
        bySystem.add(
            own.samplesBySystem().containsKey(system)
                ? score(system, own, run, inRun, summary, kept)
                : ofFacts(system, inRun));
      }
      summary.addRun(bySystem);
      if (!kept.isEmpty()) {
        summary.keptRuns().add(kept);
      }
    }
    return summary;
  }

  /** Returns the run's values, in which what the programs put out counts as facts do. */
  private RunValues withOutputs(Evidence.Run run, int number, RunSummary summary) {
    ScoringContext context = averaging.context();
    return run.outputsBySystem().isEmpty()
        ? values
        : values.with(
            (system, facts) -> {
              Map<Integer, ProgramOutput> outputs =
                  run.outputsBySystem().getOrDefault(system, Map.of());
              outputs.forEach(
                  (variable, output) -> {
                    if (output.observation().isEmpty()) {
                      summary
                          .warnings()
                          .add(
                              Message.of(
                                  "the program gave "
                                      + Names.quote(model.systems().get(system).label())
                                      + " no sample of "
                                      + Names.quote(model.variables().get(variable).label())
                                      + " in some runs; it scores 0 in those"));
                    }
                  });
              ScenarioPlan inRun =
                  averaging.scenario().withOutputs(system, outputs, context.problems());
              if (number < lotSize && charted.containsKey(system)) {
                inRun
                    .stated()
                    .get(system)
                    .forEach(
                        (variable, value) -> {
                          if (inRun.restsOnOutputs(system, model.variables().get(variable))) {
                            charted
                                .get(system)
                                .addOutput(model.variables().get(variable), value.observation());
                          }
                        });
              }
              return facts.withOutputs(context, inRun, system);
            });
  }

  private SystemRun ofFacts(int system, RunValues inRun) {
    List<double[]> moes = byView(view -> inRun.ofFacts(system, view));
    BiFunction<RunValues, Integer, double[]> bound = (at, view) -> at.ofFacts(system, view);
    return new SystemRun(
        moes,
        moes,
        moes,
        List.of(),
        bound(inRun, StatedScores::atLowerBounds, bound),
        bound(inRun, StatedScores::atUpperBounds, bound));
  }

  private List<double[]> bound(
      RunValues inRun,
      UnaryOperator<StatedScores> atBound,
      BiFunction<RunValues, Integer, double[]> moes) {
    if (!hasOpenFact) {
      return List.of();
    }
    RunValues moved = inRun.with((system, facts) -> atBound.apply(facts));
    return byView(view -> moes.apply(moved, view));
  }

  private List<double[]> byView(IntFunction<double[]> moes) {
    List<double[]> all = new ArrayList<>(averaging.views());
    for (int view = 0; view < averaging.views(); view++) {
      all.add(moes.apply(view));
    }
    return all;
  }

  private List<double[]> moes(RunValues inRun, int system, RunTally tally, MatchSummary counts) {
    return byView(view -> inRun.of(system, view, tally, counts));
  }

  private SystemRun score(
      int system,
      Evidence.Run run,
      int number,
      RunValues inRun,
      RunSummary summary,
      Map<Integer, ScoredRun> kept) {
    SystemSamples systemSamples = run.samplesBySystem().get(system);
    FutureTask<RunTally> equally = new FutureTask<>(() -> equalTally(systemSamples));
    if (needsEqual(systemSamples.trial()) && source.runs() == 1 && options.threads() > 1) {
      Tasks.start(equally);
    }
    RunScorer scorer = scorers.get();
    ChartSamples chartSamples = number < lotSize ? charted.get(system) : null;
    RunCells cells = cellsOf(run);
    MatchSummary counts =
        deliver(
            systemSamples,
            new BitSet(),
            cells,
            chartSamples == null
                ? scorer
                : scorer.andThen(samples -> chartSamples.add(samples, scorer, number == 0)));
    BitSet withheld = averaging.withheld(counts);
    if (!withheld.isEmpty()) {
      cells = cellsOf(run);
      deliver(systemSamples, withheld, cells, scorer);
    }
    Missing rule = averaging.scenario().missing();
    RunTally tally = scorer.tally(rule);
    summary.addEvidence(system, counts, scorer.cells());
    if (cells != null) {
      kept.put(system, new ScoredRun(cells, tally, counts, inRun));
    }
    if (chartSamples != null) {
      model.variables().stream()
          .filter(AssessedVariable::isPerRun)
          .forEach(
              variable ->
                  chartSamples.addMeasure(
                      variable, values.measure(system, variable, tally, counts)));
      if (number == 0) {
        chartSamples.keepFirstRun(scorer.cells());
      }
    }
    if (run.remarksBySystem().containsKey(system)) {
      summary.warnings().addAll(MatchAdvice.of(systemSamples.trial(), counts, source.lengthUnit()));
    }
    List<double[]> moes = moes(inRun, system, tally, counts);
    List<double[]> otherwise =
        moes(
            inRun,
            system,
            scorer.tally(rule == Missing.ZERO ? Missing.SKIP : Missing.ZERO),
            counts);
    List<double[]> underEqual = List.of();
    if (needsEqual(systemSamples.trial())) {
      // This does nothing if another thread has begun it. The per-run measures stay those of the
      // real pairing.
      equally.run();
      RunTally mixed = Tasks.await(equally).withEventsOf(tally);
      underEqual = moes(inRun, system, mixed, counts);
    }
    long period = run.sharedPeriod();
    List<double[]> strict =
        period > 0
            ? strictOnGrid(inRun, system, systemSamples.onGrid(period))
            : rule == Missing.ZERO ? moes : otherwise;
    BiFunction<RunValues, Integer, double[]> bound =
        (at, view) -> at.of(system, view, tally, counts);
    return new SystemRun(
        moes,
        strict,
        otherwise,
        underEqual,
        bound(inRun, StatedScores::atLowerBounds, bound),
        bound(inRun, StatedScores::atUpperBounds, bound));
  }

  private @Nullable RunCells cellsOf(Evidence.Run run) {
    return source.runs() <= Outcome.FEW_RUNS
        ? new RunCells(
            averaging, run.samplesBySystem().values().stream().map(SystemSamples::trial).toList())
        : null;
  }

  /** Scores a run afresh, through a taker that starts with this thread's scorer. */
  private MatchSummary deliver(
      SystemSamples systemSamples,
      BitSet withheld,
      @Nullable RunCells cells,
      Consumer<Samples> taker) {
    RunScorer scorer = scorers.get();
    scorer.clear(withheld);
    return systemSamples.deliver(
        cells == null ? taker : taker.andThen(samples -> cells.add(samples, scorer)));
  }

  private List<double[]> strictOnGrid(RunValues inRun, int system, SystemSamples systemSamples) {
    MatchSummary counts = deliver(systemSamples, new BitSet(), null, scorers.get());
    return moes(inRun, system, scorers.get().tally(Missing.ZERO), counts);
  }

  private boolean needsEqual(Trial trial) {
    return source.isRecorded()
        && source.rules().pairing() != Pairing.EQUAL
        && trial.truth().recording().ids().size() > 1;
  }

  private RunTally equalTally(SystemSamples samples) {
    RunScorer scorer = new RunScorer(averaging, grid, false);
    samples.deliverEqually(scorer);
    return scorer.tally(averaging.scenario().missing());
  }
}
