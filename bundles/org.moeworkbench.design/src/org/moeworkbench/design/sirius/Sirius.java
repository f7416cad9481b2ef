package org.moeworkbench.design.sirius;

import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Joins the viewpoints to a running Sirius. */
public final class Sirius {
  /** The name of Sirius's main bundle, with which those of its others begin. */
  public static final String CORE = Foreign.SIRIUS;

  private Sirius() {}

  /** Registers a viewpoint file of this bundle, and returns whether Sirius could read it. */
  public static boolean register(String path) {
    return !registry()
        .get(
            "registerFromPlugin",
            FrameworkUtil.getBundle(Sirius.class).getSymbolicName() + "/" + path)
        .members()
        .isEmpty();
  }

  /** Gives every session, and every table's editor, what a viewpoint file cannot describe. */
  public static void extend() {
    if (Platform.getBundle(CORE + ".diagram.ui") != null) {
      sessions()
          .call(
              "addSessionsListener",
              Foreign.type("sirius.business.api.session.SessionManagerListener")
                  .implement(
                      Map.of(
                          "notifyAddSession",
                          Foreign.doing(arguments -> AutoLayout.install(arguments.get(0))))));
      sessions().get("getSessions").members().forEach(AutoLayout::install);
    }
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(AutoLayout::watchInput);
      PlatformUI.getWorkbench().getDisplay().asyncExec(TableEditors::watch);
    }
  }

  static Foreign registry() {
    return Foreign.type("sirius.business.api.componentization.ViewpointRegistry")
        .get("getInstance");
  }

  static Foreign sessions() {
    return Foreign.type("sirius.business.api.session.SessionManager").constant("INSTANCE");
  }

  static EditingDomain domain(Foreign session) {
    return (EditingDomain) session.get("getTransactionalEditingDomain").value();
  }

  /**
   * Changes what an object holds, and refreshes a diagram or table, as one step that can be undone.
   */
  static void edit(String label, EObject changed, Runnable change, EObject representation) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(representation);
    CompoundCommand both = new CompoundCommand(label);
    both.append(
        new ChangeCommand(changed) {
          @Override
          protected void doExecute() {
            change.run();
          }
        });
    both.append(
        (Command)
            Foreign.type("sirius.business.api.dialect.command.RefreshRepresentationsCommand")
                .make(domain, new NullProgressMonitor(), List.of(representation))
                .value());
    domain.getCommandStack().execute(both);
  }
}
