package org.moeworkbench.engine.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** The weighted mean over independent scenarios. An MOE that one of them lacks, the mean lacks. */
record MeanOutcome(List<Outcome> parts, double[] shares) implements Outcome {
  /** Returns the mean of the scenarios that have weight; a lone one is its own. */
  static Outcome of(List<Outcome> outcomes, List<AssessedScenario> scenarios) {
    int[] weighted =
        IntStream.range(0, outcomes.size()).filter(i -> scenarios.get(i).weight() > 0).toArray();
    double total = scenarios.stream().mapToDouble(AssessedScenario::weight).sum();
    return weighted.length == 1
        ? outcomes.get(weighted[0])
        : new MeanOutcome(
            Arrays.stream(weighted).mapToObj(outcomes::get).toList(),
            Arrays.stream(weighted).mapToDouble(i -> scenarios.get(i).weight() / total).toArray());
  }

  private double weighted(ToDoubleFunction<Outcome> each) {
    return Matrices.dot(shares, parts.stream().mapToDouble(each).toArray());
  }

  @Override
  public double mean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return Math.min(1, weighted(part -> part.mean(system, view, node)));
  }

  /**
   * The distances to the scenarios' limits add in quadrature on each side, which keeps their skew
   * and cannot pass 0 or 1.
   */
  @Override
  public Limits limits(AssessedSystem system, AssessedView view, AssessedNode node) {
    double below = 0;
    double above = 0;
    for (int i = 0; i < shares.length; i++) {
      double own = parts.get(i).mean(system, view, node);
      Limits limits = parts.get(i).limits(system, view, node);
      below = Math.hypot(below, shares[i] * (own - limits.low()));
      above = Math.hypot(above, shares[i] * (limits.high() - own));
    }
    double mean = mean(system, view, node);
    return new Limits(mean - below, mean + above);
  }

  @Override
  public Limits bounds(AssessedSystem system, AssessedView view, AssessedNode node) {
    return weightedRange(part -> part.bounds(system, view, node));
  }

  @Override
  public Limits plausible(AssessedSystem system, AssessedView view, AssessedNode requirement) {
    return weightedRange(part -> part.plausible(system, view, requirement));
  }

  private Limits weightedRange(Function<Outcome, Limits> each) {
    return new Limits(
        Math.min(1, weighted(part -> each.apply(part).low())),
        Math.min(1, weighted(part -> each.apply(part).high())));
  }

  @Override
  public double integrationError(AssessedSystem system, AssessedView view, AssessedNode node) {
    return weighted(part -> part.integrationError(system, view, node));
  }

  @Override
  public Estimate difference(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return Estimate.sum(
        parts.stream().map(part -> part.difference(first, second, view, node)).toList(), shares);
  }

  @Override
  public double strictMean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return weighted(part -> part.strictMean(system, view, node));
  }

  @Override
  public double underOtherRule(AssessedSystem system, AssessedView view, AssessedNode node) {
    return weighted(part -> part.underOtherRule(system, view, node));
  }

  @Override
  public Basis basis() {
    return parts.stream().allMatch(part -> part.basis() == Basis.EXACT)
        ? Basis.EXACT
        : Basis.COMBINED;
  }
}
