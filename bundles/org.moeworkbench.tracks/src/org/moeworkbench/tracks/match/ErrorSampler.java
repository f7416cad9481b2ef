package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;

/** Measures the errors of pairs, and hands them on in batches of whole frames. */
final class ErrorSampler {
  private static final int BATCH = 4096;

  private final InterpolatedTruth truth;
  private final Recording estimate;
  private final PositionErrors geometry;
  private final List<Measurand> measurands;
  private final Consumer<Samples> taker;
  private final int frameRoom;
  private final DoubleColumn[] reported;
  private final DoubleColumn[] actual;
  private final DoubleColumn[][] deviations;
  private final double[] squares;
  private final long[] counts;
  private final double[] blanks;
  private final DoubleColumn courses;
  private final Boxes trueBoxes;
  private final Boxes reportedBoxes;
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
    this.geometry = geometry;
    this.measurands = measurands;
    this.taker = taker;
    frameRoom = Math.min(BATCH, frames + 1);
    int count = measurands.size();
    reported = new DoubleColumn[count];
    actual = new DoubleColumn[count];
    deviations = new DoubleColumn[count][];
    squares = new double[count];
    counts = new long[count];
    blanks = new double[count];
    batch = fresh();
    Rows states = truth.recording().rows();
    courses = states.column(states.has(Recording.COURSE) ? Recording.COURSE : Recording.HEADING);
    trueBoxes = new Boxes(states);
    reportedBoxes = new Boxes(estimate.rows());
    for (int i = 0; i < count; i++) {
      Measurand measurand = measurands.get(i);
      boolean identity = measurand.size() == 0;
      String key = identity ? Recording.CLASS : measurand.key();
      reported[i] =
          estimate
              .rows()
              .column(identity && !estimate.rows().has(key) ? Recording.chanceKey(0) : key);
      actual[i] = states.column(key);
      deviations[i] = new DoubleColumn[batch.deviations(i).length];
      Arrays.setAll(deviations[i], axis -> states.column(measurand.deviationKey(axis)));
    }
  }

  private Samples fresh() {
    return new Samples(
        truth.recording(),
        estimate,
        measurands,
        frameRoom,
        Math.min(BATCH + BATCH / 4, truth.recording().size()));
  }

  /** Adds a pair, whose truth is at the given place. */
  void pair(int target, int at, int row, double weight) {
    int sample = batch.add(target, row, weight);
    long time = estimate.rows().times().get(row);
    for (int i = 0; i < reported.length; i++) {
      Measurand measurand = measurands.get(i);
      double[][] errors = batch.errors(i);
      if (measurand.isPosition()) {
        double[] flat = geometry.horizontal(row, target, at);
        if (measurand.isAlongTrack()) {
          turnOntoTrack(
              flat, truth.value(courses, InterpolatedTruth.Between.SHORT_ARC, target, at, time));
        }
        errors[0][sample] = flat[0];
        errors[1][sample] = flat[1];
        if (errors.length > 2) {
          errors[2][sample] = geometry.vertical(row, target, at);
        }
      } else if (measurand.kind() == Measurand.Kind.OVERLAP) {
        errors[0][sample] =
            Boxes.overlap(truth.box(trueBoxes, target, at, time), reportedBoxes.of(row));
      } else if (measurand.size() == 0) {
        errors[0][sample] =
            Double.isNaN(reported[i].get(row))
                ? Double.NaN
                : truth.value(actual[i], InterpolatedTruth.Between.NEARER, target, at, time);
      } else {
        double error =
            reported[i].get(row)
                - truth.value(
                    actual[i],
                    measurand.isAngle()
                        ? InterpolatedTruth.Between.SHORT_ARC
                        : InterpolatedTruth.Between.LINE,
                    target,
                    at,
                    time);
        errors[0][sample] = measurand.isAngle() ? error - 360 * Math.rint(error / 360) : error;
      }
      double square = 0;
      for (double[] axis : errors) {
        square += axis[sample] * axis[sample];
      }
      for (int axis = 0; axis < deviations[i].length; axis++) {
        batch.deviations(i)[axis][sample] =
            truth.value(deviations[i][axis], InterpolatedTruth.Between.LINE, target, at, time);
        square += 0 * batch.deviations(i)[axis][sample];
      }
      // One look at the first axis then tells whether a sample lacks anything.
      if (Double.isNaN(square)) {
        errors[0][sample] = Double.NaN;
        if (truthHas(i, target, at, time)) {
          batch.blanks(i).set(sample);
          blanks[i] += weight;
        }
      } else {
        squares[i] += square;
        counts[i]++;
      }
    }
  }

  /** Turns an error east and north into one along a course and to its right. */
  private static void turnOntoTrack(double[] error, double course) {
    double sine = Math.sin(Math.toRadians(course));
    double cosine = Math.cos(Math.toRadians(course));
    double along = error[0] * sine + error[1] * cosine;
    error[1] = error[0] * cosine - error[1] * sine;
    error[0] = along;
  }

  private boolean truthHas(int measurand, int target, int at, long time) {
    double sum = truth.value(actual[measurand], InterpolatedTruth.Between.LINE, target, at, time);
    if (measurands.get(measurand).hasHeight()) {
      sum +=
          truth.value(
              truth.recording().rows().column(Recording.Z),
              InterpolatedTruth.Between.LINE,
              target,
              at,
              time);
    }
    for (DoubleColumn deviation : deviations[measurand]) {
      sum += truth.value(deviation, InterpolatedTruth.Between.LINE, target, at, time);
    }
    return !Double.isNaN(sum);
  }

  void miss(int target) {
    int sample = batch.add(target, -1, 1);
    for (int i = 0; i < reported.length; i++) {
      batch.errors(i)[0][sample] = Double.NaN;
    }
  }

  void endFrame(long time, int falseReports, int breaks) {
    batch.endFrame(time, falseReports, breaks);
    if (batch.size() >= BATCH || !batch.hasRoomForAFrame()) {
      taker.accept(batch);
      batch = fresh();
    }
  }

  void finish() {
    if (batch.frames() > 0) {
      taker.accept(batch);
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
