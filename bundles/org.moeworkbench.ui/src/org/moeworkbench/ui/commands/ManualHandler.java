package org.moeworkbench.ui.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;

/** Opens the manual, which the build puts into this bundle as HTML, in the user's browser. */
public final class ManualHandler extends AbstractHandler {
  /** Returns the manual's page on the workbench, as a file. */
  public static Path firstPage() throws IOException {
    return new File(
            FileLocator.toFileURL(
                    FrameworkUtil.getBundle(ManualHandler.class).getEntry("src-gen/manual/"))
                .getPath(),
            "docs/workbench.html")
        .toPath();
  }

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    try {
      Path page = firstPage();
      if (Program.findProgram(".html") == null || !Program.launch(page.toString())) {
        new InputDialog(
                HandlerUtil.getActiveShell(event),
                "Manual",
                "No browser was found. The manual is this file:",
                page.toString(),
                null)
            .open();
      }
      return null;
    } catch (IOException e) {
      throw new ExecutionException("The manual cannot be unpacked", e);
    }
  }
}
