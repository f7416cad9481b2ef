package org.moeworkbench.ui.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.pages.ReportExport;
import org.moeworkbench.ui.session.Session;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.wizards.AssessmentWizard;
import org.moeworkbench.ui.wizards.ExampleWizard;

/** What the menus and the welcome page do. */
record Commands(IWorkbenchWindow window) {
  void newAssessment() {
    new WizardDialog(window.getShell(), new AssessmentWizard()).open();
  }

  void newExample() {
    new WizardDialog(window.getShell(), new ExampleWizard()).open();
  }

  void open() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open an assessment");
    dialog.setFilterExtensions("*.moe", "*");
    String chosen = dialog.open();
    if (chosen != null) {
      Workspaces.open(window.getActivePage(), Path.of(chosen));
    }
  }

  /** Opens an example on its results, and first copies it into the workspace unless it is there. */
  void open(Examples example) {
    try {
      Path present =
          Workspaces.root()
              .getLocation()
              .append(example.toString())
              .append(example.modelFile())
              .toPath();
      Workspaces.open(
          window.getActivePage(),
          Files.exists(present)
              ? present
              : Workspaces.create(
                  example, Workspaces.freeName(example.toString()), model -> model));
      if (window.getActivePage().getActiveEditor() instanceof MoeEditor editor) {
        editor.show(Pages.RESULTS);
      }
    } catch (CoreException | InputException e) {
      MessageDialog.openError(window.getShell(), "Open an example", e.getMessage());
    }
  }

  void export() {
    withSession(ReportExport::ask);
  }

  /** Does something with the active model, or says that there is none. */
  void withSession(Consumer<Session> work) {
    (window.getActivePage().getActiveEditor() instanceof MoeEditor editor
            ? editor.session()
            : Optional.<Session>empty())
        .ifPresentOrElse(
            work,
            () ->
                MessageDialog.openInformation(
                    window.getShell(), "MOE Workbench", "Open an assessment first."));
  }

  void show(String view) {
    try {
      window.getActivePage().showView(view);
    } catch (PartInitException e) {
      ILog.of(Commands.class).log(e.getStatus());
    }
  }
}
