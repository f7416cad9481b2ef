package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.report.chart.Chart;
import org.moeworkbench.report.chart.ChartAxes;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.session.Background;

/**
 * Shows a chart, drawn in the background at the screen's own resolution and in the theme's colours.
 */
public final class ChartView {
  private static final int LEAST_SIDE = 60;
  private final Canvas canvas;
  private final Background background;
  private Optional<Chart> chart = Optional.empty();
  private Optional<Shown> shown = Optional.empty();
  private List<Object> drawnFor = List.of();
  private String message = "";

  private record Shown(Chart chart, Image image, ChartAxes axes) {}

  /** Adds it to a parent. */
  public ChartView(Composite parent) {
    canvas = Controls.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    background = Background.of(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(event -> setShown(Optional.empty()));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        opened ->
            menu.add(ObjectActions.action("&Copy the chart", () -> chart.isPresent(), this::copy)));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  /** Returns the control. */
  public Canvas control() {
    return canvas;
  }

  /** Shows a chart. The last one stays until this is drawn. */
  public void show(Chart next) {
    chart = Optional.of(next);
    Controls.named(canvas, "chart");
    canvas.redraw();
  }

  /** Shows words in place of a chart. */
  public void say(String words) {
    chart = Optional.empty();
    background.cancel();
    message = words;
    setShown(Optional.empty());
    canvas.redraw();
  }

  /** Returns where a chart's values lie, if it is the one on the screen. */
  public Optional<ChartAxes> axesOf(Chart wanted) {
    return shown.filter(present -> present.chart == wanted).map(Shown::axes);
  }

  /** Copies the chart as the report has it: on white, and fine enough to print. */
  void copy() {
    chart.ifPresent(
        present ->
            Clipboards.copy(
                pixels(present.draw(Palette.LIGHT, Chart.WIDTH, Chart.HEIGHT, 2).image())));
  }

  private void paint(GC gc) {
    Point size = canvas.getSize();
    Palette palette = Controls.palette(canvas);
    int zoom = Math.max(100, canvas.getMonitor().getZoom());
    chart
        .filter(
            wanted ->
                size.x > LEAST_SIDE
                    && size.y > LEAST_SIDE
                    && !drawnFor.equals(List.of(wanted, size, palette, zoom)))
        .ifPresent(wanted -> draw(wanted, size, palette, zoom));
    gc.setBackground(Controls.shade(palette, 0));
    gc.fillRectangle(canvas.getClientArea());
    shown.ifPresent(present -> gc.drawImage(present.image, 0, 0));
    if (chart.isEmpty()) {
      gc.setForeground(Controls.shade(palette, 0.6));
      gc.drawText(message, 4, 4, true);
    }
  }

  private void draw(Chart wanted, Point size, Palette palette, int zoom) {
    drawnFor = List.of(wanted, size, palette, zoom);
    background.start(
        monitor -> {
          Chart.Drawing drawing = wanted.draw(palette, size.x, size.y, zoom / 100.0);
          return Map.entry(pixels(drawing.image()), drawing.axes());
        },
        drawn -> {
          ImageData data = drawn.getKey();
          ImageDataProvider scaled =
              asked ->
                  asked == zoom
                      ? data
                      : data.scaledTo(
                          Math.round(size.x * asked / 100f), Math.round(size.y * asked / 100f));
          setShown(
              Optional.of(
                  new Shown(wanted, new Image(canvas.getDisplay(), scaled), drawn.getValue())));
          canvas.redraw();
        },
        this::say);
  }

  private static ImageData pixels(java.awt.image.BufferedImage drawn) {
    ImageData data =
        new ImageData(
            drawn.getWidth(), drawn.getHeight(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] pixels = ((java.awt.image.DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void setShown(Optional<Shown> next) {
    shown.ifPresent(old -> old.image.dispose());
    shown = next;
  }
}
