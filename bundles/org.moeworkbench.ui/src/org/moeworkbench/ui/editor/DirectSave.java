package org.moeworkbench.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;

/**
 * The Save command of an editor. Eclipse's own disables the window to show its progress, and the
 * keys that are typed meanwhile are lost; here they wait their turn.
 */
@NonNullByDefault({})
final class DirectSave extends AbstractHandler {

  private final IEditorPart editor;

  DirectSave(IEditorPart editor) {
    this.editor = editor;
    setBaseEnabled(false);
    editor.addPropertyListener((source, property) -> setBaseEnabled(editor.isDirty()));
  }

  @Override
  public Object execute(ExecutionEvent event) {
    editor.doSave(new NullProgressMonitor());
    return null;
  }
}
