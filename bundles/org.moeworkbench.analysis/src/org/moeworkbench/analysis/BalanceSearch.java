package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.model.meta.Setting;

/** Scans a range, looks into its peaks and dips, and closes in on each crossing of a target. */
final class BalanceSearch {
  /** A sampled MOE is jagged, so a search ends once it is no more than this above the target. */
  private static final double NEAR_ENOUGH = 4e-4;

  /** A range whose ends differ by more than this factor is also scanned in equal ratios. */
  private static final double WIDE = 30;

  private final WhatIfStudy study;
  private final QuestionFocus focus;
  private final ParameterRange span;
  private final double target;
  private final boolean exact;
  private final TreeMap<Double, Score> tried = new TreeMap<>();

  BalanceSearch(WhatIfStudy study, QuestionFocus focus, ParameterRange span, double target) {
    this.study = study;
    this.focus = focus;
    this.span = span;
    this.target = target;
    exact = study.isExact();
  }

  SortedMap<Double, Score> tried() {
    return tried;
  }

  /** Returns the value tried whose MOE is nearest to the target. */
  double nearest() {
    return Collections.min(
        tried.keySet(), Comparator.comparingDouble(value -> Math.abs(moe(value) - target)));
  }

  List<Balance.Answer> answers() {
    scan();
    probeTurns();
    List<Double> values = List.copyOf(tried.keySet());
    List<Balance.Answer> answers = new ArrayList<>();
    for (int i = 1; i < values.size(); i++) {
      double left = values.get(i - 1);
      double right = values.get(i);
      if (meets(left) != meets(right)) {
        answers.add(answer(meets(left) ? new Bisection(left, right) : new Bisection(right, left)));
      }
    }
    double nearest = nearest();
    boolean atEnd = nearest == span.low() || nearest == span.high();
    if (answers.isEmpty()
        && atEnd
        && meets(nearest)
        && isAtTarget(nearest)
        && values.stream().filter(this::isAtTarget).count() == 1) {
      answers.add(new Balance.Answer(nearest, moe(nearest), nearest == span.high(), Double.NaN));
    }
    return answers;
  }

  private void scan() {
    int count = exact ? 41 : 7;
    Arrays.stream(span.values(count)).forEach(this::moe);
    if (span.low() > 0 && span.high() > WIDE * span.low()) {
      int ratios = count / 2 + 1;
      IntStream.range(1, ratios)
          .forEach(
              i -> moe(tidy(span.low() * Math.pow(span.high() / span.low(), (double) i / ratios))));
    }
    if (exact && !Double.isNaN(span.parameter().present())) {
      moe(span.legal(span.parameter().present()));
    }
  }

  /**
   * A peak below the target, or a dip above it, may hide two crossings between the values scanned.
   */
  private void probeTurns() {
    List<Double> values = List.copyOf(tried.keySet());
    for (int i = exact ? 0 : 1; i < values.size() - (exact ? 0 : 1); i++) {
      double here = values.get(i);
      double left = values.get(Math.max(0, i - 1));
      double right = values.get(Math.min(values.size() - 1, i + 1));
      double sign = meets(here) ? -1 : 1;
      double overLeft = sign * (moe(here) - moe(left));
      double overRight = sign * (moe(here) - moe(right));
      if (Math.min(overLeft, overRight) >= 0
          && Math.max(overLeft, overRight) > (exact ? Estimate.ROUNDING : NEAR_ENOUGH)) {
        int steps = exact ? 40 : 5;
        new BrentOptimizer(
                1e-9,
                1e-9 * (right - left),
                (step, before, now) -> step >= steps || meets(tidy(now.getPoint())) != meets(here))
            .optimize(
                MaxEval.unlimited(),
                GoalType.MAXIMIZE,
                new SearchInterval(left, right),
                new UnivariateObjectiveFunction(value -> sign * moe(tidy(value))));
      }
    }
  }

  private Balance.Answer answer(Bisection pair) {
    double value = exact ? edge(pair) : sampledEdge(pair);
    Score score = tried.get(value);
    double slope =
        Math.abs((moe(pair.holds()) - moe(pair.fails())) / (pair.holds() - pair.fails()));
    return new Balance.Answer(
        value,
        moe(value),
        pair.holds() < pair.fails(),
        (score.highest() - score.lowest()) / 2 / slope);
  }

  private double edge(Bisection pair) {
    Bisection narrow = pair.narrowed(this::meets, this::tidy, exact ? 1e-10 : 1e-4);
    double there = moe(narrow.holds());
    return narrow.rounded(
        exact ? 7 : 4,
        value ->
            value == span.legal(value)
                && meets(value)
                && Math.abs(moe(value) - there) < (exact ? 1e-6 : NEAR_ENOUGH));
  }

  /**
   * Brent's method needs a third of the evaluations, but cannot find the edge of a plateau or a
   * jump.
   */
  private double sampledEdge(Bisection pair) {
    double low = Math.min(pair.holds(), pair.fails());
    double high = Math.max(pair.holds(), pair.fails());
    if (!span.parameter().isWhole() && !isAtTarget(pair.holds())) {
      double value =
          tidy(
              new BrentSolver(1e-5, 1e-6 * (high - low), 0)
                  .solve(
                      Integer.MAX_VALUE,
                      each ->
                          !meets(tidy(each)) || !isAtTarget(tidy(each))
                              ? moe(tidy(each)) - target - NEAR_ENOUGH / 2
                              : 0,
                      low,
                      high));
      if (meets(value) && isAtTarget(value)) {
        return value;
      }
    }
    return edge(pair);
  }

  private boolean meets(double value) {
    return moe(value) >= target - Estimate.ROUNDING && !Double.isNaN(tried.get(value).moe());
  }

  private boolean isAtTarget(double value) {
    return Math.abs(moe(value) - target) <= (exact ? 1e-9 : NEAR_ENOUGH);
  }

  /**
   * Returns a legal value nearby; for sampled evidence, one with no more digits than mean anything.
   */
  private double tidy(double value) {
    int digits =
        4 + (int) Math.max(0, Math.ceil(Math.log10(Math.abs(value) / (span.high() - span.low()))));
    return span.legal(exact ? value : Double.parseDouble(Numbers.rounded(value, digits)));
  }

  /**
   * Returns the MOE's lower bound at a value, as a threshold takes it; 0 where there is none, since
   * that reaches no target.
   */
  private double moe(double value) {
    Score score = tried.computeIfAbsent(value + 0.0, this::evaluate);
    return Double.isNaN(score.moe()) ? 0 : score.bounds().low();
  }

  private Score evaluate(double value) {
    String assignment = span.parameter().assignment(value);
    Findings findings =
        study.with(
            assignment,
            study.options(!span.parameter().changesSamples()),
            copy -> {
              Setting.apply(copy, assignment);
              // A system's random numbers do not depend on the others, so their trackers need not
              // run.
              Candidate own = copy.getSystems().get(focus.system().index());
              copy.getSystems().stream()
                  .filter(other -> other != own && ModelQueries.isTracker(own))
                  .forEach(
                      other -> {
                        other.setPlantNoise(null);
                        other.setTracker(null);
                      });
            });
    return focus.score(findings, focus.system());
  }
}
