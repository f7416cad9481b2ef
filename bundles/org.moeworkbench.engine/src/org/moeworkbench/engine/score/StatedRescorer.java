package org.moeworkbench.engine.score;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.math.distribution.DerivedValue;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.Observation;

/**
 * Scores what is stated of one system in one scenario again, under other weights, functions or
 * figures.
 */
public record StatedRescorer(ScoringContext context, ScenarioPlan scenario, int system, int view) {
  /**
   * Returns a requirement's MOE, or its lower bound, worked out afresh; 0 in a run whose program
   * gave no sample for it.
   */
  public double score(AssessedNode requirement, boolean atLowerBound) {
    int variable = Objects.requireNonNull(requirement.variable()).index();
    StatedValue own = scenario.stated().get(system).get(variable);
    if (own == null) {
      return 0;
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

  /**
   * Returns a requirement's score under values that were drawn, by variable, for its figure or for
   * the inputs of its formula; nothing if none was.
   */
  public OptionalDouble scoreDrawn(
      AssessedNode requirement, IntFunction<Optional<Observation>> drawn) {
    int variable = Objects.requireNonNull(requirement.variable()).index();
    Map<Integer, StatedValue> stated = scenario.stated().get(system);
    StatedValue own = stated.get(variable);
    Optional<Observation> value = drawn.apply(variable);
    if (own != null
        && own.observation() instanceof DerivedValue derived
        && own.unknownInputs().stream().anyMatch(input -> drawn.apply(input).isPresent())) {
      value =
          Optional.of(
              derived
                  .given()
                  .apply(
                      own.unknownInputs().stream()
                          .map(input -> drawn.apply(input).orElse(stated.get(input).observation()))
                          .toList()));
    }
    return value.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            EpistemicScorer.ofCertain(requirement, users(requirement), value.get()));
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
    new JointDistributions(context, scenario, system, view)
        .fill(goal, standIns, new double[standIns.length]);
  }

  private InterestedUsers users(AssessedNode requirement) {
    return InterestedUsers.of(requirement, context.model().views().get(view)).orElseThrow();
  }
}
