package org.moeworkbench.ui.app;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/**
 * Installs the user's plug-ins in the stand-alone workbench, from the folder in which the command
 * finds them too.
 */
final class PluginFolder {
  private PluginFolder() {}

  /**
   * Starts each jar in the folder that MOE_PLUGINS names, and returns them. A jar that fails is
   * logged.
   */
  static List<Bundle> install() throws IOException {
    String folder = System.getenv("MOE_PLUGINS");
    List<Bundle> installed = new ArrayList<>();
    if (folder == null || folder.isEmpty() || !Files.isDirectory(Path.of(folder))) {
      return installed;
    }
    BundleContext context = FrameworkUtil.getBundle(Platform.class).getBundleContext();
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
      for (Path jar : jars) {
        try (InputStream content = Files.newInputStream(jar)) {
          installed.add(context.installBundle(jar.toUri().toString(), content));
        } catch (BundleException e) {
          ILog.of(PluginFolder.class).error(jar + " cannot be installed", e);
        }
      }
    }
    for (Bundle bundle : installed) {
      try {
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        ILog.of(PluginFolder.class).error(bundle.getLocation() + " cannot be started", e);
      }
    }
    return installed;
  }

  /** Takes them out again, so that the next start sees the folder as it is then. */
  static void uninstall(List<Bundle> installed) throws BundleException {
    for (Bundle bundle : installed) {
      bundle.uninstall();
    }
  }
}
