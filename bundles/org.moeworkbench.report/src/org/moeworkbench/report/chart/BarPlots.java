package org.moeworkbench.report.chart;

import java.awt.BasicStroke;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.category.CategoryDataset;

/** Builds a chart of level bars in the product's style. */
final class BarPlots {
  private BarPlots() {}

  /** Numbers the names that repeat, since rows of one name would be drawn as one. */
  static List<String> distinct(List<String> names) {
    Map<String, Integer> seen = new HashMap<>();
    return names.stream()
        .map(
            name ->
                seen.merge(name, 1, Integer::sum) == 1 ? name : name + " (" + seen.get(name) + ")")
        .toList();
  }

  /** Returns bars for the data's columns, with a bar of each row's colour in each. */
  static CategoryPlot plot(
      CategoryDataset data,
      BarRenderer renderer,
      String label,
      Palette palette,
      IntUnaryOperator colourOfRow) {
    CategoryAxis categories = new CategoryAxis();
    XyChartBuilder.style(categories, palette);
    categories.setMaximumCategoryLabelWidthRatio(0.45f);
    categories.setLowerMargin(0.02);
    categories.setUpperMargin(0.02);
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0.02);
    for (int row = 0; row < data.getRowCount(); row++) {
      renderer.setSeriesPaint(row, palette.series(colourOfRow.applyAsInt(row)));
    }
    CategoryPlot plot =
        new CategoryPlot(data, categories, XyChartBuilder.axis(palette, label), renderer);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(palette.faint(0.1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }
}
