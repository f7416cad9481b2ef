package org.moeworkbench.design.sirius;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.moeworkbench.design.WorkbenchPrompts;
import org.moeworkbench.model.Assessment;

/**
 * Opens the diagram of the model that its parameter names by its path in the workspace, or else of
 * the selected one.
 */
@NonNullByDefault({})
public final class OpenDiagramHandler extends AbstractHandler {

  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (!Stream.of(".diagram.ui", ".common.acceleo.aql")
        .allMatch(part -> Platform.getBundle(Foreign.SIRIUS + part) != null)) {
      new WorkbenchPrompts()
          .warn("This needs Sirius Desktop with its support for AQL, which is not installed.");
      return null;
    }
    String path = event.getParameter("file");
    IFile file =
        path != null
            ? ResourcesPlugin.getWorkspace().getRoot().getFile(Path.fromPortableString(path))
            : Adapters.adapt(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class);
    // Sirius reads the file, not what an editor has of it.
    if (file == null || !IDE.saveAllEditors(new IResource[] {file}, true)) {
      return null;
    }
    List<Assessment> loaded = new ArrayList<>();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  loaded.add(ModellingProjects.prepare(file, monitor));
                } catch (CoreException e) {
                  throw new InvocationTargetException(e);
                }
              });
      ModellingProjects.open(loaded.get(0));
    } catch (InvocationTargetException e) {
      new WorkbenchPrompts().warn("The diagram cannot be opened: " + e.getCause().getMessage());
    } catch (InterruptedException e) {
      throw new ExecutionException("Stopped", e);
    }
    return null;
  }
}
