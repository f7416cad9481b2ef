package org.moeworkbench.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Makes all that a composite shows faint while it is out of date, in any theme. */
public final class Veil {
  private static final int STRENGTH = 170;
  private final Composite covered;
  private final Listener painter = this::paint;
  private boolean isDrawn;

  /** Prepares one for a composite. */
  public Veil(Composite covered) {
    this.covered = covered;
  }

  /** Draws or lifts it, also over controls that have been added since. */
  public void setDrawn(boolean drawn) {
    if (drawn || isDrawn) {
      isDrawn = drawn;
      cover(covered);
    }
  }

  private void cover(Control control) {
    if (control instanceof Composite parent
        && !(control instanceof Canvas && parent.getChildren().length == 0)) {
      Stream.of(parent.getChildren()).forEach(this::cover);
      return;
    }
    control.removeListener(SWT.Paint, painter);
    if (isDrawn) {
      control.addListener(SWT.Paint, painter);
    }
    control.redraw();
  }

  private void paint(Event event) {
    event.gc.setAlpha(STRENGTH);
    event.gc.setBackground(Controls.shade(Controls.palette(covered), 0));
    event.gc.fillRectangle(event.getBounds());
  }
}
