package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.Objects;
import org.moeworkbench.engine.plan.Audience;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Laws;
import org.moeworkbench.math.law.Points;
import org.moeworkbench.math.overlap.Debiased;
import org.moeworkbench.math.overlap.Mean;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.match.Samples;

/** Scores errors against an uncertain reference, by equation (28) or the debiased correction. */
final class BlurredScorer implements SampleScorer {
  private final NodePlan node;
  private final ReferencePlan reference;
  private final int measurand;
  private final int size;
  private final double factor;
  private final Surface[] surfaces;
  private final Mean[] means;
  private final Mean[] wrappedMeans;
  private final double halfTurn;
  private double[] deviations = new double[0];
  private double reach;

  BlurredScorer(
      NodePlan node,
      Audience[] audiences,
      ReferencePlan reference,
      int measurand,
      int size,
      double factor) {
    this.node = node;
    this.reference = reference;
    this.measurand = measurand;
    this.size = size;
    this.factor = factor;
    surfaces = ErrorScorer.surfaces(audiences, size);
    means = new Mean[audiences.length];
    wrappedMeans = new Mean[audiences.length];
    halfTurn = Objects.requireNonNull(node.variable()).turn() / 2;
    prepare(
        reference.law() == null
            ? Laws.normal(new double[size], new double[size])
            : reference.lawFor(size, Measurand.axes(size)));
  }

  private void prepare(Law law) {
    reach = Math.max(-law.reach(0)[0], law.reach(0)[1]);
    for (int view = 0; view < means.length; view++) {
      if (surfaces[view] != null) {
        means[view] =
            reference.isDebiased()
                ? Debiased.mean(surfaces[view], Points.of(new double[size]), law)
                : Overlap.mean(surfaces[view], law);
        wrappedMeans[view] =
            reference.isDebiased() || Double.isInfinite(halfTurn)
                ? means[view]
                : Overlap.mean(LawScorer.wrapped(surfaces[view], node, 2 * halfTurn), law);
      }
    }
  }

  @Override
  public void score(Samples samples, double[][] byView) {
    double[][] errors = samples.errors(measurand);
    for (int i = 0; i < samples.size() && Cancellation.proceed(); i++) {
      boolean lacking = Double.isNaN(errors[0][i]);
      double[] error = column(errors, i);
      if (reference.law() == null
          && !lacking
          && !Arrays.equals(deviations, column(samples.deviations(measurand), i))) {
        deviations = column(samples.deviations(measurand), i);
        try {
          prepare(Laws.normal(new double[size], deviations));
        } catch (InputException e) {
          throw e.at(
              samples.estimate().nature().name()
                  + ":"
                  + samples.estimate().rows().lines()[samples.rows()[i]]);
        }
      }
      Mean[] chosen = Math.abs(error[0]) + reach > halfTurn ? wrappedMeans : means;
      for (int view = 0; view < means.length; view++) {
        if (chosen[view] != null) {
          byView[view][i] = lacking ? Double.NaN : Math.max(0, chosen[view].at(error));
        }
      }
    }
  }

  private double[] column(double[][] axes, int sample) {
    double[] vector = new double[size];
    Arrays.setAll(vector, axis -> axes[axis][sample] * factor);
    return vector;
  }
}
