package org.moeworkbench.report.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.moeworkbench.engine.plan.Stated;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Glimpse;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.ClassLaw;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Observed;
import org.moeworkbench.math.law.Points;
import org.moeworkbench.math.law.Spread;
import org.moeworkbench.math.law.Weighted;
import org.moeworkbench.tracks.Measurand;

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
  public static List<Observations> of(Findings findings, int scenario, VariablePlan variable) {
    List<Observations> all = new ArrayList<>();
    TrackDetail detail = findings.details().get(scenario);
    for (int system = 0; system < findings.plan().systems().size(); system++) {
      String name = findings.plan().systems().get(system).label();
      Stated stated =
          findings.plan().scenarios().get(scenario).stated().get(system).get(variable.index());
      Glimpse glimpse = detail == null ? null : detail.glimpses().get(system);
      if (stated != null && stated.observation() instanceof ClassLaw law) {
        Map<String, Double> shares = new LinkedHashMap<>();
        law.names().forEach(each -> shares.put(each, law.chance(each)));
        all.add(
            new Observations(
                system,
                name,
                List.of(),
                new double[0],
                List.of(),
                Map.of(Objects.requireNonNullElse(law.truth(), ""), shares)));
      } else if (stated != null && stated.observation() instanceof Observed observed) {
        Points points = points(observed.law());
        all.add(
            new Observations(
                system,
                name,
                List.of(points.values()),
                points.chances(),
                observed.axes(),
                Map.of()));
      } else if (glimpse != null
          && !(glimpse.values(variable).isEmpty() && glimpse.classes(variable).isEmpty())) {
        List<double[]> values = glimpse.values(variable);
        int size = values.isEmpty() ? 1 : values.get(0).length;
        all.add(
            new Observations(
                system,
                name,
                values,
                values.stream().mapToDouble(value -> 1).toArray(),
                Measurand.axes(size),
                glimpse.classes(variable)));
      }
    }
    return all;
  }

  /** Stands for a continuous law by evenly spread points. */
  private static Points points(Law law) {
    if (law instanceof Points points) {
      return points;
    }
    Spread spread = law instanceof Weighted weighted ? weighted.base() : (Spread) law;
    Surface weight =
        law instanceof Weighted weighted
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
      values[n] = Arrays.copyOf(point, law.dimension());
      weights[n] = weight.value(point);
    }
    return new Points(values, weights);
  }

  /** Returns the number of components; 0 for classes. */
  int size() {
    return values.isEmpty() ? 0 : values.get(0).length;
  }
}
