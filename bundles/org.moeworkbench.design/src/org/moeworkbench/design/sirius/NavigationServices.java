package org.moeworkbench.design.sirius;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.moeworkbench.model.Goal;

/** The service that needs Sirius's session. */
public final class NavigationServices {
  /** Opens a goal's own diagram, which is made if there is none, once the present edit is over. */
  public EObject openOwnDiagram(EObject object) {
    if (object instanceof Goal) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(() -> ModellingProjects.open(object));
    }
    return object;
  }
}
