package org.moeworkbench.report.chart;

import java.awt.Color;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.math.text.Numbers;

/** Draws each system's chance of each rank. */
public final class RankChart {
  private static final double LEAST_LABELLED = 0.07;

  private RankChart() {}

  /**
   * Returns a bar for each system, parted by its chances of the first rank, the second and so on.
   * The better the rank, the stronger the colour.
   */
  public static JFreeChart draw(Palette palette, List<String> systems, List<List<Double>> chances) {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    int ranks = chances.get(0).size();
    List<String> rows = BarPlots.distinct(systems);
    for (int rank = 0; rank < ranks; rank++) {
      for (int i = 0; i < rows.size(); i++) {
        data.addValue(100 * chances.get(i).get(rank), Numbers.ordinal(rank + 1), rows.get(i));
      }
    }
    StackedBarRenderer renderer = new StackedBarRenderer();
    CategoryPlot plot = BarPlots.plot(data, renderer, "chance [%]", palette, row -> 0);
    for (int rank = 0; rank < ranks; rank++) {
      double strength = 1 - 0.88 * Math.pow(rank / Math.max(1.0, ranks - 1), 0.6);
      renderer.setSeriesPaint(
          rank,
          new Color(
              MoeColours.blend(
                  palette.background(), palette.series(0).getRGB() & 0xFFFFFF, strength)));
      renderer.setSeriesItemLabelPaint(rank, palette.faint(strength > 0.7 ? 0 : 1));
    }
    renderer.setDrawBarOutline(true);
    renderer.setDefaultOutlinePaint(palette.faint(0));
    renderer.setMaximumBarWidth(0.22);
    renderer.setDefaultItemLabelFont(XyChartBuilder.FONT);
    renderer.setDefaultItemLabelsVisible(true);
    renderer.setDefaultItemLabelGenerator(new ShareLabels());
    plot.getRangeAxis().setRange(0, 101);
    return XyChartBuilder.frame(plot, palette);
  }

  @NonNullByDefault({})
  private static final class ShareLabels extends StandardCategoryItemLabelGenerator {
    @Override
    public String generateLabel(CategoryDataset data, int row, int column) {
      double share = data.getValue(row, column).doubleValue() / 100;
      return share < LEAST_LABELLED ? null : Numbers.percent(share);
    }
  }
}
