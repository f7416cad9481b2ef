package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.plan.Audience;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Alignment;
import org.moeworkbench.math.function.Combined;
import org.moeworkbench.math.function.Curve;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.ClassLaw;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Observation;
import org.moeworkbench.math.law.Observed;
import org.moeworkbench.math.law.Points;
import org.moeworkbench.math.overlap.Coverage;
import org.moeworkbench.math.overlap.Debiased;
import org.moeworkbench.math.overlap.Mean;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.math.text.Names;

/**
 * Scores one stated observation against a requirement: the overlap of equation (2) and its
 * variants.
 */
final class LawScorer {
  private final Context context;
  private final NodePlan node;
  private final Observation observation;
  private final @Nullable ReferencePlan reference;

  LawScorer(
      Context context, NodePlan node, Observation observation, @Nullable ReferencePlan reference) {
    this.context = context;
    this.node = node;
    this.observation = observation;
    this.reference = reference;
    if (observation instanceof ClassLaw classes) {
      context.checkClasses(node, classes.names());
    } else if (observation instanceof Observed observed
        && observed.law().dimension() == 1
        && (reference != null || isOftenNegative(observed.law()))) {
      context.checkSigned(node);
    }
  }

  private static boolean isOftenNegative(Law law) {
    return law.reach(0)[0] < 0
        && Overlap.of(
                new Surface.OnLine(new Curve.Window(-Double.MAX_VALUE, -Double.MIN_VALUE)), law)
            > (law instanceof Points ? 0 : 0.01);
  }

  Integral score(Audience audience) {
    return meanOfPower(audience, 1);
  }

  /** Returns the mean of a power of the users' function, as the joint rule needs it. */
  Integral meanOfPower(Audience audience, double power) {
    if (observation instanceof ClassLaw classes) {
      InputException.require(
          !node.coverage(), "coverage compares two sets of numbers, not classes");
      return Integral.exact(
          IntStream.range(0, classes.chances().length)
              .mapToDouble(
                  i ->
                      classes.chances()[i]
                          * Math.pow(
                              audience.acceptance(classes.names().get(i), classes.truth()), power))
              .sum());
    }
    Observed observed = (Observed) observation;
    int size = observed.law().dimension();
    Alignment alignment = Alignment.of(audience.functions(), size, observed.axes());
    int[] kept = alignment.kept();
    Law law = kept.length == size ? observed.law() : observed.law().select(kept);
    Surface combined = Combined.of(alignment.surfaces(), audience.combination());
    Surface surface =
        power == 1 ? combined : new Surface.Product(List.of(combined), new double[] {power});
    if (!alignment.dropped().isEmpty()) {
      context
          .notes()
          .add(
              node.name().id()
                  + " is judged on the axes "
                  + Names.list(Arrays.stream(kept).mapToObj(observed.axes()::get).toList())
                  + " only; integrated out: "
                  + Names.list(alignment.dropped()));
    }
    ReferencePlan error = reference;
    if (node.coverage()) {
      InputException.require(error == null, "coverage takes no reference error");
      return Integral.exact(Coverage.of(surface, law));
    }
    double reach = Math.max(-law.reach(0)[0], law.reach(0)[1]);
    Mean mean;
    if (error == null) {
      mean = Overlap.mean(wrapped(surface, node, reach), law);
    } else {
      Law blur = error.lawFor(size, observed.axes()).select(kept);
      mean =
          error.isDebiased()
              ? Debiased.mean(surface, law, blur)
              : Overlap.mean(
                  wrapped(surface, node, reach + Math.max(-blur.reach(0)[0], blur.reach(0)[1])),
                  law,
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
  static Surface wrapped(Surface surface, NodePlan node, double reach) {
    double turn = Objects.requireNonNull(node.variable()).turn();
    return reach > turn / 2 ? new Surface.Wrapped(surface, turn) : surface;
  }
}
