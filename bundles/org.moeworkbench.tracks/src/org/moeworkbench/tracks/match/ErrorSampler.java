package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.math.function.Columns;
import org.moeworkbench.math.function.Gaps;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;

/** Measures the errors of pairs, and hands them on in batches of whole frames. */
final class ErrorSampler {
  private static final int BATCH = 4096;

  private final InterpolatedTruth truth;
  private final Recording estimate;
  private final List<Measurand> measurands;
  private final Consumer<Samples> taker;
  private final int frameRoom;
  private final ErrorColumns[] columns;
  private final double[] squares;
  private final long[] counts;
  private final double[] blanks;
  private final SampledPairs pairs;
  private final Gaps gaps = new Gaps();
  private Samples batch;

  ErrorSampler(
      InterpolatedTruth truth,
      Recording estimate,
      PositionErrors geometry,
      List<Measurand> measurands,
      int frames,
      Consumer<Samples> taker) {
    this.truth = truth;
    this.estimate = estimate;
    this.measurands = measurands;
    this.taker = taker;
    frameRoom = Math.min(BATCH, frames + 1);
    int count = measurands.size();
    squares = new double[count];
    counts = new long[count];
    blanks = new double[count];
    batch = fresh();
    pairs = new SampledPairs(truth, estimate, batch.rows().length);
    columns = new ErrorColumns[count];
    for (int i = 0; i < count; i++) {
      columns[i] = new ErrorColumns(measurands.get(i), pairs, geometry);
    }
  }

  private Samples fresh() {
    return new Samples(
        truth,
        estimate,
        measurands,
        frameRoom,
        Math.min(BATCH + BATCH / 4, truth.recording().size()));
  }

  /** Adds a pair, whose truth is at the given place, and in the given row unless that is -1. */
  void pair(int target, int at, int trueRow, int row, double weight) {
    pairs.place(batch.add(target, row, weight), at, trueRow);
  }

  void miss(int target) {
    batch.addMiss(target);
  }

  void endFrame(long time, int falseReports, int breaks) {
    batch.endFrame(time, falseReports, breaks);
    if (batch.size() + batch.misses() >= BATCH || !batch.hasRoomForAFrame()) {
      handOn();
      batch = fresh();
    }
  }

  void finish() {
    if (batch.frames() > 0) {
      handOn();
    }
  }

  private void handOn() {
    pairs.take(batch);
    for (int i = 0; i < columns.length; i++) {
      columns[i].measure(batch.errors(i), batch.deviations(i));
      count(i);
    }
    taker.accept(batch);
  }

  /** Sums a measurand's squares, and marks the samples that lack it. */
  private void count(int measurand) {
    double[][] errors = batch.errors(measurand);
    for (int axis = 1; axis < errors.length; axis++) {
      Columns.copyGaps(errors[axis], batch.size(), errors[0]);
    }
    for (double[] axis : batch.deviations(measurand)) {
      Columns.copyGaps(axis, batch.size(), errors[0]);
    }
    // One look at the first axis now tells whether a sample lacks anything.
    gaps.find(errors[0], batch.size());
    for (double[] axis : errors) {
      squares[measurand] += gaps.dot(axis, axis);
    }
    counts[measurand] += batch.size() - gaps.count();
    for (int gap = 0; gap < gaps.count(); gap++) {
      int sample = gaps.place(gap);
      if (columns[measurand].truthHas(sample)) {
        batch.blanks(measurand).set(sample);
        blanks[measurand] += batch.weights()[sample];
      }
    }
  }

  /** Returns for each measurand the sum of its squared errors. */
  double[] squares() {
    return squares;
  }

  /** Returns for each measurand the number of pairs that have it. */
  long[] counts() {
    return counts;
  }

  /** Returns for each measurand the number of paired reports that leave it blank. */
  long[] blanks() {
    long[] rounded = new long[blanks.length];
    Arrays.setAll(rounded, i -> Math.round(blanks[i]));
    return rounded;
  }
}
