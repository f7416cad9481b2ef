package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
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
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.session.Background;

/**
 * Shows a chart, drawn in the background at the screen's own resolution and in the theme's colours.
 */
public final class ChartView {
  private final Canvas canvas;
  private final Background background;
  private Optional<Chart> chart = Optional.empty();
  private @Nullable Image image;
  private List<Object> drawnFor = List.of();
  private String message = "";

  /** Adds it to a parent. */
  public ChartView(Composite parent) {
    canvas = Controls.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    background = Background.of(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addDisposeListener(event -> setImage(null));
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
    setImage(null);
    canvas.redraw();
  }

  private void paint(GC gc) {
    Point size = canvas.getSize();
    Palette palette = Controls.palette(canvas);
    int zoom = Math.max(100, canvas.getMonitor().getZoom());
    chart
        .filter(
            wanted ->
                size.x > 60
                    && size.y > 60
                    && !drawnFor.equals(List.of(wanted, size, palette, zoom)))
        .ifPresent(
            wanted -> {
              drawnFor = List.of(wanted, size, palette, zoom);
              background.start(
                  monitor -> pixels(wanted.draw(palette, size.x, size.y, zoom / 100.0).image()),
                  data -> {
                    setImage(
                        new Image(
                            canvas.getDisplay(),
                            (ImageDataProvider)
                                asked ->
                                    asked == zoom
                                        ? data
                                        : data.scaledTo(
                                            Math.round(size.x * asked / 100f),
                                            Math.round(size.y * asked / 100f))));
                    canvas.redraw();
                  },
                  this::say);
            });
    Image shown = image;
    if (shown != null) {
      gc.setAlpha(canvas.isEnabled() ? 255 : 90);
      gc.drawImage(shown, 0, 0);
    } else if (chart.isEmpty()) {
      gc.setForeground(Controls.colour(palette.ink()));
      gc.drawText(message, 4, 4, true);
    }
  }

  private static ImageData pixels(java.awt.image.BufferedImage drawn) {
    ImageData data =
        new ImageData(
            drawn.getWidth(), drawn.getHeight(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    int[] pixels = ((java.awt.image.DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    data.setPixels(0, 0, pixels.length, pixels, 0);
    return data;
  }

  private void setImage(@Nullable Image next) {
    Image old = image;
    image = next;
    if (old != null) {
      old.dispose();
    }
  }
}
