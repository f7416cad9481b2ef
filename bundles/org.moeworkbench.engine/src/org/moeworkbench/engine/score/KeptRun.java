package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Samples;

/**
 * One system's samples of one run with their scores under the scenario's rule, so that a change
 * redoes only what it touches.
 */
public final class KeptRun {
  private record Batch(Samples samples, BatchScores scores) {}

  private final AveragingOrder averaging;
  private final MatchSummary counts;
  private final List<Batch> batches = new ArrayList<>();
  private final Tallies tally;
  private final BitSet withheld;

  /** Scores the samples. */
  public KeptRun(AveragingOrder averaging, List<Samples> samples, MatchSummary counts) {
    this.averaging = averaging;
    this.counts = counts;
    withheld = averaging.withheld(counts);
    tally = new Tallies(1, averaging.slots());
    SampleScorers scorers = new SampleScorers(averaging, averaging.timed());
    for (Samples each : samples) {
      Batch batch = new Batch(each, new BatchScores(averaging, averaging.scenario().missing()));
      FrameEvents.addAll(each, tally);
      score(each, scorers, batch.scores);
      batch.scores.shareFrames(each);
      batch.scores.addTo(tally);
      batches.add(batch);
    }
  }

  private void score(Samples samples, SampleScorers scorers, BatchScores scores) {
    scores.makeRoom(samples);
    scorers.score(samples, scores);
    scores.combineSamples(samples);
    if (averaging.scenario().missing() == Missing.ZERO || !withheld.isEmpty()) {
      scores.zeroBlanks(
          samples,
          measurand -> averaging.scenario().missing() == Missing.ZERO || withheld.get(measurand));
    }
  }

  /** Returns its counts. */
  public MatchSummary counts() {
    return counts;
  }

  /** Returns the number of samples and frames. */
  public long size() {
    return batches.stream().mapToLong(batch -> batch.samples.size() + batch.samples.frames()).sum();
  }

  /** Tallies runs under a changed model. Not for two threads. */
  public static final class Rescorer {
    private final AveragingOrder changed;
    private final int[][] nodesByView;
    private final SampleScorers scorers;
    private final boolean isIdle;
    private final Map<AveragingOrder, Boolean> keepsSteps = new HashMap<>();

    /** Takes the timed nodes that are to be worked out afresh, by view, each after its children. */
    public Rescorer(AveragingOrder changed, int[][] nodesByView) {
      this.changed = changed;
      this.nodesByView = nodesByView;
      scorers = new SampleScorers(changed, nodesByView);
      isIdle = Stream.of(nodesByView).allMatch(nodes -> nodes.length == 0);
    }

    /** Returns a run's tally, in which the other nodes are as they were. */
    public RunTally tally(KeptRun run) {
      // A weight of 0 can move a goal to another step, and then no score can be kept.
      if (!keepsSteps.computeIfAbsent(run.averaging, changed::hasStepsOf)) {
        return new RunTally(
            new KeptRun(changed, run.batches.stream().map(Batch::samples).toList(), run.counts)
                .tally);
      }
      if (isIdle) {
        return new RunTally(run.tally);
      }
      Tallies tally = run.tally.copy();
      for (int view = 0; view < nodesByView.length; view++) {
        for (int node : nodesByView[view]) {
          tally.clearScores(0, changed.slot(view, node));
        }
      }
      for (Batch batch : run.batches) {
        BatchScores scores = new BatchScores(changed, batch.scores, nodesByView);
        run.score(batch.samples, scorers, scores);
        scores.addTo(tally);
      }
      return new RunTally(tally);
    }
  }
}
