package org.moeworkbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;

/**
 * Where, in a range of one number, a system's MOE reaches a target.
 *
 * @param answers in rising order of value
 * @param tried the MOE and its limits at each value that was evaluated
 * @param value the answer nearest to the model's own value; with none, where the MOE came nearest
 *     to the target
 * @param findings those of the whole model at that value
 * @param warnings those that only that evaluation gave
 */
public record Balance(
    QuestionFocus focus,
    ParameterRange span,
    double target,
    List<Answer> answers,
    SortedMap<Double, Score> tried,
    double value,
    Findings findings,
    List<String> warnings) {
  /** An answer whose MOE lies further than this from the target is a jump. */
  public static final double TOLERANCE = 0.002;

  /**
   * A value at which the target is just reached.
   *
   * @param isMost whether the target is reached below it; otherwise above
   * @param noise how far the MOE's 95% limits would move it; NaN for stated evidence
   */
  public record Answer(double value, double moe, boolean isMost, double noise) {}

  /** Searches the range. With no target it aims at the goal's threshold. */
  public static Balance of(
      WhatIfStudy study, QuestionFocus focus, ParameterRange span, @Nullable Double target) {
    double aim = focus.target(target);
    BalanceSearch search = new BalanceSearch(study, focus, span, aim);
    List<Answer> answers = search.answers();
    double own = Double.isNaN(span.parameter().present()) ? span.low() : span.parameter().present();
    double value =
        answers.stream()
            .map(Answer::value)
            .min(Comparator.comparingDouble(each -> Math.abs(each - own)))
            .orElseGet(search::nearest);
    String assignment = span.parameter().assignment(value);
    Findings findings =
        study.with(List.of(assignment), study.options(!span.parameter().changesSamples()));
    return new Balance(
        focus,
        span,
        aim,
        answers,
        search.tried(),
        value,
        findings,
        study.newWarnings(findings).map(warning -> "with " + assignment + ": " + warning).toList());
  }

  /** Returns the MOE at {@link #value}. */
  public Score score() {
    return focus.score(findings, focus.system());
  }
}
