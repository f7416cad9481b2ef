package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * Every system's MOE over a range of one number, or a grid of two.
 *
 * @param values for each span, in rising order
 * @param points with the last span's value changing fastest
 * @param warnings those that only the changed models gave
 */
public record ParameterSweep(
    QuestionFocus focus,
    List<ParameterRange> spans,
    List<double[]> values,
    List<Point> points,
    List<String> warnings) {
  private static final int USUAL_STEPS = 11;
  private static final int MOST_WARNINGS = 10;

  /**
   * One evaluation.
   *
   * @param at a value for each span
   * @param scores by system
   * @param winners the systems that share the highest MOE
   */
  public record Point(List<Double> at, List<Score> scores, List<AssessedSystem> winners) {}

  /** Evaluates every point. */
  public static ParameterSweep of(
      WhatIfStudy study, QuestionFocus focus, List<ParameterRange> spans) {
    InputException.require(
        spans.size() == 1 || spans.size() == 2,
        "a sweep varies one number or two, not " + spans.size());
    InputException.require(
        spans.size() == 1
            || !spans.get(0).parameter().path().equals(spans.get(1).parameter().path()),
        Names.quote(spans.get(0).parameter().path())
            + " is varied twice; choose another for the second");
    List<double[]> values = spans.stream().map(span -> span.values(USUAL_STEPS)).toList();
    int inner = spans.size() == 1 ? 1 : values.get(1).length;
    int count = values.get(0).length * inner;
    InputException.require(
        count <= ParameterRange.MOST_STEPS,
        "the sweep has "
            + count
            + " points, above the limit of "
            + ParameterRange.MOST_STEPS
            + "; take fewer steps");
    Options options =
        study.options(spans.stream().anyMatch(span -> !span.parameter().changesSamples()));
    Set<String> known = new HashSet<>();
    List<String> warnings = new ArrayList<>();
    // What changes the samples goes in the outer loop, so that the inner one can score them again.
    boolean swapped = spans.size() == 2 && spans.get(1).parameter().changesSamples();
    Point[] points = new Point[count];
    for (int turn = 0; turn < count; turn++) {
      int index =
          swapped ? turn % values.get(0).length * inner + turn / values.get(0).length : turn;
      List<Double> at =
          spans.size() == 1
              ? List.of(values.get(0)[index])
              : List.of(values.get(0)[index / inner], values.get(1)[index % inner]);
      List<String> assignments =
          IntStream.range(0, at.size())
              .mapToObj(i -> spans.get(i).parameter().assignment(at.get(i)))
              .toList();
      Findings findings = study.with(assignments, options);
      points[index] =
          new Point(
              at,
              findings.model().systems().stream()
                  .map(system -> focus.score(findings, system))
                  .toList(),
              focus.contest(findings).highest());
      for (String warning : study.newWarnings(findings).toList()) {
        if (warnings.size() < MOST_WARNINGS && known.add(warning)) {
          warnings.add("with " + Names.list(assignments) + ": " + warning);
        }
      }
    }
    return new ParameterSweep(focus, spans, values, List.of(points), warnings);
  }
}
