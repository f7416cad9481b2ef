package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.math.stats.Estimate;

/**
 * How firmly a decision rests on the weights, the functions' widths and the way users are combined.
 *
 * @param focus whose system is the winner
 * @param effects the largest first
 * @param leftOut how many further weights and widths there are
 * @param orders from 1 to all; none with one user
 * @param disagreements the largest first
 */
public record Sensitivity(
    QuestionFocus focus,
    FactorEffect.Standing present,
    List<FactorEffect> effects,
    int leftOut,
    List<Order> orders,
    List<Disagreement> disagreements) {
  /**
   * How many weights and widths are examined unasked, beside the weights that cost next to nothing.
   */
  public static final int USUAL_MOST = 200;

  private static final int EVALUATIONS_FOR_A_FACTOR = 20;
  private static final int STEPS_TO_MAKE_A_SAMPLE = 10;
  private static final int STEPS_ALONG_A_PATH = 30;

  /**
   * The result when the users are combined at one order.
   *
   * @param moes by system
   * @param winners the systems that are best
   */
  public record Order(int order, List<Double> moes, List<AssessedSystem> winners) {}

  /**
   * The two users whose MOEs for a requirement lie furthest apart, and the system on which they do.
   */
  public record Disagreement(
      AssessedNode requirement,
      AssessedSystem system,
      AssessedView keenest,
      double high,
      AssessedView coolest,
      double low) {
    /** Returns how far apart they lie. */
    public double spread() {
      return high - low;
    }
  }

  /** Examines the usual weights and widths. The focus's own system is ignored. */
  public static Sensitivity of(WhatIfStudy study, QuestionFocus asked) {
    return of(study, asked, all -> usual(study.present(), all));
  }

  /** Examines so many at most, from the top down. */
  public static Sensitivity of(WhatIfStudy study, QuestionFocus asked, int most) {
    InputException.require(
        most >= 1,
        "the number of weights and widths to examine must be at least 1, but is " + most);
    return of(study, asked, all -> all.subList(0, Math.min(most, all.size())));
  }

  private static List<SensitivityFactor> usual(Findings findings, List<SensitivityFactor> all) {
    List<SensitivityFactor> chosen = new ArrayList<>();
    int costly = 0;
    for (SensitivityFactor factor : all) {
      if (factor.isWeight() && factor.movesOnePath(findings) || costly++ < USUAL_MOST) {
        chosen.add(factor);
      }
    }
    return chosen;
  }

  private static Sensitivity of(
      WhatIfStudy study, QuestionFocus asked, UnaryOperator<List<SensitivityFactor>> choice) {
    Findings findings = study.present();
    QuestionFocus focus = asked.onTheBest(findings);
    VariantContest contest = new VariantContest(findings, focus);
    FactorEffect.Standing present =
        FactorEffect.Standing.of(
            contest.ranking(study.reevaluation().of(findings.model())), focus.system(), 1);
    List<SensitivityFactor> all = SensitivityFactor.all(findings, focus);
    List<SensitivityFactor> factors = choice.apply(all);
    List<FactorEffect> effects = new ArrayList<>();
    boolean outright =
        focus.contest(findings).winners().size() == 1 && findings.systems().size() > 1;
    Tasks.inOrder(
        factors.size(),
        study.threads(),
        i -> new FactorEffectSearch(study, contest, focus, factors.get(i)).effect(outright),
        effects::add);
    effects.sort(Comparator.comparingDouble(effect -> -effect.swing()));
    AssessedModel model = findings.model();
    List<AssessedView> users =
        focus.view().isGroup()
            ? focus.view().members().stream().map(model::user).toList()
            : model.views().stream().filter(view -> !view.isGroup()).toList();
    return new Sensitivity(
        focus,
        present,
        effects,
        all.size() - effects.size(),
        OrderSeries.of(study, focus),
        focus.requirements(findings).stream()
            .flatMap(node -> disagreement(findings, focus, node, users).stream())
            .sorted(Comparator.comparingDouble(each -> -each.spread()))
            .toList());
  }

  /** Returns roughly how many of a {@link Workload}'s steps the usual analysis takes. */
  public static double steps(Findings findings, QuestionFocus focus) {
    Workload work = Workload.of(findings);
    AssessedModel model = findings.model();
    double requirements = Math.max(1, focus.requirements(findings).size());
    double reweighting = work.reweighting(model, focus.view());
    double steps = 0;
    for (SensitivityFactor factor : usual(findings, SensitivityFactor.all(findings, focus))) {
      steps +=
          EVALUATIONS_FOR_A_FACTOR
              * ((factor.movesOnePath(findings)
                      ? STEPS_ALONG_A_PATH * model.systems().size()
                      : reweighting)
                  + (factor.isWeight() ? 0 : work.integrating() / requirements));
    }
    return steps
        + model.views().size()
            * (focus.view().members().size() + 1)
            * (work.integrating() + work.sampling() * STEPS_TO_MAKE_A_SAMPLE);
  }

  private static Optional<Disagreement> disagreement(
      Findings findings, QuestionFocus focus, AssessedNode node, List<AssessedView> users) {
    Outcome outcome = findings.outcome(focus.scenario());
    List<Disagreement> bySystem = new ArrayList<>();
    for (AssessedSystem system : findings.model().systems()) {
      ToDoubleFunction<AssessedView> moe = user -> outcome.mean(system, user, node);
      List<AssessedView> rising =
          users.stream()
              .filter(
                  user ->
                      node.functions().containsKey(user.index())
                          && !Double.isNaN(moe.applyAsDouble(user)))
              .sorted(Comparator.comparingDouble(moe))
              .toList();
      if (rising.size() > 1) {
        AssessedView keenest = rising.get(rising.size() - 1);
        bySystem.add(
            new Disagreement(
                node,
                system,
                keenest,
                moe.applyAsDouble(keenest),
                rising.get(0),
                moe.applyAsDouble(rising.get(0))));
      }
    }
    return bySystem.stream()
        .filter(each -> each.spread() > Estimate.ROUNDING)
        .max(Comparator.comparingDouble(Disagreement::spread));
  }

  /** Returns the effects that change the winner, the nearest first. */
  public List<FactorEffect> flips() {
    return effects.stream()
        .filter(effect -> effect.flip().isPresent())
        .sorted(Comparator.comparingDouble(effect -> effect.flip().orElseThrow().ratio()))
        .toList();
  }

  /** Returns whether the winner is the best at every order. */
  public boolean holdsAtEveryOrder() {
    return orders.stream().allMatch(order -> order.winners.contains(focus.system()));
  }
}
