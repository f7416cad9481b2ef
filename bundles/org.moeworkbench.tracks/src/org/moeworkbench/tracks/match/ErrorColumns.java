package org.moeworkbench.tracks.match;

import java.util.List;
import org.moeworkbench.tracks.Boxes;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.match.InterpolatedTruth.Between;

/** Measures one measurand's errors for a whole batch of pairs. */
record ErrorColumns(Measurand measurand, SampledPairs pairs, PositionErrors geometry) {
  /** Fills in the errors and the reference's standard deviations, by axis and sample. */
  void measure(double[][] errors, double[][] deviations) {
    if (measurand.isPosition()) {
      measurePositions(errors);
    } else if (measurand.kind() == Measurand.Kind.OVERLAP) {
      measureOverlaps(errors[0]);
    } else if (measurand.kind() == Measurand.Kind.IDENTITY) {
      takeTrueClasses(errors[0]);
    } else if (measurand.isAngle()) {
      pairs.differences(measurand.key(), Between.SHORT_ARC, errors[0]);
      wrap(errors[0], pairs.size());
    } else {
      pairs.differences(measurand.key(), Between.LINE, errors[0]);
    }
    List<DoubleColumn> columns = pairs.truth().deviations(measurand);
    for (int axis = 0; axis < deviations.length; axis++) {
      pairs.trueValues(columns.get(axis), Between.LINE, deviations[axis]);
    }
  }

  /** Returns whether the truth has all that a pair's error needs. */
  boolean truthHas(int sample) {
    boolean has =
        truthHas(measurand.size() == 0 ? Recording.CLASS : measurand.key(), sample)
            && (!measurand.hasHeight() || truthHas(Recording.Z, sample));
    for (DoubleColumn deviations : pairs.truth().deviations(measurand)) {
      has &= deviations.length() == 0 || truthHas(deviations, sample);
    }
    return has;
  }

  private boolean truthHas(String key, int sample) {
    return truthHas(states().column(key), sample);
  }

  private boolean truthHas(DoubleColumn column, int sample) {
    return !Double.isNaN(pairs.trueValue(column, Between.LINE, sample));
  }

  private Rows states() {
    return pairs.truth().recording().rows();
  }

  private void measurePositions(double[][] errors) {
    if (pairs.estimate().nature().geodetic()) {
      measureOnEarth(errors[0], errors[1]);
    } else {
      pairs.differences(Recording.X, Between.LINE, errors[0]);
      pairs.differences(Recording.Y, Between.LINE, errors[1]);
    }
    if (measurand.isAlongTrack()) {
      turnOntoTrack(errors[0], errors[1]);
    }
    if (measurand.hasHeight()) {
      pairs.differences(Recording.Z, Between.LINE, errors[2]);
    }
  }

  private void measureOnEarth(double[] east, double[] north) {
    for (int sample = 0; sample < pairs.size(); sample++) {
      double[] error =
          geometry.horizontal(pairs.row(sample), pairs.target(sample), pairs.placeOf(sample));
      east[sample] = error[0];
      north[sample] = error[1];
    }
  }

  /** Turns errors east and north into ones along the truth's course and to its right. */
  private void turnOntoTrack(double[] first, double[] second) {
    DoubleColumn courses =
        states().column(states().has(Recording.COURSE) ? Recording.COURSE : Recording.HEADING);
    for (int sample = 0; sample < pairs.size(); sample++) {
      double course = Math.toRadians(pairs.trueValue(courses, Between.SHORT_ARC, sample));
      double sine = Math.sin(course);
      double cosine = Math.cos(course);
      double along = first[sample] * sine + second[sample] * cosine;
      second[sample] = first[sample] * cosine - second[sample] * sine;
      first[sample] = along;
    }
  }

  private void measureOverlaps(double[] into) {
    Boxes actual = new Boxes(states());
    Boxes reported = new Boxes(pairs.estimate().rows());
    for (int sample = 0; sample < pairs.size(); sample++) {
      into[sample] =
          Boxes.overlap(
              pairs
                  .truth()
                  .box(actual, pairs.target(sample), pairs.placeOf(sample), pairs.time(sample)),
              reported.of(pairs.row(sample)));
    }
  }

  private void takeTrueClasses(double[] into) {
    Rows reports = pairs.estimate().rows();
    DoubleColumn reported =
        reports.column(reports.has(Recording.CLASS) ? Recording.CLASS : Recording.chanceKey(0));
    DoubleColumn actual = states().column(Recording.CLASS);
    for (int sample = 0; sample < pairs.size(); sample++) {
      into[sample] =
          Double.isNaN(reported.get(pairs.row(sample)))
              ? Double.NaN
              : pairs.trueValue(actual, Between.NEARER, sample);
    }
  }

  private static void wrap(double[] degrees, int count) {
    for (int sample = 0; sample < count; sample++) {
      degrees[sample] -= 360 * Math.rint(degrees[sample] / 360);
    }
  }
}
