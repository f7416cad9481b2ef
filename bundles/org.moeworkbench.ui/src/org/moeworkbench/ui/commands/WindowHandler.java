package org.moeworkbench.ui.commands;

import java.nio.file.Path;
import java.util.Optional;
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
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.SpreadsheetExchange;
import org.moeworkbench.ui.recordings.RecordingsWizard;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.wizards.AssessmentWizard;
import org.moeworkbench.ui.wizards.ExampleWizard;
import org.moeworkbench.ui.wizards.SpreadsheetStart;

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
      dialog.setFilterExtensions(new String[] {"*.moe", "*"});
      String chosen = dialog.open();
      if (chosen != null) {
        Workspaces.open(window.getActivePage(), Path.of(chosen));
      }
    }
  }

  /** Starts an assessment from a spreadsheet. */
  public static final class NewFromSpreadsheet extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      SpreadsheetStart.ask(window.getActivePage());
    }
  }

  /** Imports a spreadsheet into the model in the active editor, or else into a new one. */
  public static final class ImportSpreadsheet extends WindowHandler {
    @Override
    void run(IWorkbenchWindow window) {
      Optional<Session> session =
          window.getActivePage().getActiveEditor() instanceof MoeEditor editor
              ? editor.session()
              : Optional.empty();
      session.ifPresentOrElse(
          SpreadsheetExchange::askToImport, () -> SpreadsheetStart.ask(window.getActivePage()));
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
