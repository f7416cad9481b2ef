package org.moeworkbench.engine.score;

import java.util.Objects;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.Observation;

/**
 * Scores what is stated of one system in one scenario again, under other weights, functions or
 * figures.
 */
public record StatedRescorer(ScoringContext context, ScenarioPlan scenario, int system, int view) {
  /**
   * Returns a requirement's MOE, or its lower bound, worked out afresh; NaN if nothing is stated.
   */
  public double score(AssessedNode requirement, boolean atLowerBound) {
    int variable = Objects.requireNonNull(requirement.variable()).index();
    StatedValue own = scenario.stated().get(system).get(variable);
    if (own == null) {
      return Double.NaN;
    }
    ReferencePlan reference = own.isFact() ? null : scenario.references().get(variable);
    if (own.observation() instanceof EpistemicObservation figure) {
      EpistemicScorer.Scored scored =
          new EpistemicScorer(context, requirement, figure, reference).score(users(requirement));
      return atLowerBound ? scored.open().bounds().low() : scored.moe().value();
    }
    return new DistributionScorer(context, requirement, own.observation(), reference)
        .score(users(requirement))
        .value();
  }

  /** Returns a requirement's score for a value that was drawn for its figure. */
  public double scoreDrawn(AssessedNode requirement, Observation drawn) {
    return EpistemicScorer.ofCertain(requirement, users(requirement), drawn);
  }

  /**
   * Returns whether a requirement's MOE is the weighted mean of its users' own, whatever their
   * weights.
   */
  public boolean isLinearInUsers(AssessedNode requirement) {
    ReferencePlan reference =
        scenario.references().get(Objects.requireNonNull(requirement.variable()).index());
    return context.model().views().get(view).order() == 1
        && !requirement.coverage()
        && (reference == null || !reference.isDebiased());
  }

  /** Returns that mean, from each user's scores by node. */
  public double weightedMean(AssessedNode requirement, double[][] byUser) {
    double sum = 0;
    double total = 0;
    for (AssessedView.Member member : context.model().views().get(view).members()) {
      if (requirement.functions().containsKey(member.user())) {
        sum += member.weight() * byUser[member.user()][requirement.index()];
        total += member.weight();
      }
    }
    return sum / total;
  }

  /** Fills in what stands in for the children of a joint goal. */
  public void fillStandIns(AssessedNode goal, double[] standIns) {
    goal.children().forEach(child -> standIns[child] = Double.NaN);
    new JointDistributions(context, scenario, scenario.stated().get(system), view)
        .fill(goal, standIns, new double[standIns.length]);
  }

  private InterestedUsers users(AssessedNode requirement) {
    return InterestedUsers.of(requirement, context.model().views().get(view)).orElseThrow();
  }
}
