package org.moeworkbench.ui.session;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.ProgramCommand;

/**
 * The commands that the user has allowed for one open model. It is never saved, so a model from
 * elsewhere, or a changed command, starts nothing unasked.
 */
public final class ProgramConsent {
  private final Assessment assessment;
  private final Set<String> allowed = ConcurrentHashMap.newKeySet();

  ProgramConsent(Assessment assessment) {
    this.assessment = assessment;
  }

  /** Returns whether a command is allowed. Any thread may ask. */
  boolean allows(String command) {
    return allowed.contains(command);
  }

  /** Returns the model's commands that are not allowed yet, without those that cannot be read. */
  public List<String> wanting() {
    return ProgramCommand.owners(assessment).stream()
        .flatMap(
            owner ->
                new Problems()
                    .attempt(owner, "", () -> ProgramCommand.of(owner).toString()).stream())
        .distinct()
        .filter(command -> !allows(command))
        .toList();
  }

  /** Shows those commands, and returns whether the user allows them. */
  public boolean ask(Shell shell) {
    List<String> commands = wanting();
    boolean agreed = !commands.isEmpty() && new CommandsDialog(shell, commands).open() == 1;
    if (agreed) {
      allowed.addAll(commands);
    }
    return agreed;
  }

  /** Enter does not allow, and a long command is shown whole. */
  @NonNullByDefault({})
  private static final class CommandsDialog extends MessageDialog {
    private final List<String> commands;

    CommandsDialog(Shell shell, List<String> commands) {
      super(
          shell,
          "Allow programs",
          null,
          "This model's evidence comes from running what is shown below, with your rights. Allow"
              + " that only if you trust it.\n\n"
              + "It then runs whenever an edit needs new runs, until the command changes or the"
              + " model is closed.",
          WARNING,
          0,
          "Cancel",
          "&Allow");
      this.commands = commands;
    }

    @Override
    protected Control createCustomArea(Composite parent) {
      Text text =
          new Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
      text.setFont(JFaceResources.getTextFont());
      text.setText(String.join("\n\n", commands));
      GridDataFactory.fillDefaults()
          .grab(true, true)
          .hint(560, 7 * text.getLineHeight())
          .applyTo(text);
      return text;
    }
  }
}
