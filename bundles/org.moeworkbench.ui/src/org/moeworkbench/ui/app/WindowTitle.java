package org.moeworkbench.ui.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.ui.editor.MoeEditor;

/** Keeps the active model's name in the window's title. */
@NonNullByDefault({})
final class WindowTitle implements IPartListener2 {
  private static final String PRODUCT = "MOE Workbench";
  private final IWorkbenchWindowConfigurer window;
  private final IPropertyListener onChange = (part, property) -> update();

  WindowTitle(IWorkbenchWindowConfigurer window) {
    this.window = window;
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    part.addPropertyListener(onChange);
    update();
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    partActivated(part);
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    Display.getCurrent().asyncExec(this::update);
  }

  private void update() {
    IWorkbenchPage page = window.getWindow().getActivePage();
    if (page != null) {
      String title =
          page.getActiveEditor() instanceof MoeEditor editor
              ? editor
                      .session()
                      .map(session -> Labels.text(session.assessment()))
                      .orElse(editor.getPartName())
                  + " – "
                  + PRODUCT
              : PRODUCT;
      if (!title.equals(window.getTitle())) {
        window.setTitle(title);
      }
    }
  }
}
