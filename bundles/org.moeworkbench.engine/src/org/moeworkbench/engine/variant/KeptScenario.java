package org.moeworkbench.engine.variant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.KeptRun;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Samples;

/**
 * The scores of one scenario as the model stands, from which its variants start. Threads may share
 * it.
 */
final class KeptScenario {
  /** A quarter of the memory, at eight bytes for a score. */
  private static final long MOST_SCORES = Runtime.getRuntime().maxMemory() / 32;

  /** About what a sample and its rows take beside its scores, counted in scores. */
  private static final int SAMPLE_SIZE = 25;

  private final ScoringContext context;
  private final ScenarioPlan plan;
  private final List<Facts> facts;
  private final @Nullable Runs runs;

  /** What is known of one system for a whole run, and its scores. */
  record Facts(ScenarioPlan plan, StatedScores scores, StatedScores atLowerBounds) {
    Facts(ScenarioPlan plan, StatedScores scores) {
      this(plan, scores, scores.atLowerBounds());
    }
  }

  /** A run's tracks, and the facts with what its programs put out, each by system. */
  record Run(Map<Integer, KeptRun> tracks, Map<Integer, Facts> withOutputs) {}

  private record Runs(
      AveragingOrder averaging, Evidence evidence, Map<Integer, Run> kept, AtomicLong scores) {}

  KeptScenario(ScoringContext context, ScenarioPlan plan, Options options) {
    this.context = context;
    this.plan = plan;
    facts =
        context.model().systems().stream()
            .map(system -> new Facts(plan, StatedScores.of(context, plan, system.index())))
            .toList();
    EvidenceSource source = plan.source();
    runs =
        source == null
            ? null
            : new Runs(
                new AveragingOrder(context, plan, source),
                plan.open(options),
                new ConcurrentHashMap<>(),
                new AtomicLong());
  }

  ScenarioPlan plan() {
    return plan;
  }

  Facts facts(int system) {
    return facts.get(system);
  }

  /** Returns a run. Those that do not fit in memory are scored on every call. */
  Run run(int number) {
    Runs own = Objects.requireNonNull(runs);
    Run known = own.kept.get(number);
    if (known != null) {
      return known;
    }
    Evidence.Run evidence = own.evidence.run(number);
    Run run = new Run(new HashMap<>(), new HashMap<>());
    evidence
        .samplesBySystem()
        .forEach(
            (system, samples) -> {
              List<Samples> batches = new ArrayList<>();
              MatchSummary counts = samples.deliver(batches::add);
              run.tracks.put(system, new KeptRun(own.averaging, batches, counts));
            });
    evidence
        .outputsBySystem()
        .forEach(
            (system, outputs) -> {
              ScenarioPlan inRun = plan.withOutputs(system, outputs, context.problems());
              run.withOutputs.put(
                  system,
                  new Facts(inRun, facts.get(system).scores.withOutputs(context, inRun, system)));
            });
    long size =
        (run.tracks.values().stream().mapToLong(KeptRun::size).sum() + evidence.outputSamples())
            * (own.averaging.slots() + SAMPLE_SIZE);
    if (own.scores.addAndGet(size) <= MOST_SCORES) {
      own.kept.put(number, run);
    }
    return run;
  }
}
