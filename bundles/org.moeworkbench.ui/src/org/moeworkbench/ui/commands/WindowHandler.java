package org.moeworkbench.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.moeworkbench.ui.app.Welcome;
import org.moeworkbench.ui.recordings.RecordingsWizard;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.wizards.AssessmentWizard;
import org.moeworkbench.ui.wizards.ExampleWizard;

/** A command that needs only its window. */
public abstract class WindowHandler extends AbstractHandler {
  abstract void run(IWorkbenchWindow window);

  @Override
  @NonNullByDefault({})
  public Object execute(ExecutionEvent event) throws ExecutionException {
    run(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    return null;
  }

  /** Starts an empty assessment. */
  public static final class NewAssessment extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      new WizardDialog(window.getShell(), new AssessmentWizard()).open();
    }
  }

  /** Copies an example. */
  public static final class NewExample extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      new WizardDialog(window.getShell(), new ExampleWizard()).open();
    }
  }

  /** Opens a model where it lies. */
  public static final class Open extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
      dialog.setText("Open an assessment");
      dialog.setFilterExtensions("*.moe", "*");
      String chosen = dialog.open();
      if (chosen != null) {
        Workspaces.open(window.getActivePage(), Path.of(chosen));
      }
    }
  }

  /** Opens the wizard for recordings. */
  public static final class CompareRecordings extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      RecordingsWizard.open(window.getActivePage());
    }
  }

  /** Shows the first page. */
  public static final class ShowWelcome extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      Welcome.open(window.getActivePage());
    }
  }
}
