package org.moeworkbench.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.edit.Labels;

/** Prompts as dialogs of the workbench. */
public final class WorkbenchPrompts implements Prompts {
  private static final String TITLE = "MOE Workbench";

  @Override
  public void refuse(String reason) {
    later(() -> MessageDialog.openError(shell(), TITLE, "Nothing was changed: " + reason));
  }

  @Override
  public void warn(String message) {
    Platform.getLog(WorkbenchPrompts.class).warn(message);
    later(() -> MessageDialog.openWarning(shell(), TITLE, message));
  }

  @Override
  public Optional<String> ask(String question, String present, Consumer<String> check) {
    InputDialog dialog =
        new InputDialog(shell(), TITLE, question, present, text -> objection(check, text));
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  @Override
  public boolean confirm(String question, String verb) {
    return MessageDialog.open(
            MessageDialog.QUESTION,
            shell(),
            TITLE,
            LegacyActionTools.escapeMnemonics(question),
            SWT.NONE,
            verb,
            "Cancel")
        == 0;
  }

  @Override
  public Optional<Element> choose(String question, List<? extends Element> choices) {
    // Names need not be unique, and those that are not stand with their ids.
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            shell(),
            LabelProvider.createTextProvider(
                choice ->
                    Labels.text((Element) choice)
                        + (choices.stream()
                                    .filter(
                                        other ->
                                            Labels.text(other)
                                                .equals(Labels.text((Element) choice)))
                                    .count()
                                > 1
                            ? " (" + ((Element) choice).getId() + ")"
                            : "")));
    dialog.setTitle(TITLE);
    dialog.setMessage(question);
    dialog.setElements(choices.toArray());
    return dialog.open() == Window.OK
        ? Optional.ofNullable((Element) dialog.getFirstResult())
        : Optional.empty();
  }

  private static @Nullable String objection(Consumer<String> check, String text) {
    try {
      check.accept(text);
      return null;
    } catch (InputException e) {
      return FormWording.text(e);
    }
  }

  /** Waits for the tool's transaction and its cell editor to end. */
  private static void later(Runnable dialog) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(dialog);
    }
  }

  private static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }
}
