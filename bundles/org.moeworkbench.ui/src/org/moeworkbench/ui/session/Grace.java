package org.moeworkbench.ui.session;

import org.eclipse.swt.widgets.Display;

/**
 * The moment after an edit in which the old numbers are not yet marked as stale. Where new ones
 * follow at once, marking them would only flicker, and take as long as evaluating does.
 */
final class Grace {
  private static final int MILLIS = 200;

  private final Display display;
  private final Runnable expiry;
  private boolean lasts;

  /** Takes what to do if it runs out. */
  Grace(Display display, Runnable ranOut) {
    this.display = display;
    expiry =
        () -> {
          lasts = false;
          ranOut.run();
        };
  }

  void begin() {
    lasts = true;
    display.timerExec(MILLIS, expiry);
  }

  void end() {
    if (lasts && !display.isDisposed()) {
      display.timerExec(-1, expiry);
    }
    lasts = false;
  }

  boolean lasts() {
    return lasts;
  }
}
