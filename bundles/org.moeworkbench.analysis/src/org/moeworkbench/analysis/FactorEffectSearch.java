package org.moeworkbench.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;

/** Works out what one weight or width does to the focus's system, and where that stops winning. */
final class FactorEffectSearch {
  private static final double[] FINE = {
    1.1, 1.25, 1.5, 2, 3, 5, 10, 30, FactorEffect.WIDEST, 1e3, 1e6
  };
  private static final double[] COARSE = {1.4, 2, 4, 10, FactorEffect.WIDEST, 1e6};

  private final WhatIfStudy study;
  private final VariantContest contest;
  private final QuestionFocus focus;
  private final SensitivityFactor varied;
  private final double least;
  private final Map<Double, FactorEffect.Standing> known = new HashMap<>();

  FactorEffectSearch(
      WhatIfStudy study, VariantContest contest, QuestionFocus focus, SensitivityFactor varied) {
    this.study = study;
    this.contest = contest;
    this.focus = focus;
    this.varied = varied;
    least = varied.least(study.present());
  }

  /** Returns the effect; with the nearest change of winner if the system wins outright. */
  FactorEffect effect(boolean winsOutright) {
    return new FactorEffect(
        varied,
        at(varied.value().applyAsDouble(0.5)),
        at(varied.value().applyAsDouble(2)),
        winsOutright ? nearest() : Optional.empty());
  }

  private Optional<FactorEffect.Flip> nearest() {
    double before = 1;
    for (double rung : study.isExact() ? FINE : COARSE) {
      if (rung > FactorEffect.WIDEST && !varied.isWeight()) {
        break;
      }
      Optional<FactorEffect.Flip> flip =
          Stream.of(new Bisection(1 / rung, 1 / before), new Bisection(rung, before))
              .filter(pair -> atFactor(pair.holds()).isLost())
              .flatMap(pair -> between(pair).stream())
              .min(Comparator.comparingDouble(FactorEffect.Flip::ratio));
      if (flip.isPresent()) {
        return flip;
      }
      before = rung;
    }
    // A weight of exactly 0 drops a requirement, and with it a zero or a lack of evidence that no
    // small weight would.
    return varied.mayBeZero(study.present().model()) && at(0).isLost()
        ? confirmed(0, 0, Double.POSITIVE_INFINITY)
        : Optional.empty();
  }

  private Optional<FactorEffect.Flip> between(Bisection pair) {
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

  /** A change of winner is reported only at a value that has shown it. */
  private Optional<FactorEffect.Flip> confirmed(double value, double boundary, double ratio) {
    FactorEffect.Standing standing = at(value);
    return standing.isLost()
        ? Optional.of(new FactorEffect.Flip(value, boundary, ratio, standing.best()))
        : Optional.empty();
  }

  /** The search goes no further than a value that could be proposed. */
  private FactorEffect.Standing atFactor(double factor) {
    return at(Math.max(least, varied.value().applyAsDouble(factor)));
  }

  private FactorEffect.Standing at(double value) {
    return known.computeIfAbsent(value, key -> evaluate(value));
  }

  private VariantContest.Ranking ranking(double value) {
    AssessedModel model = study.present().model();
    return varied.movesOnePath(study.present())
        ? contest.ranking(
            study.reevaluation().with(varied.in(model.nodes().get(varied.index()), value)))
        : contest.ranking(study.reevaluation().of(varied.in(model, focus.view(), value)));
  }

  private FactorEffect.Standing evaluate(double value) {
    Cancellation.proceed();
    study.count(1);
    try {
      return FactorEffect.Standing.of(ranking(value), focus.system(), value);
    } catch (InputException e) {
      // As with a weight of 0 for a group's member, or a function too narrow for the debiased
      // correction.
      return new FactorEffect.Standing(value, Double.NaN, Double.NaN, focus.system(), false);
    }
  }
}
