package org.moeworkbench.engine.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.results.Precision;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.stats.Scatter;

/**
 * The limits of a scenario's MOEs in one view, and the noise in their differences.
 *
 * <p>They come from the scatter that the evidence shows. But a sample without scatter is not
 * certainty, so each has a floor for the outcomes that were not seen. A goal inherits the floors of
 * its children, or one child's scatter would hide that another has none.
 */
public final class Uncertainty {
  private final AveragingOrder averaging;
  private final int view;
  private final Sampling sampling;

  /** Takes the scatter in one view. */
  public Uncertainty(AveragingOrder averaging, int view, Sampling sampling) {
    this.averaging = averaging;
    this.view = view;
    this.sampling = sampling;
  }

  /** Returns how well a sampled MOE is known. */
  public Precision precision(int system, int node) {
    Scatter scatter = sampling.scatter(system, node);
    return new Precision(
        scatter.around(sampling.mean(system, node)),
        leastLimits(system, node),
        scatter.observations());
  }

  private Limits leastLimits(int system, int node) {
    double mean = sampling.mean(system, node);
    if (averaging.isStated(view, node)) {
      return Limits.at(mean);
    }
    if (!averaging.combinesPerRun(view, node)) {
      return sampling.leastLimits(system, node);
    }
    GoalCombination combination = combination(node);
    List<Limits> children =
        Arrays.stream(combination.children())
            .mapToObj(child -> leastLimits(system, child))
            .toList();
    // The rule on the children's means is not quite the mean of the rule, so only its ratios are
    // used.
    double middle = combination.of(ofChildren(node, child -> sampling.mean(system, child)));
    double low = combination.of(children.stream().mapToDouble(Limits::low).toArray());
    double high = combination.of(children.stream().mapToDouble(Limits::high).toArray());
    Limits inherited =
        new Limits(
            middle > 0 ? mean * Math.min(1, low / middle) : 0,
            middle < 1 ? mean + (1 - mean) * Math.max(0, high - middle) / (1 - middle) : 1);
    return isJoinedPerSample(node)
        ? inherited.union(sampling.scatter(system, node).unseenLimits(mean))
        : inherited;
  }

  /** The product of a joint goal's samples may have no scatter although each of its factors has. */
  private boolean isJoinedPerSample(int goal) {
    return averaging.slot(view, goal) >= 0;
  }

  /** Returns the first system's MOE less the second's; the first has the lower index. */
  public Estimate difference(int first, int second, int node) {
    double difference = sampling.mean(first, node) - sampling.mean(second, node);

    Scatter scatter = sampling.scatterOfDifference(first, second, node);
    double least =
        inheritedError(first, second, node, each -> sampling.leastError(first, second, each));
    // What both systems score alike in every run tells nothing against a difference that does
    // scatter.
    double unseen =
        inheritedError(
                first,
                second,
                node,
                each -> sampling.scatterOfDifference(first, second, each).unseenError())
            * (averaging.combinesPerRun(view, node) ? scatter.flatness() : 1);
    double floor = Math.max(least, unseen);
    return new Estimate(difference, Math.max(scatter.variance(), floor * floor), scatter.freedom());
  }

  /** Returns how far a node moves if each sampled node below it moves by its own error. */
  private double inheritedError(int first, int second, int node, IntToDoubleFunction errorOf) {
    if (averaging.isStated(view, node)) {
      return 0;
    }
    if (!averaging.combinesPerRun(view, node)) {
      return errorOf.applyAsDouble(node);
    }
    double[] middles =
        ofChildren(node, child -> (sampling.mean(first, child) + sampling.mean(second, child)) / 2);
    double[] errors = ofChildren(node, child -> inheritedError(first, second, child, errorOf));
    GoalCombination combination = combination(node);
    double middle = combination.of(middles);
    double inherited =
        Math.max(
            combination.of(shifted(middles, errors, 1)) - middle,
            middle - combination.of(shifted(middles, errors, -1)));
    return isJoinedPerSample(node) ? Math.max(inherited, errorOf.applyAsDouble(node)) : inherited;
  }

  private static double[] shifted(double[] values, double[] steps, int direction) {
    return Arrays.stream(Matrices.plus(values, steps, direction))
        .map(value -> Math.max(0, Math.min(1, value)))
        .toArray();
  }

  private GoalCombination combination(int goal) {
    return averaging.context().hierarchies().get(view).combination(goal);
  }

  private double[] ofChildren(int goal, IntToDoubleFunction value) {
    return Arrays.stream(combination(goal).children()).mapToDouble(value).toArray();
  }
}
