package org.moeworkbench.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/** Builds an x-y chart in the product's style, one series at a time. */
public final class XyChartBuilder {
  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final float[][] DASHES = {{1, 0}, {7, 4}, {2, 3}, {9, 3, 2, 3}, {13, 5}, {4, 2}};
  private static final int LONGEST_LABEL = 48;

  private final Palette palette;
  private final ScaledPlot plot = new ScaledPlot();
  private final NumberAxis across;
  private final NumberAxis up;
  private int layers;

  /** Starts a chart with its axes' labels. */
  public XyChartBuilder(Palette palette, String acrossLabel, String upLabel) {
    this.palette = palette;
    across = axis(palette, acrossLabel);
    up = axis(palette, upLabel);
    across.setLowerMargin(0.01);
    across.setUpperMargin(0.03);
    plot.setDomainAxis(across);
    plot.setRangeAxis(up);
    plot.setDomainGridlinePaint(palette.faint(0.1));
    plot.setRangeGridlinePaint(palette.faint(0.1));
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
  }

  static NumberAxis axis(Palette palette, String label) {
    NumberAxis axis = new NumberAxis(label(label));
    axis.setAutoRangeIncludesZero(false);
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    style(axis, palette);
    return axis;
  }

  static void style(Axis axis, Palette palette) {
    axis.setLabelFont(FONT);
    axis.setTickLabelFont(FONT);
    axis.setLabelPaint(palette.faint(1));
    axis.setTickLabelPaint(palette.faint(0.8));
    axis.setAxisLinePaint(palette.faint(0.4));
    axis.setTickMarkPaint(palette.faint(0.4));
  }

  static String label(String text) {
    return Names.printable(Names.cut(text, LONGEST_LABEL));
  }

  /** Returns a quantity's name with its unit in brackets. */
  public static String withUnit(String name, Unit unit) {
    return Names.cut(name, LONGEST_LABEL - 12)
        + (unit.symbol().isEmpty() ? "" : " [" + unit.symbol() + "]");
  }

  /** Makes the vertical axis run from 0 to 1. */
  public XyChartBuilder unitRange() {
    up.setRange(0, 1.04);
    return this;
  }

  /** Sets the vertical axis. */
  public XyChartBuilder up(double low, double high) {
    up.setRange(low, high);
    return this;
  }

  /** Sets the horizontal axis. */
  public XyChartBuilder across(double low, double high) {
    if (high > low) {
      across.setRange(low, high);
    }
    return this;
  }

  /**
   * Adds a line, broken where y is NaN. A point between two gaps is marked. An empty name stays out
   * of the legend.
   */
  public XyChartBuilder line(String name, double[] xs, double[] ys, int colour, int dash) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
    renderer.setSeriesStroke(
        0,
        new BasicStroke(
            xs.length > 600 ? 1 : 1.7f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dash % DASHES.length == 0 ? null : DASHES[dash % DASHES.length],
            0));
    add(name, xs, ys, renderer, palette.series(colour));
    double[] lone =
        IntStream.range(0, ys.length)
            .mapToDouble(
                i ->
                    (i == 0 || Double.isNaN(ys[i - 1]))
                            && (i + 1 == ys.length || Double.isNaN(ys[i + 1]))
                        ? ys[i]
                        : Double.NaN)
            .toArray();
    return dots("", xs, lone, colour, xs.length > 600 ? 1 : 1.8);
  }

  /** Adds points of some radius, with a shape for each colour. */
  public XyChartBuilder dots(String name, double[] xs, double[] ys, int colour, double radius) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
    renderer.setSeriesShape(
        0,
        colour < 0
            ? ShapeUtils.createUpTriangle((float) radius)
            : colour % 3 == 0
                ? new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius)
                : colour % 3 == 1
                    ? ShapeUtils.createDiamond((float) (1.3 * radius))
                    : new Rectangle2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    return add(name, xs, ys, renderer, palette.series(colour));
  }

  /** Adds a histogram whose bins start at the xs. */
  XyChartBuilder steps(String name, double[] xs, double[] ys, int colour) {
    // JFreeChart's step renderers draw each bin by itself, which makes an SVG slow and large.
    double[] cornerXs = new double[2 * xs.length - 1];
    double[] cornerYs = new double[cornerXs.length];
    Arrays.setAll(cornerXs, corner -> xs[(corner + 1) / 2]);
    Arrays.setAll(cornerYs, corner -> ys[corner / 2]);
    Color solid = palette.series(colour);
    add(
        "",
        cornerXs,
        cornerYs,
        new XYAreaRenderer(),
        new Color(solid.getRed(), solid.getGreen(), solid.getBlue(), 45));
    XYLineAndShapeRenderer outline = new XYLineAndShapeRenderer(true, false);
    outline.setDrawSeriesLineAsPath(true);
    outline.setSeriesStroke(0, new BasicStroke(1.2f));
    return add(name, cornerXs, cornerYs, outline, solid);
  }

  /** Adds a shaded band. */
  public XyChartBuilder band(String name, double[] xs, double[] lows, double[] highs, int colour) {
    XYIntervalSeries series = new XYIntervalSeries(label(name));
    IntStream.range(0, xs.length)
        .filter(i -> Double.isFinite(lows[i] + highs[i]))
        .forEach(i -> series.add(xs[i], xs[i], xs[i], (lows[i] + highs[i]) / 2, lows[i], highs[i]));
    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
    data.addSeries(series);
    DeviationRenderer renderer = new DeviationRenderer(false, false);
    renderer.setSeriesFillPaint(0, palette.series(colour));
    renderer.setAlpha(0.18f);
    renderer.setSeriesVisibleInLegend(0, false);
    return layer(data, renderer);
  }

  /** Adds a level line with a label. */
  public XyChartBuilder level(String name, double y) {
    plot.addRangeMarker(marker(name, y, RectangleAnchor.TOP_LEFT, TextAnchor.BOTTOM_LEFT));
    return this;
  }

  /** Adds an upright line with a label. */
  public XyChartBuilder upright(String name, double x) {
    plot.addDomainMarker(marker(name, x, RectangleAnchor.BOTTOM_RIGHT, TextAnchor.BOTTOM_LEFT));
    return this;
  }

  private ValueMarker marker(
      String name, double value, RectangleAnchor anchor, TextAnchor textAnchor) {
    ValueMarker marker = new ValueMarker(value, palette.faint(0.7), new BasicStroke(1));
    marker.setLabel(label(name));
    marker.setLabelFont(FONT);
    marker.setLabelPaint(palette.faint(1));
    marker.setLabelBackgroundColor(new Color(0, true));
    marker.setLabelAnchor(anchor);
    marker.setLabelTextAnchor(textAnchor);
    return marker;
  }

  /** Writes a name just above a point. */
  public XyChartBuilder note(String text, double x, double y) {
    XYTextAnnotation note = new XYTextAnnotation(label(text), x, y);
    note.setFont(FONT);
    note.setPaint(palette.faint(1));
    note.setBackgroundPaint(new Color(0xC0 << 24 | palette.background(), true));
    note.setTextAnchor(TextAnchor.BOTTOM_LEFT);
    plot.addAnnotation(note, false);
    return this;
  }

  /** Fixes both axes round the points that are in the chart, and asks for one scale on both. */
  XyChartBuilder equalScale() {
    up.setRange(up.getRange());
    across.setRange(across.getRange());
    plot.hasEqualScales = true;
    return this;
  }

  /** Widens the axes of a plot that asks for one scale, to suit the size at which it is drawn. */
  static void keepScalesEqual(Plot drawn, int width, int height) {
    if (drawn instanceof ScaledPlot map && map.hasEqualScales) {
      ValueAxis east = map.getDomainAxis();
      ValueAxis north = map.getRangeAxis();
      double shape = Math.max(10, width - 75.0) / Math.max(10, height - 80.0);
      double span =
          1.12 * Math.max(east.getRange().getLength() / shape, north.getRange().getLength());
      east.setRangeAboutValue(east.getRange().getCentralValue(), span * shape);
      north.setRangeAboutValue(north.getRange().getCentralValue(), span);
    }
  }

  private static final class ScaledPlot extends XYPlot {
    private boolean hasEqualScales;
  }

  private XyChartBuilder add(
      String name, double[] xs, double[] ys, XYItemRenderer renderer, Color colour) {
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(label(name), new double[][] {xs, ys});
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesVisibleInLegend(0, !name.isEmpty());
    return layer(data, renderer);
  }

  XyChartBuilder layer(XYDataset data, XYItemRenderer renderer) {
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
    return this;
  }

  /** Returns the chart. */
  public JFreeChart chart() {
    return frame(plot, palette);
  }

  /** Puts any plot into a chart of the product's style. */
  static JFreeChart frame(Plot plot, Palette palette) {
    plot.setBackgroundPaint(palette.faint(0));
    plot.setOutlineVisible(false);
    JFreeChart chart = new JFreeChart(null, FONT, plot, true);
    chart.setBackgroundPaint(palette.faint(0));
    chart.setTextAntiAlias(true);
    chart.getLegend().setItemFont(FONT);
    chart.getLegend().setItemPaint(palette.faint(1));
    chart.getLegend().setBackgroundPaint(palette.faint(0));
    chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 4, 1, 10));
    return chart;
  }
}
