package org.moeworkbench.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Hands the shared action bars to whichever model's editor is active. */
@NonNullByDefault({})
public final class ActionBarContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof MoeEditor own) {
      own.activate();
    }
  }
}
