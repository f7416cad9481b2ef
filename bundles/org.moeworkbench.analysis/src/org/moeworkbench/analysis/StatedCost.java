package org.moeworkbench.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.FuzzyNumber;
import org.moeworkbench.math.distribution.NumericBelief;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.ProbableValue;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.math.stats.Limits;

/**
 * What a system costs.
 *
 * @param mean NaN if it is not stated
 * @param bounds of no width unless the figure is known only within bounds
 */
public record StatedCost(double mean, Limits bounds) {
  private static final StatedCost ABSENT = new StatedCost(Double.NaN, Limits.NONE);

  /** Returns the weighted mean over the scenarios that an outcome rests on. */
  static StatedCost of(
      Findings findings, Outcome outcome, AssessedSystem system, AssessedVariable variable) {
    List<Findings.ScenarioShare> parts = findings.sharesOf(outcome);
    List<StatedCost> costs =
        parts.stream()
            .map(
                part ->
                    part.found()
                        .stated(system, variable)
                        .map(stated -> of(stated.observation()))
                        .orElse(ABSENT))
            .toList();
    if (costs.stream().distinct().count() == 1) {
      return costs.get(0);
    }
    double[] shares = parts.stream().mapToDouble(Findings.ScenarioShare::share).toArray();
    ToDoubleFunction<ToDoubleFunction<StatedCost>> weighted =
        value -> Matrices.dot(shares, costs.stream().mapToDouble(value).toArray());
    return new StatedCost(
        weighted.applyAsDouble(StatedCost::mean),
        new Limits(
            weighted.applyAsDouble(cost -> cost.bounds.low()),
            weighted.applyAsDouble(cost -> cost.bounds.high())));
  }

  private static StatedCost of(Observation observation) {
    if (observation instanceof NumericBelief belief) {
      return between(
          Matrices.dot(belief.masses(), belief.lows()),
          Matrices.dot(belief.masses(), belief.highs()));
    }
    if (observation instanceof FuzzyNumber number) {
      return between(number.low(0.5), number.high(0.5));
    }
    if (observation instanceof ProbableValue unknown) {
      return of(unknown.believed());
    }
    double mean = mean(((NumericObservation) observation).distribution());
    return new StatedCost(mean, Limits.at(mean));
  }

  private static StatedCost between(double lower, double upper) {
    return new StatedCost((lower + upper) / 2, new Limits(lower, upper));
  }

  private static double mean(Distribution distribution) {
    if (distribution instanceof DiscreteDistribution points) {
      return points.mean(value -> value[0]);
    }
    if (distribution instanceof TransformedDistribution derived) {
      return mean(derived.approximately());
    }
    if (distribution instanceof AffineDistribution spread) {
      return spread.offset()[0]
          + IntStream.range(0, spread.columns().length)
              .mapToDouble(i -> spread.columns()[i][0] * spread.sources().get(i).mean())
              .sum();
    }
    // The mean of a straight line from 0 to 1 across all its values.
    double[] reach = distribution.reach(0);
    return reach[0]
        + (reach[1] - reach[0])
            * Overlap.of(
                new Surface.OnLine(new ScalarFunction.Table(reach, new double[] {0, 1})),
                distribution);
  }
}
