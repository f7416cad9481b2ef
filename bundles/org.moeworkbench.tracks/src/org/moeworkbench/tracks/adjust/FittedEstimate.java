package org.moeworkbench.tracks.adjust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.MatchRules;

/**
 * An estimate after it was fitted to its truth.
 *
 * @param timeOffset that was found, in seconds
 * @param shift of its mean position
 * @param turn in degrees
 * @param description the fit in words
 */
public record FittedEstimate(
    Adjustments asked,
    Recording recording,
    long[] gapTimes,
    double timeOffset,
    double shift,
    double turn,
    double scale,
    String description) {
  /**
   * Fits an estimate's clock and then its frame, as far as they are asked for. It must have a row.
   */
  public static FittedEstimate of(
      InterpolatedTruth truth,
      Recording estimate,
      long[] gapTimes,
      Adjustments wanted,
      MatchRules rules,
      Unit length) {
    String name = estimate.nature().name();
    PairedPositions pairs =
        PairedPositions.of(
                truth,
                estimate,
                rules.pairing(),
                dimension(truth.recording(), estimate, wanted, rules))
            .orElseThrow(
                () ->
                    InputException.of(
                        Message.of(
                                name
                                    + ": a fit needs pairs that are known beforehand, and there are"
                                    + " several tracks or targets")
                            .fixedBy(
                                "keep one of each, or if their ids match",
                                Fix.set("associate", "label"))));
    long offset = wanted.fitsClock() ? clockOffset(pairs, wanted.alignment()) : 0;
    PairSums sums = pairs.sums(offset, Integer.MAX_VALUE);
    if (sums.count() < 3) {
      throw InputException.of(
          Message.of(
                  name
                      + ": a fit needs three reports at which there is truth, and there are "
                      + sums.count()
                      + " (it runs from "
                      + estimate.span()
                      + ", and the truth from "
                      + truth.recording().span()
                      + ")")
              .fixedBy("if the clocks differ", Fix.set("timeOffset", "auto")));
    }
    InputException.require(
        wanted.alignment() != Adjustments.Fit.SIMILARITY
            || sums.truthsSpread() > 0 && sums.estimatesSpread() > 0,
        name + ": a scale cannot be fitted unless both it and the truth move; align it rigidly");
    Similarity fit = sums.fit(wanted.alignment());
    Rows rows = estimate.rows();
    rows.times().setFirst(rows.size(), row -> rows.times().get(row) + offset);
    List<String> parts = new ArrayList<>();
    if (wanted.fitsClock()) {
      parts.add("a clock offset of " + Times.decimal(offset) + " s");
    }
    if (wanted.alignment() != Adjustments.Fit.NONE) {
      move(rows, pairs, fit);
      parts.add(fit.describe(wanted.alignment(), length));
    }
    return new FittedEstimate(
        wanted,
        estimate,
        LongStream.of(gapTimes).map(time -> time + offset).toArray(),
        Times.seconds(offset),
        fit.shift(),
        fit.angle(),
        fit.scale(),
        String.join(", ", parts));
  }

  /**
   * A frame of the system's own may be tilted, so on a plane z counts wherever both files have it
   * throughout.
   */
  private static int dimension(
      Recording truth, Recording estimate, Adjustments wanted, MatchRules rules) {
    boolean complete =
        Stream.of(truth, estimate)
            .allMatch(
                file ->
                    file.rows().has(Recording.Z)
                        && file.rows()
                            .column(Recording.Z)
                            .first(file.size())
                            .noneMatch(Double::isNaN));
    return rules.measurands().stream().anyMatch(Measurand::hasHeight)
            || complete && !truth.nature().geodetic() && wanted.alignment() != Adjustments.Fit.NONE
        ? 3
        : 2;
  }

  private static long clockOffset(PairedPositions pairs, Adjustments.Fit alignment) {
    Recording.Nature truth = pairs.truth().nature();
    String name = pairs.estimate().nature().name();
    InputException.require(
        !truth.numbered() && truth.coverage() == Recording.Coverage.INTERPOLATED,
        name
            + ": a clock offset can be found only against a truth that moves in time and is"
            + " interpolated; state the offset");
    return new ClockOffsetSearch(pairs, alignment)
        .anywhere()
        .orElseThrow(
            () ->
                new InputException(
                    name
                        + ": the motion shows no clock offset, since others fit as well; state the"
                        + " offset, or record a run with starts, stops or turns"));
  }

  private static void move(Rows rows, PairedPositions pairs, Similarity fit) {
    DoubleColumn xs = rows.column(Recording.X);
    DoubleColumn ys = rows.column(Recording.Y);
    DoubleColumn zs = rows.column(Recording.Z);
    for (int row = 0; row < rows.size(); row++) {
      boolean hasHeight = pairs.dimension() == 3 && !Double.isNaN(zs.get(row));
      double[] point = {xs.get(row), ys.get(row), hasHeight ? zs.get(row) : fit.from()[2]};
      pairs.toLocal(point);
      fit.apply(point);
      pairs.fromLocal(point);
      xs.set(row, point[0]);
      ys.set(row, point[1]);
      if (hasHeight) {
        zs.set(row, point[2]);
      }
    }
    DoubleColumn speeds = rows.column(Recording.SPEED);
    speeds.setFirst(speeds.length(), row -> speeds.get(row) * fit.scale());
    DoubleColumn headings = rows.column(Recording.HEADING);
    headings.setFirst(headings.length(), row -> fit.heading(headings.get(row)));
  }
}
