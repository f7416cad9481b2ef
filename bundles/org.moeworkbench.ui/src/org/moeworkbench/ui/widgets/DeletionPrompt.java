package org.moeworkbench.ui.widgets;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.moeworkbench.model.edit.Deletion;
import org.moeworkbench.ui.session.Session;

/** Deletes objects, after saying what else goes with them. */
public final class DeletionPrompt {
  private DeletionPrompt() {}

  /**
   * Returns whether they were deleted. It asks only if it is told to and something else would go.
   */
  public static boolean delete(Session session, List<? extends EObject> chosen, boolean ask) {
    Deletion deletion = new Deletion(chosen);
    if (!deletion.consequences().isEmpty()
        && ask
        && MessageDialog.open(
                MessageDialog.WARNING,
                session.site().getShell(),
                "Delete",
                LegacyActionTools.escapeMnemonics(deletion.question()),
                SWT.NONE,
                "&Delete",
                "Cancel")
            != 0) {
      return false;
    }
    session.edit("Delete", deletion::apply);
    return true;
  }
}
