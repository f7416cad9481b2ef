package org.moeworkbench.ui.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.edit.Deletion;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.session.Session;

/** Deletes objects, after saying what else goes with them. */
public final class DeletionPrompt {
  private DeletionPrompt() {}

  /**
   * Returns whether they were deleted. It asks only if it is told to and something else would go.
   */
  public static boolean delete(Session session, List<? extends EObject> chosen, boolean ask) {
    Deletion deletion = new Deletion(chosen);
    List<String> lines = deletion.consequences();
    String what =
        chosen.size() == 1 ? Names.quote(Labels.text(chosen.get(0))) : "these " + chosen.size();
    String list =
        lines.stream()
                .limit(12)
                .map(line -> "\n• " + Names.cut(line, 110))
                .collect(Collectors.joining())
            + (lines.size() > 12 ? "\nand " + (lines.size() - 12) + " more" : "");
    if (!lines.isEmpty()
        && ask
        && MessageDialog.open(
                MessageDialog.WARNING,
                session.site().getShell(),
                "Delete",
                LegacyActionTools.escapeMnemonics(
                    "Delete " + what + "? This goes with it:\n" + list),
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
