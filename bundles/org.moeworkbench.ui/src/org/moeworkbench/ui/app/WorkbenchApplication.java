package org.moeworkbench.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.io.service.PluginFolder;
import org.osgi.framework.BundleException;

/** Runs the workbench, and opens the model that is named on the command line. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication {
  private static final int BAD_INPUT = 2;

  @Override
  public Object start(IApplicationContext context) throws IOException, BundleException {
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    List<Path> models =
        Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .filter(word -> word.startsWith("--open="))
            .map(word -> Path.of(word.substring(7)).toAbsolutePath())
            .toList();
    Location workspace = Platform.getInstanceLocation();
    if (!workspace.lock()) {
      System.err.println(
          "error: a workbench is running already on "
              + workspace.getURL().getPath()
              + "; open the model there, or name another folder in MOE_WORKSPACE");
      return BAD_INPUT;
    }

    // The About dialog's text takes it from here.
    System.setProperty("moe.version", Engine.version());
    Display display = PlatformUI.createDisplay();
    try (PluginFolder plugIns =
        new PluginFolder(Platform.getLog(WorkbenchApplication.class)::error)) {
      PlatformUI.createAndRunWorkbench(display, new WorkbenchSetup(models, new Splash(display)));
      return EXIT_OK;
    } finally {
      display.dispose();
      workspace.release();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
