package org.moeworkbench.cli;

import java.io.IOException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.moeworkbench.io.service.PluginFolder;
import org.osgi.framework.BundleException;

/**
 * The {@code moe} command as the headless Eclipse application {@code
 * org.moeworkbench.cli.application}.
 */
@NonNullByDefault({})
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException, BundleException {
    // Without this, Eclipse adds a line of its own about any exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    try (PluginFolder plugIns =
        new PluginFolder(fault -> System.err.println("warning: " + fault))) {
      return Main.runOnConsole(
          (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    }
  }

  @Override
  public void stop() {
    // The command's own shutdown hook interrupts it.
  }
}
