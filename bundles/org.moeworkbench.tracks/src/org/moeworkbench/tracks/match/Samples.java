package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;

/**
 * The samples of some whole frames: the one type in which simulated and recorded evidence reach the
 * scoring. A sample is a target in a frame with its track; the targets that were missed are listed
 * apart. Arrays may be longer than the counts and must not be changed. NaN marks an error that a
 * sample lacks.
 */
public final class Samples {
  private final Recording truth;
  private final Recording estimate;
  private final double[][][] errors;
  private final double[][][] deviations;
  private final BitSet[] blanks;
  private long[] frameTimes;
  private int[] frameEnds;
  private int[] falseReports;
  private int[] breaks;
  private double[] frameWeights;
  private int[] missEnds;
  private int[] missedTargets = new int[64];
  private int[] targets;
  private int[] rows;
  private int[] frameOfSample;
  private double[] weights;
  private int frames;
  private int size;
  private int misses;

  /** So many of the first measurands will be met again, in the same arrays. */
  private int keptMeasurands;

  Samples(
      InterpolatedTruth states,
      Recording estimate,
      List<Measurand> measurands,
      int frameRoom,
      int room) {
    truth = states.recording();
    this.estimate = estimate;
    errors = new double[measurands.size()][][];
    deviations = new double[measurands.size()][][];
    blanks = new BitSet[measurands.size()];
    for (int i = 0; i < errors.length; i++) {
      blanks[i] = new BitSet();
      Measurand measurand = measurands.get(i);
      errors[i] = axes(Math.max(1, measurand.size()), room);
      deviations[i] = axes(states.deviations(measurand).size(), room);
    }
    frameTimes = new long[frameRoom];
    frameEnds = new int[frameRoom];
    falseReports = new int[frameRoom];
    breaks = new int[frameRoom];
    missEnds = new int[frameRoom];
    frameWeights = new double[frameRoom];
    targets = new int[room];
    rows = new int[room];
    frameOfSample = new int[room];
    weights = new double[room];
  }

  private Samples(Samples base, List<double[]> moreValues, List<BitSet> moreBlanks) {
    truth = base.truth;
    estimate = base.estimate;
    errors =
        Stream.concat(
                Stream.of(base.errors), moreValues.stream().map(values -> new double[][] {values}))
            .toArray(double[][][]::new);
    deviations =
        Stream.concat(
                Stream.of(base.deviations), moreValues.stream().map(values -> new double[0][]))
            .toArray(double[][][]::new);
    blanks = Stream.concat(Stream.of(base.blanks), moreBlanks.stream()).toArray(BitSet[]::new);
    frameTimes = base.frameTimes;
    frameEnds = base.frameEnds;
    falseReports = base.falseReports;
    breaks = base.breaks;
    missEnds = base.missEnds;
    missedTargets = base.missedTargets;
    misses = base.misses;
    keptMeasurands = base.keptMeasurands;
    targets = base.targets;
    rows = base.rows;
    frameOfSample = base.frameOfSample;
    frameWeights = base.frameWeights;
    weights = base.weights;
    frames = base.frames;
    size = base.size;
  }

  /** Java makes an array of arrays slowly in one step. */
  private static double[][] axes(int count, int room) {
    double[][] axes = new double[count][];
    for (int axis = 0; axis < count; axis++) {
      axes[axis] = new double[room];
    }
    return axes;
  }

  /** Returns the same samples with further measurands of one component, and their blanks. */
  public Samples with(List<double[]> moreValues, List<BitSet> moreBlanks) {
    return new Samples(this, moreValues, moreBlanks);
  }

  /** Notes that these very samples will be handed over again. */
  public void markKept() {
    keptMeasurands = errors.length;
  }

  /** Returns whether a measurand's arrays will be handed over again. */
  public boolean isKept(int measurand) {
    return measurand < keptMeasurands;
  }

  /** Adds a sample and returns its index; its errors are yet to be set. */
  int add(int target, int row, double weight) {
    if (size == rows.length) {
      grow();
    }
    targets[size] = target;
    rows[size] = row;
    frameOfSample[size] = frames;
    frameWeights[frames] += weight;
    weights[size] = weight;
    return size++;
  }

  private void grow() {
    int room = 2 * size + 1;
    targets = Arrays.copyOf(targets, room);
    rows = Arrays.copyOf(rows, room);
    frameOfSample = Arrays.copyOf(frameOfSample, room);
    weights = Arrays.copyOf(weights, room);
    Stream.concat(Stream.of(errors), Stream.of(deviations))
        .forEach(axes -> Arrays.setAll(axes, axis -> Arrays.copyOf(axes[axis], room)));
  }

  void addMiss(int target) {
    if (misses == missedTargets.length) {
      missedTargets = Arrays.copyOf(missedTargets, 2 * misses);
    }
    missedTargets[misses++] = target;
  }

  void endFrame(long time, int falseCount, int breakCount) {
    frameTimes[frames] = time;
    falseReports[frames] = falseCount;
    breaks[frames] = breakCount;
    missEnds[frames] = misses;
    frameEnds[frames++] = size;
  }

  boolean hasRoomForAFrame() {
    return frames < frameTimes.length;
  }

  /** Returns the truth, whose ids and classes the samples refer to. */
  public Recording truth() {
    return truth;
  }

  /** Returns the estimate, whose rows the samples refer to. */
  public Recording estimate() {
    return estimate;
  }

  /** Returns the number of samples. */
  public int size() {
    return size;
  }

  /** Returns the number of frames. */
  public int frames() {
    return frames;
  }

  /** Returns a frame's time. */
  public long time(int frame) {
    return frameTimes[frame];
  }

  /** Returns the index of a frame's first sample. */
  public int frameStart(int frame) {
    return frame == 0 ? 0 : frameEnds[frame - 1];
  }

  /** Returns for each frame the index after its last sample. */
  public int[] frameEnds() {
    return frameEnds;
  }

  /** Returns the number of misses in all the frames. */
  public int misses() {
    return misses;
  }

  /** Returns the number of a frame's targets that have no track. */
  public int misses(int frame) {
    return missEnds[frame] - (frame == 0 ? 0 : missEnds[frame - 1]);
  }

  /** Returns those targets, frame after frame. */
  public int[] missedTargets() {
    return missedTargets;
  }

  /** Returns the number of a frame's reports that have no target. */
  public int falseReports(int frame) {
    return falseReports[frame];
  }

  /** Returns a frame's switches, and its targets that are taken up again after a miss. */
  public int breaks(int frame) {
    return breaks[frame];
  }

  /** Returns each sample's target. */
  public int[] targets() {
    return targets;
  }

  /** Returns each sample's row in the estimate. */
  public int[] rows() {
    return rows;
  }

  /** Returns each sample's frame. */
  public int[] frameOfSample() {
    return frameOfSample;
  }

  /** Returns for each frame the sum of its samples' weights. */
  public double[] frameWeights() {
    return frameWeights;
  }

  /** Returns each sample's weight within its frame. */
  public double[] weights() {
    return weights;
  }

  /**
   * Returns a measurand's errors by axis and sample. For the identity it is the true class's index.
   */
  public double[][] errors(int measurand) {
    return errors[measurand];
  }

  /** Returns the reference's standard deviations by axis and sample; no axes if it has none. */
  public double[][] deviations(int measurand) {
    return deviations[measurand];
  }

  /** Returns the samples in which the truth has a measurand and the system left it blank. */
  public BitSet blanks(int measurand) {
    return blanks[measurand];
  }
}
