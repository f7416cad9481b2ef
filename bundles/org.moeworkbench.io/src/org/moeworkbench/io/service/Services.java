package org.moeworkbench.io.service;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;

/**
 * Finds services: through Declarative Services in OSGi, and through {@link ServiceLoader} on a
 * class path.
 */
public final class Services {
  private static final boolean IN_OSGI = isBundleLoader(Services.class.getClassLoader());
  private static final Map<Class<?>, List<?>> ON_CLASS_PATH = new ConcurrentHashMap<>();

  private Services() {}

  /** Goes by name, since OSGi's classes are not on a plain class path. */
  private static boolean isBundleLoader(@Nullable ClassLoader loader) {
    for (Class<?> type = loader == null ? null : loader.getClass();
        type != null;
        type = type.getSuperclass()) {
      if (Stream.of(type.getInterfaces())
          .anyMatch(each -> each.getName().equals("org.osgi.framework.BundleReference"))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the implementations of an interface. They hold no state, so all callers share them. */
  public static <T> List<T> all(Class<T> type) {
    if (IN_OSGI) {
      return OsgiServices.all(type);
    }
    List<?> found = ON_CLASS_PATH.get(type);
    if (found == null) {
      found = load(type);
      ON_CLASS_PATH.put(type, found);
    }
    return found.stream().map(type::cast).toList();
  }

  private static <T> List<T> load(Class<T> type) {
    try {
      return ServiceLoader.load(type, type.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new InputException(
          "a plug-in cannot be loaded ("
              + e.getMessage()
              + "); rebuild it, or remove it from the folder of plug-ins");
    }
  }
}
