package org.moeworkbench.tracks.adjust;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.match.InterpolatedTruth;
import org.moeworkbench.tracks.match.MatchRules;

/**
 * One fault of the trial's set-up that would explain most of a system's error of position.
 *
 * @param before the root mean square of the error as it is scored
 * @param after what would be left of it
 */
public record Misfit(Message message, double before, double after) {
  private static final int SAMPLE = 120;
  private static final int FEWEST_PAIRS = 8;

  /** The share of the squared error that may remain. */
  private static final double LEFT = 0.2;

  /** The share of an error that is left by rounding alone. */
  private static final double ROUNDING = 1e-3;

  /** The share of an error below which no better explanation is sought. */
  private static final double LITTLE = 0.1;

  /**
   * Returns a clock offset that would explain the error, and the simplest movement that does about
   * as well as any.
   */
  public static List<Misfit> find(
      InterpolatedTruth truth,
      Recording estimate,
      Adjustments done,
      MatchRules rules,
      Unit length) {
    if (estimate.size() < FEWEST_PAIRS
        || rules.measurands().stream().noneMatch(Measurand::isPosition)) {
      return List.of();
    }
    boolean spatial = rules.measurands().stream().anyMatch(Measurand::hasHeight);
    Search search = Search.of(truth, estimate, rules, spatial ? 3 : 2, length).orElse(null);
    if (search == null) {
      return List.of();
    }
    Optional<Misfit> clock = done.fitsClock() ? Optional.empty() : search.clock();
    if (done.alignment() != Adjustments.Fit.NONE) {
      return clock.stream().toList();
    }
    Optional<Misfit> movement =
        simplest(Stream.of(search.movement(Adjustments.Fit.SHIFT), search.leverArm()));
    if (Stream.of(clock, movement).flatMap(Optional::stream).noneMatch(Misfit::leavesLittle)) {
      // A frame of the system's own may be tilted, as a camera's is.
      boolean mayTilt =
          !spatial
              && !estimate.nature().geodetic()
              && estimate.rows().has(Recording.Z)
              && truth.recording().rows().has(Recording.Z);
      Optional<Misfit> turned = simplest(Stream.of(movement, search.turn()));
      movement =
          turned.isEmpty() && mayTilt
              ? Search.of(truth, estimate, rules, 3, length).flatMap(Search::turn)
              : turned;
    }
    return Stream.concat(clock.stream(), movement.stream()).toList();
  }

  private boolean leavesLittle() {
    return after < LITTLE * before;
  }

  /** Takes explanations from the simplest on. */
  private static Optional<Misfit> simplest(Stream<Optional<Misfit>> explanations) {
    return explanations
        .flatMap(Optional::stream)
        .reduce(
            (simpler, richer) ->
                !simpler.leavesLittle()
                        && richer.after * richer.after < LEFT * simpler.after * simpler.after
                    ? richer
                    : simpler);
  }

  private record Search(PairedPositions pairs, PairSums sums, double error, Unit length) {
    static Optional<Search> of(
        InterpolatedTruth truth, Recording estimate, MatchRules rules, int dimension, Unit length) {
      return PairedPositions.of(truth, estimate, rules.pairing(), dimension)
          .map(
              pairs -> {
                PairSums sums = pairs.sums(0, SAMPLE);
                return new Search(pairs, sums, sums.fit(Adjustments.Fit.NONE).meanSquare(), length);
              })
          .filter(search -> search.sums.count() >= FEWEST_PAIRS && search.error > 0);
    }

    Optional<Misfit> turn() {
      return simplest(
          Stream.of(movement(Adjustments.Fit.RIGID), movement(Adjustments.Fit.SIMILARITY)));
    }

    private Optional<Misfit> explains(String cause, double left, String purpose, Fix fix) {
      return left > LEFT * error
          ? Optional.empty()
          : Optional.of(
              new Misfit(
                  Message.of(
                          cause
                              + " would explain most of its error of position, and take the RMSE"
                              + " from "
                              + metres(Math.sqrt(error))
                              + " to "
                              + metres(Math.sqrt(left)))
                      .fixedBy(purpose, fix),
                  Math.sqrt(error),
                  Math.sqrt(left)));
    }

    private String metres(double value) {
      return length.after(Numbers.rounded(value < ROUNDING * Math.sqrt(error) ? 0 : value, 3));
    }

    Optional<Misfit> clock() {
      Recording.Nature truth = pairs.truth().nature();
      if (truth.numbered()
          || truth.coverage() != Recording.Coverage.INTERPOLATED
          || sums.truthsSpread() < error) {
        return Optional.empty();
      }
      ClockOffsetSearch search = new ClockOffsetSearch(pairs, Adjustments.Fit.NONE);
      long offset = search.nearby(SAMPLE);
      return explains(
          "a clock offset of " + Numbers.rounded(Times.seconds(offset), 3) + " s",
          search.cost(offset, SAMPLE),
          "if that is a fault of the clocks, and no delay that users would feel",
          Fix.set("timeOffset", "auto"));
    }

    /**
     * An estimate that stands still can be neither turned nor scaled onto anything, and nor can any
     * be onto a point.
     */
    Optional<Misfit> movement(Adjustments.Fit kind) {
      Similarity fit = sums.fit(kind);
      if (kind != Adjustments.Fit.SHIFT && fit.meanSquare() >= LEFT * sums.truthsSpread()) {
        return Optional.empty();
      }
      return explains(
          fit.describe(kind, length),
          fit.meanSquare(),
          "if the files' frames differ by that, and it is no bias of the system",
          Fix.set("align", kind == Adjustments.Fit.SIMILARITY ? "similarity" : "rigid"));
    }

    Optional<Misfit> leverArm() {
      Recording truth = pairs.truth();
      double[] forwardRightCount = new double[3];
      pairs.forEach(
          0,
          SAMPLE,
          (reported, actual, target, place) -> {
            double[] step =
                truth.step(
                    truth.byTrack().get(Math.max(truth.start(target), place - 1)),
                    truth.byTrack().get(Math.min(truth.start(target + 1) - 1, place + 1)));
            double size = Math.hypot(step[0], step[1]);
            if (size > 0) {
              forwardRightCount[0] +=
                  ((reported[0] - actual[0]) * step[0] + (reported[1] - actual[1]) * step[1])
                      / size;
              forwardRightCount[1] +=
                  ((reported[0] - actual[0]) * step[1] - (reported[1] - actual[1]) * step[0])
                      / size;
            }
            forwardRightCount[2]++;
          });
      double forward = forwardRightCount[0] / forwardRightCount[2];
      double right = forwardRightCount[1] / forwardRightCount[2];
      String arm = Numbers.fixed(forward, 2) + "," + Numbers.fixed(right, 2);
      return explains(
          "a lever arm of " + arm + " (forward, right)",
          Math.max(0, error - forward * forward - right * right),
          "if that is where it was mounted",
          Fix.set("leverArm", arm));
    }
  }
}
