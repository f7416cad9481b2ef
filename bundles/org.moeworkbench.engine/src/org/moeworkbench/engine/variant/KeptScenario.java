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
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.evidence.Evidence;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.evidence.SampleCache;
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

  private final ScenarioPlan plan;
  private final List<StatedScores> stated;
  private final List<StatedScores> atLowerBounds;
  private final @Nullable Runs runs;

  private record Runs(
      AveragingOrder averaging,
      Evidence evidence,
      Map<Integer, Map<Integer, KeptRun>> kept,
      AtomicLong scores) {}

  KeptScenario(ScoringContext context, ScenarioPlan plan, Options options) {
    this.plan = plan;
    AssessedModel model = context.model();
    stated =
        model.systems().stream()
            .map(system -> StatedScores.of(context, plan, system.index()))
            .toList();
    atLowerBounds = stated.stream().map(StatedScores::atLowerBounds).toList();
    EvidenceSource source = plan.source();
    runs =
        source == null
            ? null
            : new Runs(
                new AveragingOrder(context, plan, source),
                SampleCache.open(
                    options, plan.scenario().id(), source, AssessedElement.ids(model.systems())),
                new ConcurrentHashMap<>(),
                new AtomicLong());
  }

  ScenarioPlan plan() {
    return plan;
  }

  StatedScores stated(int system, boolean isAtLowerBounds) {
    return (isAtLowerBounds ? atLowerBounds : stated).get(system);
  }

  /** Returns a run by system. Those that do not fit in memory are scored on every call. */
  Map<Integer, KeptRun> run(int number) {
    Runs own = Objects.requireNonNull(runs);
    Map<Integer, KeptRun> run = own.kept.get(number);
    if (run != null) {
      return run;
    }
    Map<Integer, KeptRun> scored = new HashMap<>();
    own.evidence
        .run(number)
        .samplesBySystem()
        .forEach(
            (system, samples) -> {
              List<Samples> batches = new ArrayList<>();
              MatchSummary counts = samples.deliver(batches::add);
              scored.put(system, new KeptRun(own.averaging, batches, counts));
            });
    long size =
        scored.values().stream().mapToLong(KeptRun::size).sum()
            * (own.averaging.slots() + SAMPLE_SIZE);
    if (own.scores.addAndGet(size) <= MOST_SCORES) {
      own.kept.put(number, scored);
    }
    return scored;
  }
}
