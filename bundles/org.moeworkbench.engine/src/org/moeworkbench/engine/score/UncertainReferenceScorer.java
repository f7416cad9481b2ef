package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.Distributions;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.DebiasedCorrection;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.math.overlap.ShiftedMean;
import org.moeworkbench.tracks.match.Samples;

/** Scores errors against an uncertain reference, by equation (28) or the debiased correction. */
final class UncertainReferenceScorer implements SampleScorer {
  private final AssessedNode node;
  private final ReferencePlan reference;
  private final int measurand;
  private final int size;
  private final double factor;
  private final Surface[] surfaces;
  private final ShiftedMean[] means;
  private final ShiftedMean[] wrappedMeans;
  private final double halfTurn;
  private double[] deviations = new double[0];
  private double reach;

  UncertainReferenceScorer(
      AssessedNode node,
      InterestedUsers[] usersByView,
      ReferencePlan reference,
      int measurand,
      int size,
      double factor) {
    this.node = node;
    this.reference = reference;
    this.measurand = measurand;
    this.size = size;
    this.factor = factor;
    List<String> axes = Objects.requireNonNull(node.variable()).axes();
    surfaces = ErrorScorer.surfaces(usersByView, axes);
    means = new ShiftedMean[usersByView.length];
    wrappedMeans = new ShiftedMean[usersByView.length];
    halfTurn = Objects.requireNonNull(node.variable()).turn() / 2;
    prepare(
        reference.distribution() == null
            ? Distributions.normal(new double[size], new double[size])
            : reference.distributionFor(size, axes));
  }

  private void prepare(Distribution distribution) {
    reach = Math.max(-distribution.reach(0)[0], distribution.reach(0)[1]);
    for (int view = 0; view < means.length; view++) {
      if (surfaces[view] != null) {
        means[view] =
            reference.isDebiased()
                ? DebiasedCorrection.mean(
                    surfaces[view], DiscreteDistribution.of(new double[size]), distribution)
                : Overlap.mean(surfaces[view], distribution);
        wrappedMeans[view] =
            reference.isDebiased() || Double.isInfinite(halfTurn)
                ? means[view]
                : Overlap.mean(
                    DistributionScorer.wrapped(surfaces[view], node, 2 * halfTurn), distribution);
      }
    }
  }

  @Override
  public void score(Samples samples, double[][] byView) {
    double[][] errors = samples.errors(measurand);
    for (int i = 0; i < samples.size() && Cancellation.proceed(); i++) {
      boolean lacking = Double.isNaN(errors[0][i]);
      double[] error = column(errors, i);
      if (reference.distribution() == null
          && !lacking
          && !Arrays.equals(deviations, column(samples.deviations(measurand), i))) {
        deviations = column(samples.deviations(measurand), i);
        try {
          prepare(Distributions.normal(new double[size], deviations));
        } catch (InputException e) {
          throw e.at(
              samples.estimate().nature().name()
                  + ":"
                  + samples.estimate().rows().lineNumbers().get(samples.rows()[i]));
        }
      }
      ShiftedMean[] chosen = Math.abs(error[0]) + reach > halfTurn ? wrappedMeans : means;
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
