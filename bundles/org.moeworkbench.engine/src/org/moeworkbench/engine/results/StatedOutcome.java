package org.moeworkbench.engine.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;

/** A stated scenario's MOEs and the errors of their integrals. */
public record StatedOutcome(MoeTable moes, MoeTable errors) implements Outcome {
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
