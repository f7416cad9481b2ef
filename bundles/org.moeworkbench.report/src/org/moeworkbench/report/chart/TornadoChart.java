package org.moeworkbench.report.chart;

import java.awt.BasicStroke;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.data.category.DefaultCategoryDataset;

/**
 * Level bars that run either way from one line, two to a row: a tornado chart.
 *
 * @param base where the bars start
 * @param first the name of each row's first bar
 */
public record TornadoChart(String label, double base, String first, String second, List<Bar> bars) {
  /** As many rows as a chart of the usual height can label. */
  public static final int MOST_BARS = 12;

  /** A row, and where its two bars end; NaN for no bar. */
  public record Bar(String name, double first, double second) {
    /** Returns how much of the axis its bars cover. */
    public double length(double base) {
      DoubleSummaryStatistics ends =
          DoubleStream.of(base, first, second).filter(Double::isFinite).summaryStatistics();
      return ends.getMax() - ends.getMin();
    }
  }

  /** Returns the chart. */
  public JFreeChart draw(Palette palette) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    DoubleSummaryStatistics ends = DoubleStream.of(base).summaryStatistics();
    Iterator<String> names = BarPlots.distinct(bars.stream().map(Bar::name).toList()).iterator();
    for (Bar bar : bars) {
      String name = names.next();
      for (Map.Entry<String, Double> end :
          List.of(Map.entry(first, bar.first), Map.entry(second, bar.second))) {
        boolean present = Double.isFinite(end.getValue());
        data.addValue(present ? end.getValue() : null, end.getKey(), name);
        ends.accept(present ? end.getValue() : base);
      }
    }
    BarRenderer renderer = new BarRenderer();
    renderer.setBase(base);
    CategoryPlot plot = BarPlots.plot(data, renderer, label, palette, row -> row);
    double room = Math.max(0.05 * (ends.getMax() - ends.getMin()), 1e-4);
    plot.getRangeAxis().setRange(ends.getMin() - room, ends.getMax() + room);
    plot.addRangeMarker(new ValueMarker(base, palette.faint(0.8), new BasicStroke(1)));
    return XyChartBuilder.frame(plot, palette);
  }
}
