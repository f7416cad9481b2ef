package org.moeworkbench.engine.results;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.math.stats.Estimate;

/** The weighted mean over independent scenarios. An MOE that one of them lacks, the mean lacks. */
record MeanOutcome(List<Outcome> parts, double[] shares) implements Outcome {
  /** Returns the mean of the scenarios that have weight; a lone one is its own. */
  static Outcome of(List<Outcome> outcomes, List<ScenarioPlan> scenarios) {
    int[] weighted =
        IntStream.range(0, outcomes.size()).filter(i -> scenarios.get(i).weight() > 0).toArray();
    double total = scenarios.stream().mapToDouble(ScenarioPlan::weight).sum();
    return weighted.length == 1
        ? outcomes.get(weighted[0])
        : new MeanOutcome(
            Arrays.stream(weighted).mapToObj(outcomes::get).toList(),
            Arrays.stream(weighted).mapToDouble(i -> scenarios.get(i).weight() / total).toArray());
  }

  private Estimate mean(Function<Outcome, Estimate> each) {
    return Estimate.sum(parts.stream().map(each).toList(), shares);
  }

  @Override
  public Estimate value(int system, int view, int node) {
    return mean(part -> part.value(system, view, node)).clipped();
  }

  @Override
  public Estimate difference(int first, int second, int view, int node) {
    return mean(part -> part.difference(first, second, view, node));
  }

  @Override
  public double underOtherRule(int system, int view) {
    return mean(part -> Estimate.exact(part.underOtherRule(system, view))).mean();
  }

  @Override
  public Basis basis() {
    return parts.stream().allMatch(part -> part.basis() == Basis.EXACT)
        ? Basis.EXACT
        : Basis.COMBINED;
  }
}
