package org.moeworkbench.engine.score;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.Samples;

/**
 * The scores of one batch of samples under one rule for misses and blanks: each timed node's, for
 * each sample and for each frame. The arrays are used again for the next batch.
 */
public final class BatchScores {
  private final AveragingOrder averaging;
  private final Missing rule;

  /** The timed nodes that it works out, each after its children. */
  private final int[][] nodesByView;

  private final double[][] samplesBySlot;
  private final double[][] framesBySlot;

  BatchScores(AveragingOrder averaging, Missing rule) {
    this.averaging = averaging;
    this.rule = rule;
    nodesByView = averaging.timed();
    samplesBySlot = new double[averaging.slots()][0];
    framesBySlot = new double[averaging.slots()][0];
  }

  /**
   * Starts with scores that were worked out at the same steps, and will work out some of the nodes
   * afresh.
   */
  BatchScores(AveragingOrder averaging, BatchScores earlier, int[][] nodesByView) {
    this.averaging = averaging;
    this.nodesByView = nodesByView;
    rule = earlier.rule;
    samplesBySlot = earlier.samplesBySlot.clone();
    framesBySlot = earlier.framesBySlot.clone();
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        samplesBySlot[averaging.slot(view, node)] = new double[0];
        framesBySlot[averaging.slot(view, node)] = new double[0];
      }
    }
  }

  /**
   * Returns a node's score for each sample, with NaN for a miss; empty if it has none per sample.
   */
  public double[] ofSamples(int view, int node) {
    int slot = averaging.slot(view, node);
    return slot < 0 ? new double[0] : samplesBySlot[slot];
  }

  /** Returns a slot's score for each frame; NaN where it has none. */
  double[] ofFrames(int slot) {
    return framesBySlot[slot];
  }

  void makeRoom(Samples samples) {
    for (int view = 0; view < averaging.views(); view++) {
      for (int node : nodesByView[view]) {
        int slot = averaging.slot(view, node);
        if (averaging.level(view, node) == Level.SAMPLE
            && samplesBySlot[slot].length < samples.size()) {
          samplesBySlot[slot] = new double[samples.size() + samples.size() / 8];
        }
        if (framesBySlot[slot].length < samples.frames()) {
          framesBySlot[slot] = new double[samples.frames()];
        }
      }
    }
  }

  /** Fills in the goals of every sample, from the requirements' scores. */
  void combineSamples(Samples samples) {
    forEachGoalPerSample(
        (combination, children, into) -> {
          double[] values = new double[children.length];
          for (int sample = 0; sample < samples.size(); sample++) {
            into[sample] = combine(combination, children, sample, values);
          }
        });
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
    for (int view = 0; view < averaging.views(); view++) {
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
              into[sample] = combine(combination, children, sample, values);
            }
          });
    }
  }

  /** Fills in the frames, which have so many misses each. */
  void averageTargets(Samples samples, int[] misses) {
    for (int view = 0; view < averaging.views(); view++) {
      for (int node : nodesByView[view]) {
        double[] into = framesBySlot[averaging.slot(view, node)];
        if (averaging.level(view, node) == Level.SAMPLE) {
          average(samples, ofSamples(view, node), misses, into);
        } else {
          GoalCombination combination = averaging.timedCombination(view, node);
          double[][] children = childScores(framesBySlot, view, combination);
          double[] values = new double[children.length];
          for (int frame = 0; frame < samples.frames(); frame++) {
            into[frame] = combine(combination, children, frame, values);
          }
        }
      }
    }
  }

  /** Adds the scores of its nodes in so many frames to a run's tally. */
  void addTo(Tallies run, int frames) {
    for (int view = 0; view < nodesByView.length; view++) {
      for (int node : nodesByView[view]) {
        int slot = averaging.slot(view, node);
        double[] scores = framesBySlot[slot];
        double sum = 0;
        int present = 0;
        for (int frame = 0; frame < frames; frame++) {
          if (!Double.isNaN(scores[frame])) {
            sum += scores[frame];
            present++;
          }
        }
        run.addScores(0, slot, sum, present);
      }
    }
  }

  private void average(Samples samples, double[] scores, int[] misses, double[] into) {
    int[] ends = samples.frameEnds();
    double[] weights = samples.weights();
    int missWeight = rule == Missing.ZERO ? 1 : 0;
    for (int frame = 0, i = 0; frame < samples.frames(); frame++) {
      double sum = 0;
      double weight = 0;
      for (; i < ends[frame]; i++) {
        if (!Double.isNaN(scores[i])) {
          sum += weights[i] * scores[i];
          weight += weights[i];
        }
      }
      into[frame] = sum / (weight + missWeight * misses[frame]);
    }
  }

  /** Is given a goal's rule, its children's scores, and the array for its own. */
  @FunctionalInterface
  private interface GoalVisitor {
    void visit(GoalCombination combination, double[][] children, double[] into);
  }

  private void forEachGoalPerSample(GoalVisitor visitor) {
    for (int view = 0; view < averaging.views(); view++) {
      for (int node : nodesByView[view]) {
        if (averaging.measurandOf(node) < 0 && averaging.level(view, node) == Level.SAMPLE) {
          GoalCombination combination = averaging.timedCombination(view, node);
          visitor.visit(
              combination, childScores(samplesBySlot, view, combination), ofSamples(view, node));
        }
      }
    }
  }

  private double[][] childScores(double[][] bySlot, int view, GoalCombination combination) {
    double[][] children = new double[combination.children().length][];
    for (int i = 0; i < children.length; i++) {
      children[i] = bySlot[averaging.slot(view, combination.children()[i])];
    }
    return children;
  }

  private static double combine(
      GoalCombination combination, double[][] children, int at, double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = children[i][at];
    }
    return combination.ofSample(values);
  }
}
