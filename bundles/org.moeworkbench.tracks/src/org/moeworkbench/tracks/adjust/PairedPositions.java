package org.moeworkbench.tracks.adjust;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.geo.LocalFrame;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.Pairing;

/**
 * An estimate's positions beside those of its targets at the same times, in metres east, north and
 * up of one origin.
 */
final class PairedPositions {
  /** Is shown a pair, whose arrays hold only during the call. */
  @FunctionalInterface
  interface Visitor {
    void visit(double[] reported, double[] actual, int target, int place);
  }

  private final InterpolatedTruth truth;
  private final Recording estimate;
  private final int[] targetOfTrack;
  private final int dimension;
  private final Optional<LocalFrame> frame;

  private PairedPositions(
      InterpolatedTruth truth, Recording estimate, int[] targetOfTrack, int dimension) {
    this.truth = truth;
    this.estimate = estimate;
    this.targetOfTrack = targetOfTrack;
    this.dimension = dimension;
    Rows states = truth.recording().rows();
    frame =
        estimate.nature().geodetic()
            ? Optional.of(
                new LocalFrame(
                    states.column(Recording.X).get(0), states.column(Recording.Y).get(0), 0))
            : Optional.empty();
  }

  /**
   * Returns the pairs, if they are known before any distance is: by label, or as the one track and
   * the one target.
   *
   * @param dimension 3 if heights count, and else 2
   */
  static Optional<PairedPositions> of(
      InterpolatedTruth truth, Recording estimate, Pairing pairing, int dimension) {
    Recording states = truth.recording();
    int[] targets;
    if (pairing == Pairing.LABEL) {
      targets = estimate.ids().stream().mapToInt(truth::targetWith).toArray();
    } else if (states.tracksWithRows() == 1 && estimate.tracksWithRows() <= 1) {
      targets = estimate.ids().stream().mapToInt(id -> states.rows().tracks().get(0)).toArray();
    } else {
      return Optional.empty();
    }
    return Optional.of(new PairedPositions(truth, estimate, targets, dimension));
  }

  Recording truth() {
    return truth.recording();
  }

  Recording estimate() {
    return estimate;
  }

  int dimension() {
    return dimension;
  }

  /** Visits the pairs of an even sample of so many reports, whose times are moved by an offset. */
  void forEach(long offset, int most, Visitor visitor) {
    Rows reports = estimate.rows();
    List<String> keys = List.of(Recording.X, Recording.Y, Recording.Z).subList(0, dimension);
    DoubleColumn[] reportedColumns =
        keys.stream().map(reports::column).toArray(DoubleColumn[]::new);
    DoubleColumn[] actualColumns =
        keys.stream().map(truth().rows()::column).toArray(DoubleColumn[]::new);
    double[] reported = new double[3];
    double[] actual = new double[3];
    for (int row = 0, stride = 1 + (reports.size() - 1) / most;
        row < reports.size();
        row += stride) {
      int target = targetOfTrack[reports.tracks().get(row)];
      long time = reports.times().get(row) + offset;
      int place = target < 0 ? -1 : truth.place(target, time);
      reported[2] = 0;
      actual[2] = 0;
      for (int axis = 0; place >= 0 && axis < dimension; axis++) {
        reported[axis] = reportedColumns[axis].get(row);
        actual[axis] =
            truth.value(
                actualColumns[axis],
                axis == 0 && frame.isPresent()
                    ? InterpolatedTruth.Between.SHORT_ARC
                    : InterpolatedTruth.Between.LINE,
                target,
                place,
                time);
      }
      if (place >= 0 && !Double.isNaN(reported[2] + actual[2])) {
        toLocal(reported);
        toLocal(actual);
        visitor.visit(reported, actual, target, place);
      }
    }
  }

  PairSums sums(long offset, int most) {
    PairSums sums = new PairSums(dimension);
    forEach(offset, most, (reported, actual, target, place) -> sums.add(reported, actual));
    return sums;
  }

  void toLocal(double[] point) {
    if (frame.isPresent()) {
      frame.get().toLocal(point);
    }
  }

  void fromLocal(double[] point) {
    if (frame.isPresent()) {
      frame.get().toGeodetic(point);
    }
  }
}
