package org.moeworkbench.io.service;

import java.util.List;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.wiring.BundleWiring;

/** Looks services up in OSGi's registry. It is loaded only there. */
final class OsgiServices {
  private static final String EXTENDER = "osgi.extender";

  private OsgiServices() {}

  static <T> List<T> all(Class<T> type) {
    BundleContext context = context();
    try {
      return context.getServiceReferences(type, null).stream()
          .sorted()
          .map(context::getService)
          .filter(Objects::nonNull)
          .toList();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static BundleContext context() {
    Bundle own = FrameworkUtil.getBundle(OsgiServices.class);
    // A bare platform starts neither this bundle nor the runtime of Declarative Services.
    own.adapt(BundleWiring.class)
        .getRequiredWires(EXTENDER)
        .forEach(wire -> start(wire.getProvider().getBundle()));
    start(own);
    return own.getBundleContext();
  }

  private static void start(Bundle bundle) {
    try {
      if (bundle.getState() != Bundle.ACTIVE) {
        bundle.start(Bundle.START_TRANSIENT);
      }
    } catch (BundleException e) {
      throw new IllegalStateException(bundle + " cannot be started", e);
    }
  }
}
