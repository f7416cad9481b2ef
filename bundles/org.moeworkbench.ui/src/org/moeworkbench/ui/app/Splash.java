package org.moeworkbench.ui.app;

import java.util.concurrent.locks.LockSupport;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.report.chart.Palette;
import org.moeworkbench.ui.widgets.Controls;

/**
 * A sign of life while the workbench starts. Eclipse's own splash needs a native launcher, which
 * this product does not have.
 */
final class Splash {
  private static final long SETTLING_NANOS = 200_000_000;
  private final Shell shell;

  Splash(Display display) {
    shell = new Shell(display, SWT.NO_TRIM | SWT.TOOL);
    shell.setText("Starting");
    shell.setBackground(Controls.colour(0xFFFFFF));
    shell.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().margins(56, 32).spacing(0, 14).applyTo(shell);
    Image logo =
        ImageDescriptor.createFromURL(Splash.class.getResource("/icons/moe48.png"))
            .createImage(display);
    shell.addDisposeListener(event -> logo.dispose());
    new Label(shell, SWT.NONE).setImage(logo);
    Controls.label(shell, "MOE Workbench").setFont(JFaceResources.getHeaderFont());
    Controls.label(shell, "Version " + Engine.version() + " is starting…");
    for (Control part : shell.getChildren()) {
      part.setForeground(Controls.colour(Palette.LIGHT.ink()));
      GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).applyTo(part);
    }
    shell.pack();
    Rectangle screen = display.getPrimaryMonitor().getClientArea();
    shell.setLocation(
        screen.x + (screen.width - shell.getSize().x) / 2,
        screen.y + (screen.height - shell.getSize().y) / 2);
    shell.setVisible(true);
    // GTK forgets the size of a program's first window when it is shown.
    shell.pack();
    // Nothing else will run the event loop, and so paint the window, for some seconds.
    for (long end = System.nanoTime() + SETTLING_NANOS; System.nanoTime() < end; ) {
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(2_000_000);
      }
    }
  }

  void close() {
    shell.dispose();
  }
}
