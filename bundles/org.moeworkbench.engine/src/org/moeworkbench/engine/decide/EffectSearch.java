package org.moeworkbench.engine.decide;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;

/** Works out what one weight or width does to the focus's system, and where that stops winning. */
final class EffectSearch {
  private static final double[] FINE = {1.1, 1.25, 1.5, 2, 3, 5, 10, 30, Effect.WIDEST, 1e3, 1e6};
  private static final double[] COARSE = {1.4, 2, 4, 10, Effect.WIDEST, 1e6};

  private final Study study;
  private final Optional<Shortcut> shortcut;
  private final Focus focus;
  private final Lever lever;
  private final Map<Double, Effect.Standing> known = new HashMap<>();

  EffectSearch(Study study, Optional<Shortcut> shortcut, Focus focus, Lever lever) {
    this.study = study;
    this.shortcut = shortcut;
    this.focus = focus;
    this.lever = lever;
  }

  /** Returns the effect; with the nearest change of winner if the system wins outright. */
  Effect effect(boolean winsOutright) {
    return new Effect(
        lever, atFactor(0.5), atFactor(2), winsOutright ? nearest() : Optional.empty());
  }

  private Optional<Effect.Flip> nearest() {
    double before = 1;
    for (double rung : study.isExact() ? FINE : COARSE) {
      if (rung > Effect.WIDEST && !lever.isWeight()) {
        break;
      }
      Optional<Effect.Flip> flip =
          Stream.of(new Bisection(1 / rung, 1 / before), new Bisection(rung, before))
              .filter(pair -> atFactor(pair.holds()).isLost())
              .flatMap(pair -> between(pair).stream())
              .min(Comparator.comparingDouble(Effect.Flip::ratio));
      if (flip.isPresent()) {
        return flip;
      }
      before = rung;
    }
    // A weight of exactly 0 drops a requirement, and with it a zero or a lack of evidence that no
    // small weight would.
    return lever.isWeight() && at(0).isLost()
        ? confirmed(0, 0, Double.POSITIVE_INFINITY)
        : Optional.empty();
  }

  private Optional<Effect.Flip> between(Bisection pair) {
    Bisection factors =
        pair.narrowed(
            factor -> atFactor(factor).isLost(), factor -> factor, study.isExact() ? 1e-9 : 1e-3);
    Bisection values =
        new Bisection(atFactor(factors.holds()).value(), atFactor(factors.fails()).value());
    return confirmed(
        values.rounded(study.isExact() ? 5 : 3, value -> at(value).isLost()),
        values.middle(),
        Math.max(factors.holds(), 1 / factors.holds()));
  }

  /** A change of winner is reported only once the whole model has shown it. */
  private Optional<Effect.Flip> confirmed(double value, double boundary, double ratio) {
    Effect.Standing standing = shortcut.isPresent() ? evaluate(value, Optional.empty()) : at(value);
    return standing.isLost()
        ? Optional.of(new Effect.Flip(value, boundary, ratio, standing.best()))
        : Optional.empty();
  }

  private Effect.Standing atFactor(double factor) {
    return at(lever.value().applyAsDouble(factor));
  }

  private Effect.Standing at(double value) {
    return known.computeIfAbsent(value, key -> evaluate(value, shortcut));
  }

  private Effect.Standing evaluate(double value, Optional<Shortcut> quick) {
    Cancellation.proceed();
    try {
      return quick.isPresent()
          ? Effect.Standing.of(
              study.counted(quick.get().with(lever, value)),
              new Focus(focus.scenario(), quick.get().view(), focus.node(), focus.system()),
              value)
          : Effect.Standing.of(
              study.with(List.of(lever.assignment(value)), study.options(true).withThreads(1)),
              focus,
              value);
    } catch (InputException e) {
      // As with a weight of 0 for a group's member, or a function too narrow for the debiased
      // correction.
      return new Effect.Standing(value, Double.NaN, Double.NaN, focus.system(), false);
    }
  }
}
