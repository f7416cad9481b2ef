package org.moeworkbench.analysis.robustness;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.VariantContest;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.OpenFigure;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.variant.Variant;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.stats.Student;

/** The systems' competition under one weighting and one set of figures. Threads may share it. */
final class DrawnContest {
  private static final double ERRORS_IN_A_LIMIT = Student.critical(Double.POSITIVE_INFINITY);

  /** A threshold of one system, and how far its MOE's limits lie from it. */
  private record Hurdle(AssessedView view, AssessedNode node, double below, double above) {}

  private final WhatIfStudy study;
  private final QuestionFocus focus;
  private final VariantContest rules;
  private final Weights weights;
  private final List<AssessedSystem> ranked;
  private final List<OpenFigure> figures;
  private final Map<AssessedSystem, List<Hurdle>> hurdles = new HashMap<>();
  private final Map<Integer, SamplingNoise> noiseByScenario = new TreeMap<>();
  private final double tolerance;

  /**
   * How the systems stand, each array by system.
   *
   * @param moes without noise
   * @param ahead how many systems beat it
   * @param level how many are tied with it, itself included
   */
  record Standings(double[] moes, int[] ahead, int[] level) {
    /** Returns a system's part of the first place. */
    double win(AssessedSystem system) {
      return ahead[system.index()] == 0 ? 1.0 / level[system.index()] : 0;
    }
  }

  DrawnContest(WhatIfStudy study, QuestionFocus focus) {
    this.study = study;
    this.focus = focus;
    Findings present = study.present();
    Contest contest = focus.contest(present);
    rules = new VariantContest(present, focus);
    weights = new Weights(present, focus);
    ranked = contest.ranked();
    figures = OpenFigure.all(present);
    ranked.forEach(
        system ->
            hurdles.put(
                system, contest.thresholds(system).stream().map(DrawnContest::hurdle).toList()));
    for (Findings.ScenarioShare part : present.sharesOf(contest.outcome())) {
      if (part.found().isSampled()) {
        noiseByScenario.put(
            part.found().scenario().index(),
            new SamplingNoise(present, part.found().outcome(), focus, ranked));
      }
    }
    tolerance =
        ranked.stream()
            .mapToDouble(
                system -> contest.outcome().tolerance(system, system, focus.view(), focus.node()))
            .max()
            .orElse(0);
  }

  private static Hurdle hurdle(ThresholdCheck check) {
    Score score = check.score();
    return score.low().isPresent()
        ? new Hurdle(
            check.view(), check.node(), score.moe() - score.lowest(), score.highest() - score.moe())
        : new Hurdle(check.view(), check.node(), 0, 0);
  }

  Weights weights() {
    return weights;
  }

  /** Returns the systems that have an MOE. */
  List<AssessedSystem> ranked() {
    return ranked;
  }

  List<OpenFigure> figures() {
    return figures;
  }

  /** Returns whether the sampled evidence, if there is any, shows its noise. */
  boolean isNoiseTold() {
    return noiseByScenario.values().stream().allMatch(SamplingNoise::isTold);
  }

  Variant variant(double[] weighting) {
    return study.reevaluation().of(weights.model(weighting));
  }

  /** Draws a value for every figure that is not known. */
  Map<OpenFigure.Place, Observation> drawFigures(DoubleSupplier uniform) {
    Map<OpenFigure.Place, Observation> drawn = new HashMap<>();
    for (OpenFigure figure : figures) {
      Observation value = figure.observation().draw(uniform);
      figure.places().forEach(place -> drawn.put(place, value));
    }
    return drawn;
  }

  /** Returns the competition with no noise. */
  VariantContest rules() {
    return rules;
  }

  private boolean qualifies(
      Variant variant, AssessedSystem system, Variant.Figures taken, DoubleSupplier uniform) {
    double[] shares = variant.scenarioShares();
    boolean meetsAll = true;
    AssessedNode last = null;
    double error = 0;
    for (Hurdle hurdle : hurdles.get(system)) {
      // The views judge the same samples, so a node's error goes the same way in all of them.
      if (hurdle.node != last && hurdle.below + hurdle.above > 0) {
        error = StandardDistribution.NORMAL.quantile(uniform.getAsDouble()) / ERRORS_IN_A_LIMIT;
        last = hurdle.node;
      }
      meetsAll =
          meetsAll
              && !hurdle.node.misses(
                  variant.moe(shares, system, hurdle.view, hurdle.node, taken)
                      + error * (error < 0 ? hurdle.below : hurdle.above));
    }
    return meetsAll;
  }

  /** Ranks the systems with drawn figures and noise. */
  Standings drawn(Variant variant, DoubleSupplier uniform) {
    Variant.Figures taken = new Variant.Figures(drawFigures(uniform), false);
    double[] moes = bySystem(system -> rules.moe(variant, system, taken));
    double[] noisy = moes.clone();
    noiseByScenario.forEach(
        (scenario, noise) ->
            noise.add(
                noisy,
                variant,
                focus.scenarioShares(variant.model(), variant.scenarioShares())[scenario],
                uniform));
    return standings(moes, noisy, system -> qualifies(variant, system, taken, uniform));
  }

  private double[] bySystem(ToDoubleFunction<AssessedSystem> value) {
    double[] values = new double[study.present().model().systems().size()];
    ranked.forEach(system -> values[system.index()] = value.applyAsDouble(system));
    return values;
  }

  /** A system that meets every threshold ranks ahead of any that does not. */
  private Standings standings(
      double[] moes, double[] noisy, Predicate<AssessedSystem> meetsThresholds) {
    double[] qualified = bySystem(system -> meetsThresholds.test(system) ? 1 : 0);
    Standings standings = new Standings(moes, new int[moes.length], new int[moes.length]);
    for (AssessedSystem system : ranked) {
      int own = system.index();
      for (AssessedSystem rival : ranked) {
        int other = rival.index();
        double lead =
            qualified[other] == qualified[own]
                ? noisy[other] - noisy[own]
                : qualified[other] - qualified[own];
        standings.ahead[own] += lead > tolerance ? 1 : 0;
        standings.level[own] += Math.abs(lead) <= tolerance ? 1 : 0;
      }
    }
    return standings;
  }
}
