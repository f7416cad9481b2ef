package org.moeworkbench.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.widgets.Controls;

/**
 * Paints a ranking: for each system a bar from 0 to 1, with whiskers for its 95% limits and a
 * bracket for its bounds.
 */
final class RankingBars {
  private static final int MOST_BARS = 30;
  private static final int BAR = 14;
  private static final int GAP = 8;
  private final Canvas canvas;
  private final List<Ranking.Bar> bars;
  private final int line;

  RankingBars(Composite parent, Ranking ranking) {
    bars = ranking.bars().stream().limit(MOST_BARS).toList();
    canvas =
        Controls.named(
            Controls.wide(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS)),
            "bars " + ranking.title());
    line = Controls.lineHeight(canvas);
    ((GridData) canvas.getLayoutData()).heightHint = bars.size() * pitch();
    canvas.addPaintListener(
        event -> {
          event.gc.setBackground(Controls.shade(Controls.palette(canvas), 0));
          event.gc.fillRectangle(canvas.getClientArea());
          IntStream.range(0, bars.size()).forEach(i -> paint(event.gc, bars.get(i), i * pitch()));
        });
    if (ranking.bars().size() > MOST_BARS) {
      Controls.label(
          parent, "Copy gives the other " + (ranking.bars().size() - MOST_BARS) + " too.");
    }
  }

  private int pitch() {
    return 2 * line + BAR + GAP;
  }

  private void paint(GC gc, Ranking.Bar bar, int top) {
    Palette palette = Controls.palette(canvas);
    int width = canvas.getSize().x - 1;
    gc.setFont(JFaceResources.getDialogFont());
    String limits = bar.limits().isEmpty() ? "" : "  (" + bar.limits() + ")";
    int right = width - gc.stringExtent(limits).x;
    gc.setForeground(Controls.shade(palette, 0.7));
    gc.drawString(limits, right, top, true);
    gc.drawString(
        Controls.fitted(
            gc, bar.costliest().isEmpty() ? "" : "costs it most: " + bar.costliest(), width),
        0,
        top + line + BAR + 2,
        true);
    gc.setForeground(Controls.shade(palette, 1));
    gc.setFont(Controls.bold());
    right -= gc.stringExtent(bar.moe()).x;
    gc.drawString(bar.moe(), right, top, true);
    gc.setFont(JFaceResources.getDialogFont());
    gc.drawString(Controls.fitted(gc, Names.printable(bar.name()), right - GAP), 0, top, true);
    int y = top + line + 1;
    gc.setBackground(Controls.shade(palette, 0.08));
    gc.fillRectangle(0, y, width, BAR);
    Score score = bar.score();
    if (!Double.isNaN(score.moe())) {
      gc.setBackground(Controls.colour(MoeColours.fill(score.moe())));
      gc.fillRectangle(0, y, (int) Math.round(width * score.moe()), BAR);
      gc.setForeground(Controls.shade(palette, 0.3));
      gc.drawRectangle(0, y, (int) Math.round(width * score.moe()), BAR - 1);
    }
    // Grey stands out on a light bar and on a dark page alike.
    gc.setBackground(
        Controls.colour(palette.ink() == Palette.LIGHT.ink() ? palette.ink() : 0x7B8794));
    if (score.isBounded()) {
      int lower = (int) Math.round(width * score.bounds().low());
      int upper = (int) Math.round(width * score.bounds().high());
      IntStream.of(y, y + BAR - 2).forEach(edge -> gc.fillRectangle(lower, edge, upper - lower, 2));
      IntStream.of(lower, upper).forEach(end -> gc.fillRectangle(end - 1, y, 2, BAR));
    }
    if (!Double.isNaN(score.lowest())) {
      int low = (int) Math.round(width * score.lowest());
      int high = (int) Math.round(width * score.highest());
      gc.fillRectangle(low, y + BAR / 2 - 1, high - low, 2);
      IntStream.of(low, high).forEach(end -> gc.fillRectangle(end - 1, y + 2, 2, BAR - 4));
    }
  }
}
