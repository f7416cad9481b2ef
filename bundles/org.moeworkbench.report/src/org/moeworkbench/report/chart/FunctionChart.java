package org.moeworkbench.report.chart;

import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.category.DefaultCategoryDataset;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.unit.Unit;

/**
 * Users' functions for one requirement, drawn over what the systems showed.
 *
 * @param functions by the user's name; the first is drawn solid
 */
public record FunctionChart(
    String variable,
    Unit unit,
    boolean vector,
    Map<String, UserFunction> functions,
    List<Observations> observations) {
  private static final int BINS = 40;
  private static final int POINTS = 400;
  private static final int MOST_USERS = 6;
  private static final int MOST_CLASS_ROWS = 16;
  private static final double HEIGHT = 0.8;

  /** Returns the chart under a title. */
  public Chart chart(String title, String caption) {
    boolean classes = functions.values().stream().anyMatch(ClassFunction.class::isInstance);
    return new Chart(title, caption, classes ? this::classes : this::curves);
  }

  private @Nullable VectorFunction region() {
    return functions.values().stream()
                .filter(VectorFunction.class::isInstance)
                .findFirst()
                .orElse(null)
            instanceof VectorFunction found
        ? found
        : null;
  }

  /** Returns the component along which a function of a vector is drawn; empty if it has no name. */
  public String axis() {
    VectorFunction region = region();
    return region == null || region.axes().isEmpty()
        ? ""
        : region.axes().stream()
            .filter(name -> observations.stream().allMatch(each -> each.axes().contains(name)))
            .findFirst()
            .orElse(region.axes().get(0));
  }

  private Stream<Map.Entry<String, UserFunction>> shown() {
    return functions.entrySet().stream().limit(MOST_USERS);
  }

  /**
   * A function of components is drawn along its first axis; any other along the value, or a
   * vector's length.
   */
  private JFreeChart curves(Palette palette) {
    VectorFunction region = region();
    String axis = axis();
    boolean length =
        region == null && (observations.isEmpty() ? vector : observations.get(0).size() > 1);
    List<double[]> values =
        observations.stream()
            .map(
                each ->
                    each.values().stream()
                        .mapToDouble(
                            value ->
                                length
                                    ? Math.sqrt(Matrices.dot(value, value))
                                    : value[Math.max(0, each.axes().indexOf(axis))])
                        .toArray())
            .toList();
    List<ScalarFunction> curves =
        shown()
            .map(
                entry ->
                    entry.getValue() instanceof VectorFunction own
                        ? own.section(axis)
                        : (ScalarFunction) entry.getValue())
            .toList();
    double[] range = range(curves, values, length);
    String label =
        region != null ? variable + ", " + (axis.isEmpty() ? "first component" : axis) : variable;
    XyChartBuilder builder =
        new XyChartBuilder(palette, XyChartBuilder.withUnit(label, unit), "acceptance")
            .unitRange()
            .across(range[0], range[1]);
    List<double[]> histograms =
        IntStream.range(0, values.size())
            .mapToObj(i -> histogram(values.get(i), observations.get(i).weights(), range))
            .toList();
    double tallest = histograms.stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    for (int i = 0; i < values.size(); i++) {
      Observations each = observations.get(i);
      double[] own = values.get(i);
      if (histograms.get(i).length == 0) {
        builder
            .line(each.name(), new double[] {own[0], own[0]}, new double[] {0, 1}, each.system(), 0)
            .dots(
                "",
                new double[] {own[0]},
                new double[] {curves.isEmpty() ? 0 : curves.get(0).value(own[0])},
                each.system(),
                3.5);
      } else {
        builder.steps(
            each.name(),
            spaced(range, BINS),
            Matrices.scaled(histograms.get(i), HEIGHT / tallest),
            each.system());
      }
    }
    List<String> names = shown().map(Map.Entry::getKey).toList();
    for (int i = 0; i < curves.size(); i++) {
      double[] xs =
          DoubleStream.concat(
                  Arrays.stream(spaced(range, POINTS)),
                  curves.get(i).features().stream()
                      .flatMapToDouble(
                          at ->
                              DoubleStream.of(
                                  Math.nextDown(at.at()), at.at(), Math.nextUp(at.at()))))
              .filter(x -> x >= range[0] && x <= range[1])
              .sorted()
              .toArray();
      builder.line(names.get(i), xs, Arrays.stream(xs).map(curves.get(i)::value).toArray(), -1, i);
    }
    return builder.chart();
  }

  /** Takes in the functions' features and the bulk of the values, but not far tails. */
  private static double[] range(
      List<ScalarFunction> curves, List<double[]> values, boolean length) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    curves.stream()
        .flatMap(curve -> curve.features().stream())
        .forEach(
            feature -> {
              span.accept(feature.at() - 3 * feature.width());
              span.accept(feature.at() + 3 * feature.width());
            });
    boolean signed = false;
    for (double[] own : values) {
      double[] sorted = Arrays.stream(own).sorted().toArray();
      span.accept(sorted[sorted.length / 25]);
      span.accept(sorted[sorted.length - 1 - sorted.length / 25]);
      signed |= sorted[0] < 0;
    }
    double margin =
        span.getMax() > span.getMin()
            ? 0.08 * (span.getMax() - span.getMin())
            : Math.max(1, Math.abs(span.getMax()) / 2);
    double low = span.getMin() - margin;
    return span.getCount() == 0
        ? new double[] {0, 1}
        : new double[] {
          length ? 0 : signed || values.isEmpty() ? low : Math.max(0, low),
          Math.max(margin, span.getMax() + margin)
        };
  }

  private static double[] spaced(double[] range, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> range[0] + (range[1] - range[0]) * i / steps)
        .toArray();
  }

  /** Returns each bin's share; nothing for a certain value. */
  private static double[] histogram(double[] values, double[] weights, double[] range) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return new double[0];
    }
    double total = Arrays.stream(weights).sum();
    double[] shares = new double[BINS + 1];
    for (int i = 0; i < values.length; i++) {
      double bin = (values[i] - range[0]) / (range[1] - range[0]) * BINS;
      if (bin >= 0 && bin < BINS) {
        shares[(int) bin] += weights[i] / total;
      }
    }
    return shares;
  }

  private JFreeChart classes(Palette palette) {
    Set<List<String>> cases = new LinkedHashSet<>();
    observations.forEach(
        each ->
            each.classes()
                .forEach(
                    (truth, shares) ->
                        shares.keySet().forEach(reported -> cases.add(List.of(truth, reported)))));
    for (UserFunction function : cases.isEmpty() ? functions.values() : List.<UserFunction>of()) {
      (function instanceof ClassFunction.ByTruth byTruth ? byTruth.cases().keySet() : Set.of(""))
          .forEach(
              truth ->
                  ((ClassFunction) function)
                      .names()
                      .forEach(reported -> cases.add(List.of(truth, reported))));
    }
    DefaultCategoryDataset bars = new DefaultCategoryDataset();
    DefaultCategoryDataset marks = new DefaultCategoryDataset();
    cases.stream()
        .limit(MOST_CLASS_ROWS)
        .forEach(
            pair -> {
              String row =
                  XyChartBuilder.label(
                      pair.get(0).isEmpty() ? pair.get(1) : pair.get(0) + " as " + pair.get(1));
              for (Observations each : observations) {
                Map<String, Double> shares = each.classes().getOrDefault(pair.get(0), Map.of());
                bars.addValue(
                    shares.getOrDefault(pair.get(1), 0.0)
                        / Math.max(
                            1e-300,
                            shares.values().stream().mapToDouble(Double::doubleValue).sum()),
                    XyChartBuilder.label(each.name()),
                    row);
              }
              shown()
                  .forEach(
                      entry ->
                          marks.addValue(
                              acceptance((ClassFunction) entry.getValue(), pair),
                              XyChartBuilder.label(entry.getKey()),
                              row));
            });
    CategoryPlot plot =
        BarPlots.plot(
            bars,
            new BarRenderer(),
            "share reported (bars), acceptance (marks)",
            palette,
            row -> observations.get(row).system());
    LineAndShapeRenderer shapes = new LineAndShapeRenderer(false, true);
    IntStream.range(0, marks.getRowCount())
        .forEach(
            row -> {
              shapes.setSeriesPaint(row, palette.series(-1));
              shapes.setSeriesShapesFilled(row, row % 2 == 1);
              shapes.setSeriesShape(
                  row,
                  row % 2 == 1
                      ? ShapeUtils.createDiamond(3.5f + row / 2)
                      : new Ellipse2D.Double(-5 - row, -5 - row, 10 + 2 * row, 10 + 2 * row));
            });
    plot.setDataset(1, marks);
    plot.setRenderer(1, shapes);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.getRangeAxis().setRange(-0.02, 1.04);
    return XyChartBuilder.frame(plot, palette);
  }

  /** While a function is being typed it may not yet know every true class. */
  private static @Nullable Double acceptance(ClassFunction function, List<String> truthAndReport) {
    try {
      return function.value(
          truthAndReport.get(1), truthAndReport.get(0).isEmpty() ? null : truthAndReport.get(0));
    } catch (InputException e) {
      return null;
    }
  }
}
