package org.moeworkbench.engine.score;

import java.util.BitSet;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * Scores one system's samples of one run, batch by batch, into tallies. It can be cleared and used
 * again, but not by two threads.
 */
public final class RunScorer implements Consumer<Samples> {
  private final AveragingOrder averaging;
  private final TimeGrid grid;
  private final boolean hasTimelines;
  private final SampleScorers scorers;
  private final BatchScores skipping;
  private final BatchScores zeroing;
  private final Tallies skippingTally;
  private final Tallies zeroingTally;
  private final Tallies cells;
  private BitSet withheld = new BitSet();
  private int[] cellOfFrame = new int[0];

  /**
   * Prepares a scorer for each requirement. Faults go to the context's problems. Without timelines
   * its {@link #cells} stay empty.
   */
  public RunScorer(AveragingOrder averaging, TimeGrid grid, boolean hasTimelines) {
    this.averaging = averaging;
    this.grid = grid;
    this.hasTimelines = hasTimelines;
    skipping = new BatchScores(averaging, Missing.SKIP);
    zeroing = new BatchScores(averaging, Missing.ZERO);
    skippingTally = new Tallies(1, averaging.slots());
    zeroingTally = new Tallies(1, averaging.slots());
    cells = new Tallies(grid.cells() + 1, averaging.slots());
    scorers = new SampleScorers(averaging, averaging.timed());
  }

  /**
   * Forgets the run so far.
   *
   * @param withheldMeasurands those that the next run leaves blank throughout, which score 0 under
   *     either rule
   */
  public void clear(BitSet withheldMeasurands) {
    withheld = withheldMeasurands;
    skippingTally.clear();
    zeroingTally.clear();
    if (hasTimelines) {
      cells.clear();
    }
  }

  /** Returns the run's tally under a rule for misses and blanks. */
  public RunTally tally(Missing rule) {
    return new RunTally((rule == Missing.ZERO ? zeroingTally : skippingTally).copy());
  }

  /**
   * Returns the tally of each cell of the grid, under the scenario's rule. One more takes what lies
   * past it.
   */
  public Tallies cells() {
    return cells;
  }

  /** Returns the last batch's scores under the scenario's rule. */
  public BatchScores scores() {
    return averaging.scenario().missing() == Missing.ZERO ? zeroing : skipping;
  }

  /** Returns the cell of a frame of the last batch, if there are timelines. */
  public int cellOf(int frame) {
    return cellOfFrame[frame];
  }

  @Override
  @NonNullByDefault({})
  public void accept(Samples samples) {
    skipping.makeRoom(samples);
    zeroing.makeRoom(samples);
    scorers.score(samples, skipping);
    skipping.combineSamples(samples);
    zeroing.copySamples(skipping, samples.size());
    zeroing.zeroBlanks(samples, measurand -> true);
    if (!withheld.isEmpty()) {
      skipping.zeroBlanks(samples, withheld::get);
    }
    addToRun(samples, skipping, skippingTally);
    addToRun(samples, zeroing, zeroingTally);
    if (hasTimelines) {
      placeFrames(samples);
      addFrames(samples, cellOfFrame, cells);
    }
  }

  /** Adds the last batch's frames to the given row for each, under the scenario's rule. */
  public void addFrames(Samples samples, int[] rowOfFrame, Tallies rows) {
    for (int frame = 0; frame < samples.frames(); frame++) {
      FrameEvents.add(samples, frame, rows, rowOfFrame[frame]);
    }
    for (int view = 0; view < averaging.views(); view++) {
      for (int node : averaging.timed(view)) {
        double[] scores = scores().ofFrames(view, node);
        int slot = averaging.slot(view, node);
        for (int frame = 0; frame < samples.frames(); frame++) {
          if (!Double.isNaN(scores[frame])) {
            rows.addScores(rowOfFrame[frame], slot, scores[frame], 1);
          }
        }
      }
    }
  }

  private void placeFrames(Samples samples) {
    if (cellOfFrame.length < samples.frames()) {
      cellOfFrame = new int[samples.frames()];
    }
    long start = samples.truth().firstTime();
    for (int frame = 0; frame < samples.frames(); frame++) {
      cellOfFrame[frame] = Math.min(grid.cells(), grid.cell(samples.time(frame) - start));
    }
  }

  private static void addToRun(Samples samples, BatchScores batch, Tallies run) {
    FrameEvents.addAll(samples, run);
    batch.shareFrames(samples);
    batch.addTo(run);
  }
}
