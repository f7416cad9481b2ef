package org.moeworkbench.report.html;

import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.Palette;

/** Draws a chart as SVG inside a page. */
final class SvgChart {
  private SvgChart() {}

  /**
   * Adds a chart. The ids that it needs start with a prefix, which no other chart of the page may
   * have.
   */
  static void write(Chart chart, String idPrefix, Html html) {
    html.add(
        "<svg role=\"img\" aria-label=\"Chart: {}\" viewBox=\"0 0 {} {}\" fill=\"none\""
            + " font-family=\"sans-serif\" text-rendering=\"geometricPrecision\">",
        chart.title(),
        Chart.WIDTH,
        Chart.HEIGHT);
    SvgCanvas canvas = new SvgCanvas(html, idPrefix);
    chart.draw(canvas, Palette.LIGHT, Chart.WIDTH, Chart.HEIGHT);
    canvas.dispose();
    html.add("</svg>");
  }
}
