package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Samples;

/**
 * One system's samples of one run with their scores under the scenario's rule, so that a change
 * redoes only what it touches.
 */
public final class KeptRun {
  private record Batch(Samples samples, int[] misses, BatchScores scores) {}

  private final AveragingOrder averaging;
  private final MatchSummary counts;
  private final List<Batch> batches = new ArrayList<>();
  private final Tallies tally;

  /** Scores the samples. */
  public KeptRun(AveragingOrder averaging, List<Samples> samples, MatchSummary counts) {
    this.averaging = averaging;
    this.counts = counts;
    tally = new Tallies(1, averaging.slots());
    SampleScorers scorers = new SampleScorers(averaging, averaging.timed());
    for (Samples each : samples) {
      Batch batch =
          new Batch(
              each,
              new int[each.frames()],
              new BatchScores(averaging, averaging.scenario().missing()));
      FrameEvents.countMisses(each, batch.misses);
      for (int frame = 0; frame < each.frames(); frame++) {
        FrameEvents.add(each, batch.misses, frame, tally, 0);
      }
      score(batch, scorers, batch.scores, tally);
      batches.add(batch);
    }
  }

  private void score(Batch batch, SampleScorers scorers, BatchScores scores, Tallies into) {
    scores.makeRoom(batch.samples);
    scorers.score(batch.samples, scores);
    scores.combineSamples(batch.samples);
    BitSet withheld = averaging.withheld(counts);
    scores.zeroBlanks(
        batch.samples,
        measurand -> averaging.scenario().missing() == Missing.ZERO || withheld.get(measurand));
    scores.averageTargets(batch.samples, batch.misses);
    scores.addTo(into, batch.samples.frames());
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

    /** Takes the timed nodes that are to be worked out afresh, by view, each after its children. */
    public Rescorer(AveragingOrder changed, int[][] nodesByView) {
      this.changed = changed;
      this.nodesByView = nodesByView;
      scorers = new SampleScorers(changed, nodesByView);
    }

    /** Returns a run's tally, in which the other nodes are as they were. */
    public RunTally tally(KeptRun run) {
      // A weight of 0 can move a goal to another step, and then no score can be kept.
      if (!changed.hasStepsOf(run.averaging)) {
        return new RunTally(
            new KeptRun(changed, run.batches.stream().map(Batch::samples).toList(), run.counts)
                .tally);
      }
      Tallies tally = run.tally.copy();
      for (int view = 0; view < nodesByView.length; view++) {
        for (int node : nodesByView[view]) {
          tally.clearScores(0, changed.slot(view, node));
        }
      }
      for (Batch batch : run.batches) {
        run.score(batch, scorers, new BatchScores(changed, batch.scores, nodesByView), tally);
      }
      return new RunTally(tally);
    }
  }
}
