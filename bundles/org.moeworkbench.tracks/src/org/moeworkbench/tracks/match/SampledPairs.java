package org.moeworkbench.tracks.match;

import java.util.Arrays;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;

/**
 * Where the samples of a batch lie in the two recordings, so that a column can be read for them all
 * at once. It is used again for the next batch.
 */
final class SampledPairs {
  private final InterpolatedTruth truth;
  private final Recording estimate;

  // By sample.
  private int[] places;
  private int[] targets = new int[0];
  private int[] rows = new int[0];

  /** The truth's row that has just the report's time, or -1. */
  private int[] trueRows;

  private int size;

  SampledPairs(InterpolatedTruth truth, Recording estimate, int room) {
    this.truth = truth;
    this.estimate = estimate;
    places = new int[room];
    trueRows = new int[room];
  }

  /** Notes the place in the track order from which the next sample's truth is read, and its row. */
  void place(int sample, int at, int trueRow) {
    if (sample == places.length) {
      places = Arrays.copyOf(places, 2 * sample + 1);
      trueRows = Arrays.copyOf(trueRows, places.length);
    }
    places[sample] = at;
    trueRows[sample] = trueRow;
  }

  /** Takes the batch whose samples have been placed. */
  void take(Samples batch) {
    size = batch.size();
    targets = batch.targets();
    rows = batch.rows();
  }

  InterpolatedTruth truth() {
    return truth;
  }

  Recording estimate() {
    return estimate;
  }

  int size() {
    return size;
  }

  int row(int sample) {
    return rows[sample];
  }

  int target(int sample) {
    return targets[sample];
  }

  int placeOf(int sample) {
    return places[sample];
  }

  long time(int sample) {
    return estimate.rows().times().get(rows[sample]);
  }

  /** Returns a column of the truth at the time of a sample's report. */
  double trueValue(DoubleColumn column, InterpolatedTruth.Between between, int sample) {
    double value = trueRows[sample] < 0 ? Double.NaN : column.get(trueRows[sample]);
    return Double.isNaN(value)
        ? truth.value(column, between, targets[sample], places[sample], time(sample))
        : value;
  }

  /** Fills in that for every sample. */
  void trueValues(DoubleColumn column, InterpolatedTruth.Between between, double[] into) {
    for (int sample = 0; sample < size; sample++) {
      into[sample] = trueValue(column, between, sample);
    }
  }

  /** Fills in the estimate's column less the truth's. */
  void differences(String key, InterpolatedTruth.Between between, double[] into) {
    DoubleColumn reported = estimate.rows().column(key);
    DoubleColumn actual = truth.recording().rows().column(key);
    for (int sample = 0; sample < size; sample++) {
      into[sample] = reported.get(rows[sample]) - trueValue(actual, between, sample);
    }
  }
}
