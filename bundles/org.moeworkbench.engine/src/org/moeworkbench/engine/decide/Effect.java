package org.moeworkbench.engine.decide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.stats.Estimate;

/**
 * What one weight or width does to a result.
 *
 * @param flip the nearest change of winner; nothing if the search found none
 */
public record Effect(Lever lever, Standing halved, Standing doubled, Optional<Flip> flip) {
  /** A width is searched up to this factor either way. */
  public static final double WIDEST = 100;

  private static final double[] FINE = {1.1, 1.25, 1.5, 2, 3, 5, 10, 30, WIDEST, 1e3, 1e6};
  private static final double[] COARSE = {1.4, 2, 4, 10, WIDEST, 1e6};

  /**
   * How the present winner stands at a value. NaN marks a value that the model cannot take.
   *
   * @param lead over the best of the others; NaN if there is none
   * @param best the system with the highest MOE
   */
  public record Standing(double value, double moe, double lead, int best) {
    boolean isLost() {
      return lead < -Estimate.ROUNDING;
    }
  }

  /**
   * A change of winner.
   *
   * @param value a round number just past the boundary, at which an evaluation had the new winner
   * @param boundary where the two are level
   * @param ratio how far that is from the present value, as a factor of 1 or more
   */
  public record Flip(double value, double boundary, double ratio, int winner) {}

  /** Returns how far the winner's MOE moves between half and double. */
  public double swing() {
    return Math.abs(doubled.moe - halved.moe);
  }

  static Standing standing(Findings findings, Focus focus, double value) {
    List<Integer> ranked = focus.ranked(findings);
    double own = focus.moe(findings, focus.system());
    double rival =
        ranked.stream()
            .filter(system -> system != focus.system())
            .findFirst()
            .map(system -> focus.moe(findings, system))
            .orElse(Double.NaN);
    return new Standing(
        value,
        own,
        (Double.isNaN(own) ? 0 : own) - rival,
        ranked.isEmpty() ? focus.system() : ranked.get(0));
  }

  /**
   * Works out a lever's effect on the focus's system, and if that wins outright, where it stops
   * winning.
   */
  static Effect of(Study study, Focus focus, Lever lever, boolean winsOutright) {
    Options options = study.options(true).withThreads(1);
    Map<Double, Standing> known = new HashMap<>();
    DoubleFunction<Standing> atValue =
        value ->
            known.computeIfAbsent(
                value,
                key -> {
                  try {
                    return standing(
                        study.with(List.of(lever.assignment(value)), options), focus, value);
                  } catch (InputException e) {
                    // As with a weight of 0 for a group's member, or a function too narrow for the
                    // debiased correction.
                    return new Standing(value, Double.NaN, Double.NaN, focus.system());
                  }
                });
    DoubleFunction<Standing> atFactor =
        factor -> atValue.apply(lever.value().applyAsDouble(factor));
    List<Flip> flips = new ArrayList<>();
    double before = 1;
    for (double rung : study.isExact() ? FINE : COARSE) {
      if (!winsOutright || !flips.isEmpty() || rung > WIDEST && !lever.isWeight()) {
        break;
      }
      for (Bisection pair :
          List.of(new Bisection(1 / rung, 1 / before), new Bisection(rung, before))) {
        if (atFactor.apply(pair.holds()).isLost()) {
          Bisection factors =
              pair.narrowed(
                  factor -> atFactor.apply(factor).isLost(),
                  factor -> factor,
                  study.isExact() ? 1e-9 : 1e-3);
          Bisection values =
              new Bisection(
                  atFactor.apply(factors.holds()).value, atFactor.apply(factors.fails()).value);
          double value =
              values.rounded(study.isExact() ? 5 : 3, each -> atValue.apply(each).isLost());
          flips.add(
              new Flip(
                  value,
                  values.middle(),
                  Math.max(factors.holds(), 1 / factors.holds()),
                  atValue.apply(value).best));
        }
      }
      before = rung;
    }
    // A weight of exactly 0 drops a requirement, and with it a zero or a lack of evidence that no
    // small weight would.
    if (winsOutright && flips.isEmpty() && lever.isWeight() && atValue.apply(0).isLost()) {
      flips.add(new Flip(0, 0, Double.POSITIVE_INFINITY, atValue.apply(0).best));
    }
    return new Effect(
        lever,
        atFactor.apply(0.5),
        atFactor.apply(2),
        flips.stream().min(Comparator.comparingDouble(Flip::ratio)));
  }
}
