package org.moeworkbench.io.service;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.moeworkbench.io.file.FileFaults;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * In OSGi, the user's plug-ins from the folder that MOE_PLUGINS names, for as long as an
 * application runs. The command has that folder on its class path instead.
 */
public final class PluginFolder implements AutoCloseable {
  private final List<Bundle> installed = new ArrayList<>();

  /** Installs and starts each jar, and tells of those that fail. */
  public PluginFolder(Consumer<String> faults) throws IOException {
    String folder = Objects.requireNonNullElse(System.getenv("MOE_PLUGINS"), "");
    if (folder.isEmpty()) {
      return;
    }
    if (!Files.isDirectory(FileFaults.path(folder))) {
      faults.accept("MOE_PLUGINS names " + folder + ", which is not a folder");
      return;
    }
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
      for (Path jar : jars) {
        try (InputStream content = Files.newInputStream(jar)) {
          installed.add(install(jar.toUri().toString(), content));
        } catch (BundleException e) {
          faults.accept("the plug-in " + jar + " cannot be installed: " + e.getMessage());
        }
      }
    }
    for (Bundle bundle : installed) {
      try {
        bundle.start(Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        faults.accept(
            "the plug-in " + bundle.getLocation() + " cannot be started: " + e.getMessage());
      }
    }
  }

  /** One that is left from a run that was killed may be older than its jar. */
  private static Bundle install(String location, InputStream content) throws BundleException {
    BundleContext context = OsgiServices.context();
    Bundle left = context.getBundle(location);
    if (left != null) {
      left.uninstall();
    }
    return context.installBundle(location, content);
  }

  /** Takes them out again, so that the next start sees the folder as it is then. */
  @Override
  public void close() throws BundleException {
    for (Bundle bundle : installed) {
      bundle.uninstall();
    }
  }
}
