package org.moeworkbench.engine.score;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassBelief;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.FuzzyNumber;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.BoundedMean;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Rule;

/** Scores a figure whose one true value is not known against a requirement. */
final class EpistemicScorer {
  private static final int DRAWS = 400;
  private static final int DRAWS_IN_A_TAIL = 10;

  private final ScoringContext context;
  private final AssessedNode node;
  private final EpistemicObservation figure;

  /** An MOE, and what is open of it. */
  record Scored(Integral moe, OpenScore open) {}

  EpistemicScorer(
      ScoringContext context,
      AssessedNode node,
      EpistemicObservation figure,
      @Nullable ReferencePlan reference) {
    this.context = context;
    this.node = node;
    this.figure = figure;
    String subject = "interval, belief, fuzzy and unknown are not defined ";
    InputException.require(
        reference == null,
        subject
            + "beside a reference error, which this variable has in the scenario; widen the figure"
            + " by that error, and state it as a fact or in a scenario without one");
    InputException.require(
        !node.coverage(),
        subject
            + "for coverage, which "
            + Names.quote(node.label())
            + " asks for; state the set that is covered, as uniform(low, high)");
    if (!node.isTop()
        && node.weight() > 0
        && context.model().nodes().get(node.parent()).rule() == Rule.JOINT) {
      throw new InputException(
          subject
              + "under the joint rule, which "
              + Names.quote(context.model().nodes().get(node.parent()).label())
              + " has; use the geometric rule there, or put "
              + Names.quote(node.label())
              + " under another goal");
    }
  }

  Scored score(InterestedUsers users) {
    if (figure instanceof UnknownValue unknown) {
      Integral moe = new DistributionScorer(context, node, unknown.believed(), null).score(users);
      double[] scores =
          unknown.evenDraws(DRAWS).stream()
              .mapToDouble(value -> ofCertain(node, users, value))
              .sorted()
              .toArray();
      Limits bounds = Limits.at(moe.value());
      return new Scored(
          moe,
          new OpenScore(
              bounds,
              bounds.union(
                  new Limits(scores[DRAWS_IN_A_TAIL], scores[DRAWS - 1 - DRAWS_IN_A_TAIL]))));
    }
    BoundedMean mean = bounded(users);
    Limits bounds = new Limits(mean.lower(), mean.upper());
    return new Scored(Integral.exact(mean.mean()), new OpenScore(bounds, bounds));
  }

  private BoundedMean bounded(InterestedUsers users) {
    if (figure instanceof ClassBelief belief) {
      context.checkClasses(node, belief.spread().names());
      return BoundedMean.of(name -> users.acceptance(name, belief.truth()), belief);
    }
    if (figure instanceof NumericBelief belief) {
      return BoundedMean.of(surface(users, belief.least(), belief.greatest()), belief);
    }
    FuzzyNumber number = (FuzzyNumber) figure;
    return BoundedMean.of(surface(users, number.least(), number.greatest()), number);
  }

  private Surface surface(InterestedUsers users, double least, double greatest) {
    if (least < 0) {
      context.checkSigned(node);
    }
    return DistributionScorer.wrapped(
        users.surface(1, List.of()), node, Math.max(-least, greatest));
  }

  /** Returns the acceptance of one value that was drawn for a figure. */
  static double ofCertain(AssessedNode node, InterestedUsers users, Observation drawn) {
    if (drawn instanceof ClassDistribution one) {
      return users.acceptance(one.names().get(0), one.truth());
    }
    NumericObservation observed = (NumericObservation) drawn;
    double[] value = ((DiscreteDistribution) observed.distribution()).values()[0];
    return DistributionScorer.wrapped(
            users.surface(value.length, observed.axes()), node, Math.abs(value[0]))
        .value(value);
  }
}
