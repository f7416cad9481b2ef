package org.moeworkbench.design;

import java.lang.reflect.Constructor;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The two calls into Sirius. They go by reflection, since this bundle is compiled without it. */
public final class Sirius {
  static final String CORE = "org.eclipse.sirius";

  private Sirius() {}

  /** Registers a viewpoint file of this bundle, and returns whether Sirius could read it. */
  static boolean register(String path) {
    try {
      Class<?> registry = load("business.api.componentization.ViewpointRegistry");
      Object viewpoints =
          registry
              .getMethod("registerFromPlugin", String.class)
              .invoke(
                  registry.getMethod("getInstance").invoke(null),
                  FrameworkUtil.getBundle(Sirius.class).getSymbolicName() + "/" + path);
      return viewpoints instanceof Set<?> set && !set.isEmpty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot register " + path + " with this version of Sirius", e);
    }
  }

  /** Refreshes a diagram soon, on the display's thread, unless it was closed or deleted by then. */
  public static void refreshLater(EObject diagram) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> refresh(diagram));
    }
  }

  private static void refresh(EObject diagram) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(diagram);
    if (domain == null || domain.getCommandStack() == null) {
      return;
    }
    try {
      Constructor<?> command =
          load("business.api.dialect.command.RefreshRepresentationsCommand")
              .getConstructor(
                  bundle().loadClass("org.eclipse.emf.transaction.TransactionalEditingDomain"),
                  IProgressMonitor.class,
                  Collection.class);
      domain
          .getCommandStack()
          .execute(
              (Command) command.newInstance(domain, new NullProgressMonitor(), List.of(diagram)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot refresh a diagram in this version of Sirius; press F5 in it", e);
    }
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return bundle().loadClass(CORE + "." + name);
  }

  private static Bundle bundle() {
    return Objects.requireNonNull(Platform.getBundle(CORE));
  }
}
