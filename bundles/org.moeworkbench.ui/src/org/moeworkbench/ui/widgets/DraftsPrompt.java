package org.moeworkbench.ui.widgets;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.moeworkbench.ui.session.Session;

/** Warns that an export will lack the entries which are not in the model. */
public final class DraftsPrompt {
  private DraftsPrompt() {}

  /** Enters what is being typed, and returns whether the export is to go on. */
  public static boolean allowsExport(Session session, String title) {
    session.finishTyping();
    return session
        .drafts()
        .leftOutOf("The export will lack")
        .map(
            text ->
                MessageDialog.open(
                        MessageDialog.WARNING,
                        session.site().getShell(),
                        title,
                        LegacyActionTools.escapeMnemonics(text),
                        SWT.NONE,
                        "Cancel",
                        "&Export anyway")
                    == 1)
        .orElse(true);
  }
}
