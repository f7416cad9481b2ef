package org.moeworkbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;

/** The editor, with the outline beside it and the problems below. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout left =
        layout.createFolder("left", IPageLayout.LEFT, 0.16f, layout.getEditorArea());
    left.addView(IPageLayout.ID_OUTLINE);
    // A full Eclipse has the Project Explorer; the stand-alone workbench does not.
    if (PlatformUI.getWorkbench().getViewRegistry().find(IPageLayout.ID_PROJECT_EXPLORER) != null) {
      left.addView(IPageLayout.ID_PROJECT_EXPLORER);
    }
    layout.addView(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.BOTTOM, 0.84f, layout.getEditorArea());
    layout.addNewWizardShortcut("org.moeworkbench.ui.assessment");
    layout.addNewWizardShortcut("org.moeworkbench.ui.example");
  }
}
