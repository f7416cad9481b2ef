package org.moeworkbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.ClassBelief;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.UnknownValue;
import org.moeworkbench.math.distribution.WeightedDistribution;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/**
 * What one system showed of one variable, for drawing.
 *
 * @param values errors or stated values; none for classes
 * @param weights their probabilities
 * @param classes by true class ("" if unknown), each reported class's share
 */
public record Observations(
    int system,
    String name,
    List<double[]> values,
    double[] weights,
    List<String> axes,
    Map<String, Map<String, Double>> classes) {
  private static final int DRAWS = 4000;

  /** Returns each system's, in a scenario. */
  public static List<Observations> of(
      Findings findings, ScenarioFindings scenario, AssessedVariable variable) {
    List<Observations> all = new ArrayList<>();
    for (AssessedSystem assessed : findings.model().systems()) {
      int system = assessed.index();
      String name = assessed.label();
      ScenarioFindings.Stated stated = scenario.stated(assessed, variable).orElse(null);
      Observation shown = stated == null ? null : spread(stated.observation());
      if (shown instanceof ClassDistribution distribution) {
        Map<String, Double> shares = new LinkedHashMap<>();
        distribution.names().forEach(each -> shares.put(each, distribution.chance(each)));
        all.add(
            new Observations(
                system,
                name,
                List.of(),
                new double[0],
                List.of(),
                Map.of(Objects.requireNonNullElse(distribution.truth(), ""), shares)));
      } else if (shown instanceof NumericObservation observed) {
        DiscreteDistribution points = points(observed.distribution());
        all.add(
            new Observations(
                system,
                name,
                List.of(points.values()),
                points.chances(),
                observed.axes(),
                Map.of()));
      } else {
        scenario.tracks().stream()
            .flatMap(tracks -> tracks.values().stream())
            .filter(
                each ->
                    each.system().index() == system && each.variable().index() == variable.index())
            .forEach(
                each ->
                    all.add(
                        new Observations(
                            system,
                            name,
                            each.values(),
                            each.values().stream().mapToDouble(value -> 1).toArray(),
                            each.axes(),
                            each.classes())));
      }
    }
    return all;
  }

  /** Stands for a figure that is not known by the distribution that gives its MOE. */
  private static Observation spread(Observation stated) {
    if (stated instanceof UnknownValue unknown) {
      return unknown.believed();
    }
    if (stated instanceof ClassBelief belief) {
      return belief.spread();
    }
    if (stated instanceof EpistemicObservation figure) {
      double[][] values =
          figure.evenDraws(DRAWS).stream()
              .map(draw -> points(((NumericObservation) draw).distribution()).values()[0])
              .toArray(double[][]::new);
      return new NumericObservation(
          new DiscreteDistribution(
              values, DoubleStream.generate(() -> 1.0 / DRAWS).limit(DRAWS).toArray()),
          List.of());
    }
    return stated;
  }

  /** Stands for a continuous distribution by evenly spread points. */
  private static DiscreteDistribution points(Distribution distribution) {
    if (distribution instanceof DiscreteDistribution points) {
      return points;
    }
    AffineDistribution spread =
        distribution instanceof WeightedDistribution weighted
            ? weighted.base()
            : (AffineDistribution) distribution;
    Surface weight =
        distribution instanceof WeightedDistribution weighted
            ? weighted.weigh(Surface.Product.of(List.of()))
            : Surface.Product.of(List.of());
    double[][] values = new double[DRAWS][];
    double[] weights = new double[DRAWS];
    for (int n = 0; n < DRAWS; n++) {
      double[] point = spread.offset();
      for (int i = 0; i < spread.columns().length; i++) {
        double p = i == 0 ? (n + 0.5) / DRAWS : (n + 0.5) * Math.sqrt(4 * i + 2 + Math.E) % 1;
        point = Matrices.plus(point, spread.columns()[i], spread.sources().get(i).quantile(p));
      }
      values[n] = Arrays.copyOf(point, distribution.dimension());
      weights[n] = weight.value(point);
    }
    return new DiscreteDistribution(values, weights);
  }

  /** Returns the number of components; 0 for classes. */
  int size() {
    return values.isEmpty() ? 0 : values.get(0).length;
  }
}
