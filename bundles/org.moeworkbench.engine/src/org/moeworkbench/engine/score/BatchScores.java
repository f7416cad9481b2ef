package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * The scores of one batch of samples under one rule for misses and blanks: each timed node's for
 * each sample, and for each frame if someone asks. The arrays are used again for the next batch.
 */
public final class BatchScores {
  private static final double[] NONE = {};

  private final AveragingOrder averaging;
  private final Missing rule;

  /** The timed nodes that it works out, each after its children. */
  private final int[][] nodesByView;

  private final double[][] samplesBySlot;
  private final double[][] framesBySlot;
  private final BitSet slotsWithFrames;

  /**
   * By the sets of measurands that nodes rest on, as {@link AveragingOrder#coverageOf} numbers
   * them.
   */
  private final FrameShares[] shares;

  /** In most batches several of those sets lack the same samples, so few of these are in use. */
  private final FrameShares[] distinctShares;

  private int frames;

  BatchScores(AveragingOrder averaging, Missing rule) {
    this.averaging = averaging;
    this.rule = rule;
    nodesByView = averaging.timed();
    samplesBySlot = new double[averaging.slots()][0];
    framesBySlot = new double[averaging.slots()][0];
    slotsWithFrames = new BitSet();
    distinctShares =
        Stream.generate(FrameShares::new).limit(averaging.coverages()).toArray(FrameShares[]::new);
    shares = distinctShares.clone();
  }

  /**
   * Starts with the scores of a batch that were worked out at the same steps, and will work out
   * some of its nodes afresh.
   */
  BatchScores(AveragingOrder averaging, BatchScores earlier, int[][] nodesByView) {
    this.averaging = averaging;
    this.nodesByView = nodesByView;
    rule = earlier.rule;
    samplesBySlot = earlier.samplesBySlot.clone();
    framesBySlot = new double[samplesBySlot.length][];
    Arrays.fill(framesBySlot, NONE);
    slotsWithFrames = new BitSet();
    shares = earlier.shares;
    distinctShares = earlier.distinctShares;

    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        samplesBySlot[averaging.slot(view, node)] = NONE;
      }
    }
  }

  /**
   * Returns a node's score for each sample, with NaN where it has none; empty if it is not scored
   * per sample.
   */
  public double[] ofSamples(int view, int node) {
    int slot = averaging.slot(view, node);
    return slot < 0 ? NONE : samplesBySlot[slot];
  }

  /** Returns a timed node's score for each frame; NaN where it has none. */
  double[] ofFrames(int view, int node) {
    int slot = averaging.slot(view, node);
    if (!slotsWithFrames.get(slot)) {
      framesBySlot[slot] =
          framesBySlot[slot].length < frames ? new double[frames] : framesBySlot[slot];
      if (averaging.level(view, node) == Level.SAMPLE) {
        shares[averaging.coverageOf(slot)].means(samplesBySlot[slot], framesBySlot[slot]);
      } else {
        GoalCombination combination = averaging.timedCombination(view, node);
        combination.ofSamples(
            Arrays.stream(combination.children())
                .mapToObj(child -> ofFrames(view, child))
                .toArray(double[][]::new),
            frames,
            framesBySlot[slot]);
      }
      slotsWithFrames.set(slot);
    }
    return framesBySlot[slot];
  }

  void makeRoom(Samples samples) {
    frames = samples.frames();
    slotsWithFrames.clear();
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        int slot = averaging.slot(view, node);
        if (averaging.level(view, node) == Level.SAMPLE
            && samplesBySlot[slot].length <= samples.size()) {
          // Even a batch of misses alone gets room, since an empty array means no scores per
          // sample.
          samplesBySlot[slot] = new double[samples.size() + samples.size() / 8 + 1];
        }
      }
    }
  }

  /** Fills in the goals of every sample, from the requirements' scores. */
  void combineSamples(Samples samples) {
    forEachGoalPerSample(
        (combination, children, into) -> combination.ofSamples(children, samples.size(), into));
  }

  void copySamples(BatchScores from, int count) {
    for (int slot = 0; slot < samplesBySlot.length; slot++) {
      System.arraycopy(
          from.samplesBySlot[slot],
          0,
          samplesBySlot[slot],
          0,
          Math.min(count, samplesBySlot[slot].length));
    }
  }

  /** Scores the blanks of some measurands 0, and combines those samples again. */
  void zeroBlanks(Samples samples, IntPredicate ofMeasurand) {
    BitSet changed = new BitSet();
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        int measurand = averaging.measurandOf(node);
        if (measurand >= 0 && ofMeasurand.test(measurand)) {
          BitSet blanks = samples.blanks(measurand);
          double[] scores = ofSamples(view, node);
          for (int sample = blanks.nextSetBit(0);
              sample >= 0;
              sample = blanks.nextSetBit(sample + 1)) {
            scores[sample] = 0;
          }
          changed.or(blanks);
        }
      }
    }
    if (!changed.isEmpty()) {
      forEachGoalPerSample(
          (combination, children, into) -> {
            double[] values = new double[children.length];
            for (int sample = changed.nextSetBit(0);
                sample >= 0;
                sample = changed.nextSetBit(sample + 1)) {
              for (int i = 0; i < values.length; i++) {
                values[i] = children[i][sample];
              }
              into[sample] = combination.ofSample(values);
            }
          });
    }
  }

  /**
   * Works out what each sample counts for in its frame, once every node has its samples' scores.
   */
  void shareFrames(Samples samples) {
    BitSet knownShares = new BitSet();
    int taken = 0;
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        int coverage = averaging.coverageOf(averaging.slot(view, node));
        if (averaging.level(view, node) == Level.SAMPLE && !knownShares.get(coverage)) {
          double[] scores = ofSamples(view, node);
          int alike = 0;
          while (alike < taken && !distinctShares[alike].serves(scores)) {
            alike++;
          }
          if (alike == taken) {
            distinctShares[taken++].take(samples, scores, rule);
          }
          shares[coverage] = distinctShares[alike];
          knownShares.set(coverage);
        }
      }
    }
  }

  /** Adds the scores of its nodes in all the frames to a run's tally. */
  void addTo(Tallies run) {
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        int slot = averaging.slot(view, node);
        if (averaging.level(view, node) == Level.SAMPLE) {
          FrameShares own = shares[averaging.coverageOf(slot)];
          run.addScores(0, slot, own.sumOfMeans(samplesBySlot[slot]), own.framesWithMean());
        } else {
          DoubleSummaryStatistics present =
              Arrays.stream(ofFrames(view, node), 0, frames)
                  .filter(score -> !Double.isNaN(score))
                  .summaryStatistics();
          run.addScores(0, slot, present.getSum(), (int) present.getCount());
        }
      }
    }
  }

  /** Is given a goal's rule, its children's scores, and the array for its own. */
  @FunctionalInterface
  private interface GoalVisitor {
    void visit(GoalCombination combination, double[][] children, double[] into);
  }

  private void forEachGoalPerSample(GoalVisitor visitor) {
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        if (averaging.measurandOf(node) < 0 && averaging.level(view, node) == Level.SAMPLE) {
          GoalCombination combination = averaging.timedCombination(view, node);
          double[][] children = new double[combination.children().length][];
          for (int i = 0; i < children.length; i++) {
            children[i] = ofSamples(view, combination.children()[i]);
          }
          visitor.visit(combination, children, ofSamples(view, node));
        }
      }
    }
  }
}
