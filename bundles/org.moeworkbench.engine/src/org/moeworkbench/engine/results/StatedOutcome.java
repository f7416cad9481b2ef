package org.moeworkbench.engine.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** A stated scenario's MOEs, the errors of their integrals, and what the figures leave open. */
public record StatedOutcome(
    MoeTable moes, MoeTable errors, MoeRanges bounded, MoeRanges plausibleRanges)
    implements Outcome {
  @Override
  public Limits bounds(AssessedSystem system, AssessedView view, AssessedNode node) {
    return bounded.get(system, view, node);
  }

  @Override
  public Limits plausible(AssessedSystem system, AssessedView view, AssessedNode requirement) {
    return plausibleRanges.get(system, view, requirement);
  }

  @Override
  public double mean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return moes.get(system, view, node);
  }

  @Override
  public Limits limits(AssessedSystem system, AssessedView view, AssessedNode node) {
    return Limits.at(mean(system, view, node));
  }

  @Override
  public double integrationError(AssessedSystem system, AssessedView view, AssessedNode node) {
    return errors.get(system, view, node);
  }

  @Override
  public Estimate difference(
      AssessedSystem first, AssessedSystem second, AssessedView view, AssessedNode node) {
    return Estimate.exact(mean(first, view, node) - mean(second, view, node));
  }

  @Override
  public double strictMean(AssessedSystem system, AssessedView view, AssessedNode node) {
    return mean(system, view, node);
  }

  @Override
  public double underOtherRule(AssessedSystem system, AssessedView view, AssessedNode node) {
    return mean(system, view, node);
  }

  @Override
  public Basis basis() {
    return Basis.EXACT;
  }
}
