package org.moeworkbench.ui.widgets;

import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wraps to the width and scrolls in height, also by keyboard. */
public final class Scroller {
  private static final int LINE = 40;

  private final ScrolledComposite scrolled;
  private final Composite body;

  /** Adds it to a parent. */
  public Scroller(Composite parent) {
    scrolled = Controls.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    body = new Composite(scrolled, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 8, 0, 6).applyTo(body);
    scrolled.setContent(body);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setShowFocusedControl(true);
    scrolled.getVerticalBar().setIncrement(LINE);
    scrolled.addListener(SWT.Resize, event -> reflow());
  }

  /** Returns the column. */
  public Composite body() {
    return body;
  }

  /** Lets the column take the focus, so that arrow and page keys scroll it. */
  public void scrollByKeys() {
    body.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    body.addListener(
        SWT.KeyDown,
        event -> {
          int page = scrolled.getClientArea().height - LINE;
          int step =
              Map.of(
                      SWT.ARROW_UP,
                      -LINE,
                      SWT.ARROW_DOWN,
                      LINE,
                      SWT.PAGE_UP,
                      -page,
                      SWT.PAGE_DOWN,
                      page,
                      SWT.HOME,
                      -body.getSize().y,
                      SWT.END,
                      body.getSize().y)
                  .getOrDefault(event.keyCode, 0);
          scrolled.setOrigin(0, Math.max(0, scrolled.getOrigin().y + step));
        });
  }

  /** Lays it out again after its content has changed. */
  public void reflow() {
    body.layout(true, true);
    scrolled.setMinHeight(
        body.computeSize(Math.max(50, scrolled.getClientArea().width), SWT.DEFAULT).y);
  }
}
