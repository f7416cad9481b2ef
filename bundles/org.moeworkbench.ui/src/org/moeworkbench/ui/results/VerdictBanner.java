package org.moeworkbench.ui.results;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.engine.results.verdict.Caveat;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.ui.widgets.Controls;

/** The verdict's first lines, beside a stripe that tells a sure one from one that is not. */
final class VerdictBanner {
  private static final int SURE = 0x0072B2;
  private static final int UNSURE = 0xE69F00;

  private VerdictBanner() {}

  /** Adds it. What keeps a verdict from being sure is said here, and not only under the fold. */
  static void add(Composite parent, Judgement verdict) {
    Composite banner = Controls.row(parent, 2);
    Canvas stripe = new Canvas(banner, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().hint(6, 1).applyTo(stripe);
    stripe.addPaintListener(
        event -> {
          event.gc.setBackground(Controls.colour(verdict.isSure() ? SURE : UNSURE));
          event.gc.fillRectangle(stripe.getClientArea());
        });
    Composite words = Controls.row(banner, 1);
    Controls.named(Controls.heading(words, verdict.headline()), "verdict")
        .setFont(JFaceResources.getHeaderFont());
    Stream.concat(
            Stream.of(verdict.lead()),
            verdict.findings().stream()
                .filter(caveat -> caveat.kind().unsettlesVerdict())
                .limit(1)
                .map(Caveat::finding))
        .filter(line -> !line.isEmpty())
        .forEach(line -> Controls.wide(Controls.label(words, line)));
  }
}
