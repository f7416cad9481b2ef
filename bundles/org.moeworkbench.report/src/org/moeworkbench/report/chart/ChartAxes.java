package org.moeworkbench.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.moeworkbench.math.text.Names;

/**
 * Where a drawn chart's values lie, in logical pixels.
 *
 * @param across the values from the left edge to the right
 * @param up those from the bottom to the top; unused if the chart has rows
 * @param rows the height of each row of a chart of level bars, by its name
 */
public record ChartAxes(
    Span horizontal, Span across, Span vertical, Span up, Map<String, Double> rows) {
  /** A stretch of an axis, in pixels or in values. */
  public record Span(double from, double to) {
    static Span of(ValueAxis axis) {
      return new Span(axis.getLowerBound(), axis.getUpperBound());
    }

    /** Returns the place in another span that matches one in this. */
    public double onto(Span other, double place) {
      return other.from + (place - from) / (to - from) * (other.to - other.from);
    }
  }

  static ChartAxes of(Plot plot, Rectangle2D area) {
    Span horizontal = new Span(area.getMinX(), area.getMaxX());
    Span vertical = new Span(area.getMaxY(), area.getMinY());
    if (plot instanceof XYPlot lines) {
      return new ChartAxes(
          horizontal,
          Span.of(lines.getDomainAxis()),
          vertical,
          Span.of(lines.getRangeAxis()),
          Map.of());
    }
    CategoryPlot bars = (CategoryPlot) plot;
    List<?> names = bars.getCategories();
    Map<String, Double> rows = new HashMap<>();
    IntStream.range(0, names.size())
        .forEach(
            row ->
                rows.put(
                    Names.fold(String.valueOf(names.get(row))),
                    bars.getDomainAxis()
                        .getCategoryMiddle(row, names.size(), area, bars.getDomainAxisEdge())));
    return new ChartAxes(horizontal, Span.of(bars.getRangeAxis()), vertical, vertical, rows);
  }
}
