package org.moeworkbench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Paint;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.moeworkbench.engine.results.MoeColours;

/**
 * MOEs on a grid, as coloured cells.
 *
 * @param moes with the upward value changing fastest
 * @param marked whether the cell at an index of those gets a dot
 */
public record HeatMap(
    String acrossLabel,
    double[] across,
    String upLabel,
    double[] up,
    double[] moes,
    IntPredicate marked) {
  /** Returns the chart, with its colours spread between two MOEs. */
  public JFreeChart draw(Palette palette, double lowest, double highest) {
    boolean varies = highest - lowest > 1e-6;
    PaintScale scale = new Scale(varies ? lowest : 0, varies ? highest : 1);
    XyChartBuilder builder = new XyChartBuilder(palette, acrossLabel, upLabel);
    JFreeChart chart = builder.chart();
    XYPlot plot = chart.getXYPlot();
    XYLineAndShapeRenderer cells = new XYLineAndShapeRenderer(false, false);
    // Whole numbers may be unevenly spaced, so each cell has its own edges.
    for (int i = 0; i < moes.length; i++) {
      int x = i / up.length;
      int y = i % up.length;
      Paint paint = scale.getPaint(moes[i]);
      cells.addAnnotation(
          new XYBoxAnnotation(
              edge(across, x),
              edge(up, y),
              edge(across, x + 1),
              edge(up, y + 1),
              new BasicStroke(1),
              paint,
              paint),
          Layer.BACKGROUND);
    }
    DefaultXYDataset dots = new DefaultXYDataset();
    int[] chosen = IntStream.range(0, moes.length).filter(marked).toArray();
    dots.addSeries(
        "",
        new double[][] {
          Arrays.stream(chosen).mapToDouble(i -> across[i / up.length]).toArray(),
          Arrays.stream(chosen).mapToDouble(i -> up[i % up.length]).toArray()
        });
    double radius = Math.max(across.length, up.length) > 30 ? 0.8 : 1.8;
    cells.setSeriesShapesVisible(0, true);
    cells.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    cells.setSeriesPaint(0, new Color(Palette.LIGHT.ink()));
    builder.layer(dots, cells);
    plot.getDomainAxis().setRange(edge(across, 0), edge(across, across.length));
    plot.getRangeAxis().setRange(edge(up, 0), edge(up, up.length));
    NumberAxis axis = XyChartBuilder.axis(palette, "MOE");
    axis.setRange(scale.getLowerBound(), scale.getUpperBound());
    PaintScaleLegend legend = new PaintScaleLegend(scale, axis);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(10, 6, 44, 4);
    legend.setBackgroundPaint(palette.faint(0));
    chart.removeLegend();
    chart.addSubtitle(legend);
    return chart;
  }

  /** Returns the lower edge of a value's cell; past the last value, the upper edge of that. */
  private static double edge(double[] values, int index) {
    int above = Math.max(1, Math.min(values.length - 1, index));
    return (values[above - 1] + values[above]) / 2
        + (index - above) * (values[above] - values[above - 1]);
  }

  @NonNullByDefault({})
  private record Scale(double low, double high) implements PaintScale {
    @Override
    public double getLowerBound() {
      return low;
    }

    @Override
    public double getUpperBound() {
      return high;
    }

    @Override
    public Paint getPaint(double moe) {
      return new Color(MoeColours.fill((moe - low) / (high - low)));
    }
  }
}
