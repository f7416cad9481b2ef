package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * Scores one system's samples of one run, batch by batch, into tallies. It can be cleared and used
 * again, but not by two threads.
 */
public final class RunScorer implements Consumer<Samples> {
  private final AveragingOrder averaging;
  private final TimeGrid grid;
  private final Map<Integer, SampleScorer> scorers = new LinkedHashMap<>();
  private final BatchScores skipping;
  private final BatchScores zeroing;
  private final Tallies skippingTally;
  private final Tallies zeroingTally;
  private final Tallies cells;
  private BitSet withheld = new BitSet();
  private int[] cellOfFrame = new int[0];
  private int[] misses = new int[0];

  /** Prepares a scorer for each requirement. Faults go to the context's problems. */
  public RunScorer(AveragingOrder averaging, TimeGrid grid) {
    this.averaging = averaging;
    this.grid = grid;
    ScoringContext context = averaging.context();
    skipping = new BatchScores(averaging, Missing.SKIP);
    zeroing = new BatchScores(averaging, Missing.ZERO);
    skippingTally = new Tallies(1, averaging.slots());
    zeroingTally = new Tallies(1, averaging.slots());
    cells = new Tallies(grid.cells() + 1, averaging.slots());
    for (AssessedNode node : context.model().nodes()) {
      AssessedVariable variable = node.variable();
      if (variable != null && !node.functions().isEmpty() && averaging.measurand(variable) >= 0) {
        context
            .problems()
            .check(
                context.placeOf(node),
                "",
                () -> scorers.put(node.index(), scorer(context, node, variable)));
      }
    }
  }

  private SampleScorer scorer(
      ScoringContext context, AssessedNode node, AssessedVariable variable) {
    InterestedUsers[] usersByView =
        context.model().views().stream()
            .map(view -> InterestedUsers.of(node, view).orElse(null))
            .toArray(InterestedUsers[]::new);
    int measurand = averaging.measurand(variable);
    int size = variable.measurand().orElseThrow().size();
    if (size == 0) {
      return new IdentityScorer(context, node, usersByView, measurand);
    }
    if (size == 1 && variable.measure() != Measure.IOU) {
      context.checkSigned(node);
    }
    AxisAlignment alignment =
        AxisAlignment.of(
            node.functions().values().stream().map(AssessedNode.Demand::function).toList(),
            size,
            variable.axes());
    if (!alignment.dropped().isEmpty()) {
      context
          .notes()
          .add(
              node.id()
                  + " is judged on the axes that it shares with "
                  + Names.list(variable.axes())
                  + "; integrated out: "
                  + Names.list(alignment.dropped()));
    }
    ReferencePlan reference = averaging.scenario().references().get(variable.index());
    return reference == null
        ? new ErrorScorer(usersByView, measurand, variable.axes(), averaging.factor(variable))
        : new UncertainReferenceScorer(
            node, usersByView, reference, measurand, size, averaging.factor(variable));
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
    cells.clear();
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

  /** Returns the cell of a frame of the last batch. */
  public int cellOf(int frame) {
    return cellOfFrame[frame];
  }

  @Override
  @NonNullByDefault({})
  public void accept(Samples samples) {
    placeFrames(samples);
    skipping.makeRoom(samples);
    zeroing.makeRoom(samples);
    scorers.forEach(
        (node, scorer) -> {
          double[][] byView = new double[averaging.views()][];
          Arrays.setAll(byView, view -> skipping.ofSamples(view, node));
          scorer.score(samples, byView);
        });
    skipping.combineSamples(samples);
    zeroing.copySamples(skipping, samples.size());
    zeroing.zeroBlanks(samples, measurand -> true);
    if (!withheld.isEmpty()) {
      skipping.zeroBlanks(samples, withheld::get);
    }
    skipping.averageTargets(samples, misses);
    zeroing.averageTargets(samples, misses);
    addToRun(samples, skipping, skippingTally);
    addToRun(samples, zeroing, zeroingTally);
    addFrames(samples, cellOfFrame, cells);
  }

  /** Adds the last batch's frames to the given row for each, under the scenario's rule. */
  public void addFrames(Samples samples, int[] rowOfFrame, Tallies rows) {
    for (int frame = 0; frame < samples.frames(); frame++) {
      addEvents(samples, frame, rows, rowOfFrame[frame]);
    }
    for (int slot = 0; slot < averaging.slots(); slot++) {
      double[] scores = scores().ofFrames(slot);
      for (int frame = 0; frame < samples.frames(); frame++) {
        if (!Double.isNaN(scores[frame])) {
          rows.addScores(rowOfFrame[frame], slot, scores[frame], 1);
        }
      }
    }
  }

  private void placeFrames(Samples samples) {
    if (misses.length < samples.frames()) {
      misses = new int[samples.frames()];
      cellOfFrame = new int[samples.frames()];
    }
    int[] ends = samples.frameEnds();
    long start = samples.truth().firstTime();
    for (int frame = 0, i = 0; frame < samples.frames(); frame++) {
      misses[frame] = 0;
      for (; i < ends[frame]; i++) {
        misses[frame] += samples.rows()[i] < 0 ? 1 : 0;
      }
      cellOfFrame[frame] = Math.min(grid.cells(), grid.cell(samples.time(frame) - start));
    }
  }

  private void addToRun(Samples samples, BatchScores batch, Tallies run) {
    for (int frame = 0; frame < samples.frames(); frame++) {
      addEvents(samples, frame, run, 0);
    }
    for (int slot = 0; slot < averaging.slots(); slot++) {
      double[] scores = batch.ofFrames(slot);
      double sum = 0;
      int present = 0;
      for (int frame = 0; frame < samples.frames(); frame++) {
        if (!Double.isNaN(scores[frame])) {
          sum += scores[frame];
          present++;
        }
      }
      run.addScores(0, slot, sum, present);
    }
  }

  private void addEvents(Samples samples, int frame, Tallies rows, int row) {
    int size = samples.frameEnds()[frame] - (frame == 0 ? 0 : samples.frameEnds()[frame - 1]);
    rows.addEvents(row, Tallies.Event.SCORED, size - misses[frame]);
    rows.addEvents(row, Tallies.Event.MISSED, misses[frame]);
    rows.addEvents(row, Tallies.Event.FALSE_REPORT, samples.falseReports(frame));
    rows.addEvents(row, Tallies.Event.FRAME, 1);
    rows.addEvents(row, Tallies.Event.BREAK, samples.breaks(frame));
  }
}
