package org.moeworkbench.ui.session;

import java.util.Map;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * The command of the Sirius viewpoints' bundle that opens a model's diagram. Either may be absent.
 */
public final class SiriusCommand {
  private SiriusCommand() {}

  private static Command command() {
    return PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand("org.moeworkbench.design.open");
  }

  /** Returns whether both are installed. */
  public static boolean isAvailable() {
    return Platform.getBundle("org.eclipse.sirius.diagram.ui") != null && command().isDefined();
  }

  /** Opens a model's diagram, once the dialog or the click that asked for it is over. */
  public static void open(IFile model) {
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              try {
                PlatformUI.getWorkbench()
                    .getService(IHandlerService.class)
                    .executeCommand(
                        ParameterizedCommand.generateCommand(
                            command(), Map.of("file", model.getFullPath().toPortableString())),
                        null);
              } catch (CommandException e) {
                StatusManager.getManager()
                    .handle(
                        Status.error("The Sirius diagram cannot be opened.", e),
                        StatusManager.SHOW | StatusManager.LOG);
              }
            });
  }
}
