package org.moeworkbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor, with the projects and the outline beside it and the problems below. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(
        IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.3f, IPageLayout.ID_PROJECT_EXPLORER);
    layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.84f, layout.getEditorArea());
    layout.addNewWizardShortcut("org.moeworkbench.ui.assessment");
    layout.addNewWizardShortcut("org.moeworkbench.ui.example");
  }
}
