package org.moeworkbench.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.moeworkbench.engine.results.PlanView;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.unit.Unit;

/** The plan view of a scenario's first run, as in the paper's Figure 3. */
final class PlanChart {
  private static final int MOST_NAMED = 8;

  /** A plan that reaches further, in metres, is drawn in kilometres. */
  private static final double FAR = 5000;

  private final PlanView plan;
  private final double scale;

  private PlanChart(PlanView plan) {
    this.plan = plan;
    double extent =
        plan.truth().stream()
            .flatMapToDouble(
                path ->
                    DoubleStream.concat(Arrays.stream(path.easts()), Arrays.stream(path.norths())))
            .map(Math::abs)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    scale = extent > FAR && plan.unit().equals(Unit.METRE) ? 1e-3 : 1;
  }

  static Chart of(PlanView plan) {
    String caption =
        plan.sensors().isEmpty()
            ? "The truth, and each system's reports in the first run."
            : "The targets start at their names."
                + (plan.plots().isEmpty() ? "" : " Plots are the first run's.");
    return new Chart("Plan view", caption, new PlanChart(plan)::draw);
  }

  private JFreeChart draw(Palette palette) {
    String unit =
        (plan.isFromStart() ? " of the start" : "")
            + " ["
            + (scale == 1 ? plan.unit().symbol() : "km")
            + "]";
    XyChartBuilder builder = new XyChartBuilder(palette, "east" + unit, "north" + unit);
    int colour = plan.reports().isEmpty() ? 0 : -1;
    for (PlanView.Points path : plan.truth()) {
      builder.line(
          path == plan.truth().get(0) ? "truth" : "",
          scaled(path.easts()),
          scaled(path.norths()),
          colour,
          0);
    }
    if (!plan.sensors().isEmpty()) {
      builder.dots(
          "sensors",
          scaled(plan.sensors().stream().mapToDouble(sensor -> sensor.easts()[0]).toArray()),
          scaled(plan.sensors().stream().mapToDouble(sensor -> sensor.norths()[0]).toArray()),
          -1,
          4);
    }
    label(builder, plan.truth(), "");
    label(builder, plan.sensors(), "  ");
    // Wild plots and reports must not set the scale.
    builder.equalScale();
    plan.plots()
        .forEach(
            plots ->
                builder.dots(plots.name(), scaled(plots.easts()), scaled(plots.norths()), 1, 1.3));
    plan.reports()
        .forEach(
            (system, reports) ->
                builder.dots(
                    system.label(),
                    scaled(reports.easts()),
                    scaled(reports.norths()),
                    system.index(),
                    1.1));
    return builder.chart();
  }

  private void label(XyChartBuilder builder, List<PlanView.Points> named, String indent) {
    named.stream()
        .filter(points -> !points.name().isEmpty())
        .limit(MOST_NAMED)
        .forEach(
            points ->
                builder.note(
                    indent + points.name(), points.easts()[0] * scale, points.norths()[0] * scale));
  }

  private double[] scaled(double[] places) {
    return Matrices.scaled(places, scale);
  }
}
