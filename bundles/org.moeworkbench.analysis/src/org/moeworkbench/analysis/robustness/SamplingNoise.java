package org.moeworkbench.analysis.robustness;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.variant.Variant;
import org.moeworkbench.math.distribution.StandardDistribution;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Estimate;

/**
 * Draws errors for the systems' MOEs in one scenario. Under the model's own weights, each pair's
 * difference has the variance and the degrees of freedom of the verdict's test. Under others it
 * grows and shrinks with the weight of the noisy requirements.
 */
final class SamplingNoise {
  /** With more degrees of freedom, Student's distribution is taken as normal. */
  private static final double MANY = 300;

  private final QuestionFocus focus;
  private final List<AssessedSystem> systems;
  private final double[][] factor;
  private final double[] varianceByNode;
  private final double presentVariance;
  private double freedom = Double.POSITIVE_INFINITY;
  private boolean isTold = true;

  SamplingNoise(
      Findings findings, Outcome outcome, QuestionFocus focus, List<AssessedSystem> systems) {
    this.focus = focus;
    this.systems = systems;
    double[][] variances = new double[systems.size()][systems.size()];
    varianceByNode = new double[findings.model().nodes().size()];
    List<AssessedNode> requirements = focus.requirements(findings);
    for (int i = 0; i < systems.size(); i++) {
      for (int j = 0; j < i; j++) {
        Estimate difference =
            outcome.difference(systems.get(i), systems.get(j), focus.view(), focus.node());
        isTold &= !Double.isNaN(difference.variance());
        if (difference.variance() > 0) {
          variances[i][j] = difference.variance();
          variances[j][i] = difference.variance();
          freedom = Math.min(freedom, difference.freedom());
        }
        for (AssessedNode node : requirements) {
          double variance =
              outcome.difference(systems.get(i), systems.get(j), focus.view(), node).variance();
          varianceByNode[node.index()] += variance > 0 ? variance : 0;
        }
      }
    }
    factor = factor(variances);
    presentVariance =
        variance(findings.hierarchy(focus.view()), findings.model(), focus.node().index());
  }

  /**
   * Returns a factor of a covariance whose differences have these variances, by classical scaling.
   */
  private static double[][] factor(double[][] variances) {
    int size = variances.length;
    double[] means =
        Stream.of(variances).mapToDouble(row -> Arrays.stream(row).sum() / size).toArray();
    double mean = Arrays.stream(means).sum() / size;
    if (!(mean > 0)) {
      return new double[size][size];
    }
    RealMatrix covariance = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        covariance.setEntry(i, j, (means[i] + means[j] - mean - variances[i][j]) / (2 * mean));
      }
    }
    EigenDecomposition axes = new EigenDecomposition(covariance);
    double[] scales =
        Arrays.stream(axes.getRealEigenvalues())
            .map(value -> Math.sqrt(Math.max(0, value) * mean))
            .toArray();
    return axes.getV().multiply(MatrixUtils.createRealDiagonalMatrix(scales)).getData();
  }

  private double variance(ViewHierarchy hierarchy, AssessedModel model, int node) {
    if (!model.nodes().get(node).isGoal()) {
      return varianceByNode[node];
    }
    GoalCombination combination = hierarchy.combination(node);
    return IntStream.range(0, combination.children().length)
        .mapToDouble(
            i ->
                Math.pow(combination.weight(i), 2)
                    * variance(hierarchy, model, combination.children()[i]))
        .sum();
  }

  /** Returns whether the evidence shows its noise for every pair. */
  boolean isTold() {
    return isTold;
  }

  /** Adds the scenario's share of drawn errors to the MOEs, which are by system. */
  void add(double[] moes, Variant variant, double share, DoubleSupplier uniform) {
    double[] normals =
        DoubleStream.generate(uniform)
            .limit(systems.size())
            .map(StandardDistribution.NORMAL::quantile)
            .toArray();
    double scale =
        presentVariance > 0
            ? variance(variant.hierarchy(focus.view()), variant.model(), focus.node().index())
                / presentVariance
            : 1;
    if (freedom > 0 && freedom < MANY) {
      scale *=
          freedom
              / new ChiSquaredDistribution(null, freedom, 1e-12)
                  .inverseCumulativeProbability(uniform.getAsDouble());
    }
    for (int i = 0; i < factor.length; i++) {
      moes[systems.get(i).index()] += share * Math.sqrt(scale) * Matrices.dot(factor[i], normals);
    }
  }
}
