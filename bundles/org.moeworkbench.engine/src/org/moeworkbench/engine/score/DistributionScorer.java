package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.function.AxisAlignment;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.Coverage;
import org.moeworkbench.math.overlap.DebiasedCorrection;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.math.overlap.ShiftedMean;
import org.moeworkbench.math.text.Names;

/**
 * Scores one stated observation against a requirement: the overlap of equation (2) and its
 * variants.
 */
final class DistributionScorer {
  private final ScoringContext context;
  private final AssessedNode node;
  private final Observation observation;
  private final @Nullable ReferencePlan reference;

  DistributionScorer(
      ScoringContext context,
      AssessedNode node,
      Observation observation,
      @Nullable ReferencePlan reference) {
    this.context = context;
    this.node = node;
    this.observation = observation;
    this.reference = reference;
    if (observation instanceof ClassDistribution classes) {
      context.checkClasses(node, classes.names());
    } else if (observation instanceof NumericObservation observed
        && observed.distribution().dimension() == 1
        && (reference != null || isOftenNegative(observed.distribution()))) {
      context.checkSigned(node);
    }
  }

  private static boolean isOftenNegative(Distribution distribution) {
    return distribution.reach(0)[0] < 0
        && Overlap.of(
                new Surface.OnLine(new ScalarFunction.Window(-Double.MAX_VALUE, -Double.MIN_VALUE)),
                distribution)
            > (distribution instanceof DiscreteDistribution ? 0 : 0.01);
  }

  Integral score(InterestedUsers interestedUsers) {
    return meanOfPower(interestedUsers, 1);
  }

  /** Returns the mean of a power of the users' function, as the joint rule needs it. */
  Integral meanOfPower(InterestedUsers interestedUsers, double power) {
    if (observation instanceof ClassDistribution classes) {
      InputException.require(
          !node.coverage(), "coverage compares two sets of numbers, not classes");
      return Integral.exact(
          IntStream.range(0, classes.chances().length)
              .mapToDouble(
                  i ->
                      classes.chances()[i]
                          * Math.pow(
                              interestedUsers.acceptance(classes.names().get(i), classes.truth()),
                              power))
              .sum());
    }
    NumericObservation observed = (NumericObservation) observation;
    int size = observed.distribution().dimension();
    AxisAlignment alignment = AxisAlignment.of(interestedUsers.functions(), size, observed.axes());
    int[] kept = alignment.kept();
    Distribution distribution =
        kept.length == size ? observed.distribution() : observed.distribution().select(kept);
    Surface combined = CombinedSurface.of(alignment.surfaces(), interestedUsers.combination());
    Surface surface =
        power == 1 ? combined : new Surface.Product(List.of(combined), new double[] {power});
    if (!alignment.dropped().isEmpty()) {
      context
          .notes()
          .add(
              node.id()
                  + " is judged on the axes "
                  + Names.list(Arrays.stream(kept).mapToObj(observed.axes()::get).toList())
                  + " only; integrated out: "
                  + Names.list(alignment.dropped()));
    }
    ReferencePlan error = reference;
    if (node.coverage()) {
      InputException.require(error == null, "coverage takes no reference error");
      return Integral.exact(Coverage.of(surface, distribution));
    }
    double reach = Math.max(-distribution.reach(0)[0], distribution.reach(0)[1]);
    ShiftedMean mean;
    if (error == null) {
      mean = Overlap.mean(wrapped(surface, node, reach), distribution);
    } else {
      Distribution blur = error.distributionFor(size, observed.axes()).select(kept);
      mean =
          error.isDebiased()
              ? DebiasedCorrection.mean(surface, distribution, blur)
              : Overlap.mean(
                  wrapped(surface, node, reach + Math.max(-blur.reach(0)[0], blur.reach(0)[1])),
                  distribution,
                  blur);
    }
    double value = mean.at(new double[kept.length]);
    context.checkError(node, mean);
    if (Double.isNaN(value)) {
      throw new InputException(
          "the user function and this value differ too much in scale to compute; check their"
              + " units");
    }
    return new Integral(Math.max(0, Math.min(1, value)), mean.error());
  }

  /** Wraps an angle's surface if values reach so far from zero that it matters. */
  static Surface wrapped(Surface surface, AssessedNode node, double reach) {
    double turn = Objects.requireNonNull(node.variable()).turn();
    return reach > turn / 2 ? new Surface.Wrapped(surface, turn) : surface;
  }
}
