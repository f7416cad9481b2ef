package org.moeworkbench.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Function;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;

/** A chart with its words. It is built anew for each drawing, in the colours that are asked for. */
public record Chart(String title, String caption, Function<Palette, JFreeChart> builder) {
  /** The usual width, in logical pixels. */
  public static final int WIDTH = 520;

  /** The usual height. */
  public static final int HEIGHT = 310;

  /** A chart as it was drawn. */
  public record Drawing(BufferedImage image, ChartAxes axes) {}

  /** Draws it at a size in logical pixels, with so many real pixels to each. */
  public Drawing draw(Palette palette, int width, int height, double scale) {
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(width * scale),
            (int) Math.round(height * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.scale(scale, scale);
      return new Drawing(image, draw(graphics, palette, width, height));
    } finally {
      graphics.dispose();
    }
  }

  /** Draws it on any surface, and returns where its values lie. */
  public ChartAxes draw(Graphics2D graphics, Palette palette, int width, int height) {
    JFreeChart chart = builder.apply(palette);
    XyChartBuilder.keepScalesEqual(chart.getPlot(), width, height);
    ChartRenderingInfo places = new ChartRenderingInfo(null);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), places);
    return ChartAxes.of(chart.getPlot(), places.getPlotInfo().getDataArea());
  }
}
