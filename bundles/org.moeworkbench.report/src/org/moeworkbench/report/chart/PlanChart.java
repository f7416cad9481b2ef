package org.moeworkbench.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.simulation.Sonar;
import org.moeworkbench.simulation.TestBed;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;

/** The plan view of a scenario's first run, as in the paper's Figure 3. */
final class PlanChart {
  private static final int MOST_POINTS = 2500;
  private static final int MOST_NAMED = 8;
  private static final double METRES_IN_A_DEGREE = 111_195;

  private final TrackDetail detail;
  private final Recording truth;
  private final double scale;

  private PlanChart(TrackDetail detail) {
    this.detail = detail;
    truth = detail.truth();
    double extent =
        IntStream.range(0, truth.size())
            .mapToDouble(row -> Math.max(Math.abs(east(truth, row)), Math.abs(north(truth, row))))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    scale = extent > 5000 && detail.averaging().source().lengthUnit().equals(Unit.METRE) ? 1e-3 : 1;
  }

  /** Returns the chart, if positions are scored. */
  static Optional<Chart> of(TrackDetail detail) {
    boolean simulated = detail.averaging().source() instanceof TrackSource.Simulation;
    if (!simulated
        && detail.averaging().source().needs().measurands().stream()
            .noneMatch(Measurand::isPosition)) {
      return Optional.empty();
    }
    return Optional.of(
        new Chart(
            "Plan view",
            simulated
                ? "The targets start at their names. Plots are the first run's."
                : "The truth, and each system's reports in the first run.",
            palette -> new PlanChart(detail).draw(palette)));
  }

  private JFreeChart draw(Palette palette) {
    String unit = scale == 1 ? detail.averaging().source().lengthUnit().symbol() : "km";
    String from = truth.nature().geodetic() ? " of the start" : "";
    XyChartBuilder builder =
        new XyChartBuilder(
            palette, "east" + from + " [" + unit + "]", "north" + from + " [" + unit + "]");
    if (detail.averaging().source() instanceof TrackSource.Simulation simulation) {
      drawTestBed(builder, simulation.setup(), truth, scale);
      List<org.moeworkbench.simulation.TriangulatedPlot> plots =
          detail.first().picture().orElseThrow().plots();
      int[] rows = thinned(0, plots.size(), MOST_POINTS);
      return builder
          .equalScale()
          .dots(
              "plots",
              pick(rows, row -> plots.get(row).x() * scale),
              pick(rows, row -> plots.get(row).y() * scale),
              1,
              1.3)
          .chart();
    }
    int targets = Math.min(200, truth.ids().size());
    for (int target = 0; target < targets; target++) {
      int[] rows =
          Arrays.stream(
                  thinned(
                      truth.start(target),
                      truth.start(target + 1),
                      Math.max(20, MOST_POINTS / targets)))
              .map(at -> truth.byTrack()[at])
              .toArray();
      builder.line(
          target == 0 ? "truth" : "",
          pick(rows, row -> east(truth, row) * scale),
          pick(rows, row -> north(truth, row) * scale),
          -1,
          0);
    }
    builder.equalScale();
    detail
        .first()
        .samplesBySystem()
        .forEach(
            (system, systemSamples) -> {
              Recording estimate = systemSamples.trial().estimate();
              int[] rows =
                  Arrays.stream(thinned(0, estimate.size(), MOST_POINTS))
                      .map(at -> estimate.byTrack()[at])
                      .toArray();
              builder.dots(
                  detail.averaging().context().plan().systems().get(system).label(),
                  pick(rows, row -> east(estimate, row) * scale),
                  pick(rows, row -> north(estimate, row) * scale),
                  system,
                  1.1);
            });
    return builder.chart();
  }

  /** Returns the plan view of a test-bed that has not been run. */
  static Chart of(TestBed.Setup setup) {
    return new Chart(
        "Plan view",
        "The targets start at their names.",
        palette -> {
          XyChartBuilder builder = new XyChartBuilder(palette, "east [km]", "north [km]");
          drawTestBed(builder, setup, new TestBed(setup).truth(), 1e-3);
          return builder.equalScale().chart();
        });
  }

  private static void drawTestBed(
      XyChartBuilder builder, TestBed.Setup setup, Recording truth, double scale) {
    double[] xs = truth.rows().column(Recording.X);
    double[] ys = truth.rows().column(Recording.Y);
    for (int target = 0; target < Math.min(200, truth.ids().size()); target++) {
      int[] rows =
          Arrays.stream(thinned(truth.start(target), truth.start(target + 1), 500))
              .map(at -> truth.byTrack()[at])
              .toArray();
      builder.line(
          target == 0 ? "truth" : "",
          pick(rows, row -> xs[row] * scale),
          pick(rows, row -> ys[row] * scale),
          0,
          0);
      if (target < MOST_NAMED) {
        builder.note(
            truth.ids().get(target)
                + " ("
                + TestBed.CLASSES.get(setup.targets().get(target).allegiance())
                + ")",
            xs[rows[0]] * scale,
            ys[rows[0]] * scale);
      }
    }
    List<Sonar> sensors = setup.sensors();
    builder.dots(
        "sensors",
        sensors.stream().mapToDouble(sensor -> sensor.x() * scale).toArray(),
        sensors.stream().mapToDouble(sensor -> sensor.y() * scale).toArray(),
        -1,
        4);
    sensors.stream()
        .limit(MOST_NAMED)
        .forEach(
            sensor -> builder.note("  " + sensor.id(), sensor.x() * scale, sensor.y() * scale));
  }

  private double east(Recording recording, int row) {
    double x = recording.rows().column(Recording.X)[row];
    return truth.nature().geodetic()
        ? Math.IEEEremainder(x - truth.rows().column(Recording.X)[0], 360)
            * METRES_IN_A_DEGREE
            * Math.cos(Math.toRadians(truth.rows().column(Recording.Y)[0]))
        : x;
  }

  private double north(Recording recording, int row) {
    double y = recording.rows().column(Recording.Y)[row];
    return truth.nature().geodetic()
        ? (y - truth.rows().column(Recording.Y)[0]) * METRES_IN_A_DEGREE
        : y;
  }

  private static int[] thinned(int from, int to, int most) {
    return IntStream.iterate(from, i -> i < to, i -> i + 1 + (to - from) / most).toArray();
  }

  private static double[] pick(int[] rows, IntToDoubleFunction value) {
    return Arrays.stream(rows).mapToDouble(value).toArray();
  }
}
