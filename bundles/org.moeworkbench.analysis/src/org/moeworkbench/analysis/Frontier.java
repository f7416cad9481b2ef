package org.moeworkbench.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.VariableKind;

/**
 * Effectiveness against cost.
 *
 * @param points the cheapest first, and last those that lack a cost or an MOE
 * @param steps from each system that is not dominated to the next dearer one
 * @param costRequirements those that already judge the cost within the MOE
 */
public record Frontier(
    QuestionFocus focus,
    AssessedVariable cost,
    List<Point> points,
    List<Step> steps,
    List<AssessedNode> costRequirements) {
  private static final double COST_ROUNDING = 1e-12;

  /**
   * One system.
   *
   * @param dominatedBy those that cost no more and score no less, and differ in one of the two
   * @param isSurelyDominated whether one of them also does so whatever the bounds and the noise
   *     allow, and meets the thresholds if this one does
   */
  public record Point(
      AssessedSystem system,
      StatedCost cost,
      Score score,
      boolean meetsThresholds,
      List<AssessedSystem> dominatedBy,
      boolean isSurelyDominated) {
    /** Returns whether it has both a cost and an MOE. */
    public boolean isPlaced() {
      return !Double.isNaN(cost.mean() + score.moe());
    }

    /** Returns whether it lies on the frontier. */
    public boolean isEfficient() {
      return isPlaced() && dominatedBy.isEmpty();
    }
  }

  /** A step up the frontier, and whether its gain is more than noise and bounds. */
  public record Step(Point from, Point to, boolean isSure) {
    /** Returns what it costs. */
    public double extraCost() {
      return to.cost.mean() - from.cost.mean();
    }

    /** Returns what it adds to the MOE. */
    public double gain() {
      return to.score.moe() - from.score.moe();
    }
  }

  /** Sets each system's MOE against the variable with an id. The focus's own system is ignored. */
  public static Frontier of(Findings findings, QuestionFocus focus, String costId) {
    AssessedVariable cost = AssessedElement.find(findings.model().variables(), "variable", costId);
    InputException.require(
        cost.kind() == VariableKind.SCALAR,
        Names.quote(cost.label())
            + " is of the kind "
            + cost.kind()
            + ", and a cost is one number; choose another variable");
    Contest contest = focus.contest(findings);
    List<Point> alone =
        findings.model().systems().stream()
            .map(
                system ->
                    new Point(
                        system,
                        StatedCost.of(findings, contest.outcome(), system, cost),
                        focus.score(findings, system),
                        contest.thresholds(system).stream().allMatch(ThresholdCheck::isMet),
                        List.of(),
                        false))
            .toList();
    InputException.require(
        alone.stream().anyMatch(point -> !Double.isNaN(point.cost.mean())),
        "no system has a value for "
            + Names.quote(cost.label())
            + " in every scenario; state it as a fact of each");
    List<Comparison> pairs = findings.comparisons(contest.outcome(), focus.view(), focus.node());
    List<Point> points =
        alone.stream()
            .map(point -> judged(point, alone, pairs))
            .sorted(
                Comparator.comparing((Point point) -> !point.isPlaced())
                    .thenComparingDouble(point -> point.cost.mean())
                    .thenComparingDouble(point -> -point.score.moe()))
            .toList();
    List<Point> efficient = points.stream().filter(Point::isEfficient).toList();
    List<Step> steps =
        IntStream.range(1, efficient.size())
            .mapToObj(
                i ->
                    new Step(
                        efficient.get(i - 1),
                        efficient.get(i),
                        lead(pairs, efficient.get(i), efficient.get(i - 1)).isSignificant()))
            .filter(step -> extraCost(step.to, step.from) > 0)
            .toList();
    return new Frontier(
        focus,
        cost,
        points,
        steps,
        focus.requirements(findings).stream().filter(node -> node.variable() == cost).toList());
  }

  private static Point judged(Point point, List<Point> all, List<Comparison> pairs) {
    List<Point> better =
        all.stream()
            .filter(
                other ->
                    other != point
                        && other.isPlaced()
                        && point.isPlaced()
                        && dominates(other, point, lead(pairs, other, point)))
            .toList();
    return new Point(
        point.system,
        point.cost,
        point.score,
        point.meetsThresholds,
        better.stream().map(Point::system).toList(),
        better.stream()
            .anyMatch(other -> surelyDominates(other, point, lead(pairs, other, point))));
  }

  private static boolean dominates(Point one, Point other, Comparison lead) {
    return lead.finding() == Comparison.Finding.SAME
        ? extraCost(one, other) < 0
        : lead.difference() > 0 && extraCost(one, other) <= 0;
  }

  private static boolean surelyDominates(Point one, Point other, Comparison lead) {
    boolean isExactTie =
        lead.finding() == Comparison.Finding.SAME
            && lead.estimate().isExact()
            && !one.score.isBounded()
            && !other.score.isBounded();
    return (lead.isSignificant() || isExactTie)
        && (one.meetsThresholds || !other.meetsThresholds)
        && one.cost.bounds().high()
            <= other.cost.bounds().low() + COST_ROUNDING * Math.abs(other.cost.mean());
  }

  private static double extraCost(Point one, Point other) {
    double extra = one.cost.mean() - other.cost.mean();
    return Math.abs(extra) <= COST_ROUNDING * Math.abs(one.cost.mean()) ? 0 : extra;
  }

  private static Comparison lead(List<Comparison> pairs, Point one, Point other) {
    return pairs.stream()
        .flatMap(pair -> Stream.of(pair, pair.reversed()))
        .filter(
            pair ->
                pair.first().index() == one.system.index()
                    && pair.second().index() == other.system.index())
        .findAny()
        .orElseThrow();
  }
}
