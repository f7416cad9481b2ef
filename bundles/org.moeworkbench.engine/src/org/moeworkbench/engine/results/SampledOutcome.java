package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/**
 * The MOEs of a recorded or simulated scenario.
 *
 * @param slack how far each MOE's bounds lie from it
 * @param facts what the systems' facts alone give
 * @param precisions of the MOEs that are sampled
 * @param differences of those, with the system that comes first in the model first
 */
public record SampledOutcome(
    Basis basis,
    int runs,
    MoeTable moes,
    MoeTable strict,
    MoeTable underOtherRule,
    MoeRanges slack,
    Outcome facts,
    Map<Key, Precision> precisions,
    Map<Key, Difference> differences)
    implements Outcome {
  /** One MOE, or with two systems a difference, by the elements' indices. */
  public record Key(int first, int second, int view, int node) {
    /** Returns the key of one MOE. */
    public static Key of(int system, int view, int node) {
      return new Key(system, system, view, node);
    }
  }

  /** A difference over all runs and, if there are two or three, in each. */
  public record Difference(Estimate overRuns, List<Estimate> inEachRun) {
    Difference negated() {
      return new Difference(overRuns.negated(), inEachRun.stream().map(Estimate::negated).toList());
    }
  }

  private Optional<Precision> precision(
      AssessedSystem system, AssessedView view, AssessedNode node) {
    return Optional.ofNullable(precisions.get(Key.of(system.index(), view.index(), node.index())));
  }

  private Optional<Difference> sampledDifference(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return first.index() > second.index()
        ? sampledDifference(second, first, view, node).map(Difference::negated)
        : Optional.ofNullable(
            differences.get(new Key(first.index(), second.index(), view.index(), node.index())));
  }

  @Override
  public double mean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return moes.get(system, view, node);
  }

  @Override
  public Limits limits(AssessedSystem system, AssessedView view, AssessedNode node) {
    return precision(system, view, node)
        .map(Precision::limits)
        .orElseGet(() -> Limits.at(mean(system, view, node)));
  }

  @Override
  public Limits bounds(AssessedSystem system, AssessedView view, AssessedNode node) {
    double mean = mean(system, view, node);
    Limits away = slack.get(system, view, node);
    return new Limits(
        Math.max(0, mean + away.low()), Math.min(Math.max(1, mean), mean + away.high()));
  }

  @Override
  public Limits plausible(AssessedSystem system, AssessedView view, AssessedNode requirement) {
    return facts.plausible(system, view, requirement);
  }

  @Override
  public double integrationError(AssessedSystem system, AssessedView view, AssessedNode node) {
    return facts.integrationError(system, view, node);
  }

  @Override
  public Estimate difference(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return sampledDifference(first, second, view, node)
        .map(Difference::overRuns)
        .orElseGet(() -> Estimate.exact(mean(first, view, node) - mean(second, view, node)));
  }

  @Override
  public List<Estimate> differenceInEachRun(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return sampledDifference(first, second, view, node)
        .map(Difference::inEachRun)
        .orElse(List.of());
  }

  @Override
  public double observations(AssessedSystem system, AssessedView view, AssessedNode node) {
    return precision(system, view, node)
        .filter(precision -> !Double.isNaN(precision.estimate().variance()))
        .map(Precision::observations)
        .orElse(Double.NaN);
  }

  @Override
  public double strictMean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return strict.get(system, view, node);
  }

  @Override
  public double underOtherRule(AssessedSystem system, AssessedView view, AssessedNode node) {
    return underOtherRule.get(system, view, node);
  }
}
