package org.moeworkbench.ui.wizards;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.session.SiriusCommand;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;

/** Asks for a name, makes a project from an example, and opens its model. */
abstract class ProjectWizard extends Wizard implements INewWizard {
  private final String suggestion;
  private String name = "";
  private boolean inSirius;

  ProjectWizard(String title, String suggestion) {
    this.suggestion = suggestion;
    setWindowTitle(title);
  }

  /** Returns the example to copy. */
  abstract Examples example();

  /** Changes the copy before it is opened, and returns its model's path. */
  Path finish(Path model, String chosenName) {
    return model;
  }

  /** Adds controls above the name, which they may suggest. */
  void addChoices(Composite parent, Consumer<String> suggest) {}

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // The new project does not depend on the selection.
  }

  @Override
  public void addPages() {
    addPage(
        new WizardPage("project", getWindowTitle(), null) {
          @Override
          @NonNullByDefault({})
          public void createControl(Composite parent) {
            setDescription(
                "It becomes a folder in " + Workspaces.root().getLocation().toOSString());
            Composite body = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(body);
            Composite choices = Controls.row(body, 1);
            Composite row = Controls.row(body, 2);
            new Label(row, SWT.NONE).setText("&Name");
            Text text = Controls.named(Controls.wide(new Text(row, SWT.BORDER)), "project name");
            text.addListener(
                SWT.Modify,
                event -> {
                  name = text.getText().strip();
                  setPageComplete(Workspaces.isFree(name));
                  setErrorMessage(
                      isPageComplete() || name.isEmpty()
                          ? null
                          : "That name is taken, or cannot be a folder's.");
                });
            text.setText(Workspaces.freeName(suggestion));
            text.selectAll();
            addChoices(choices, suggested -> text.setText(Workspaces.freeName(suggested)));
            ((GridData) choices.getLayoutData()).exclude = choices.getChildren().length == 0;
            if (SiriusCommand.isAvailable()) {
              Button tick = new Button(body, SWT.CHECK);
              tick.setText("Make it a &modelling project, and open its Sirius diagram");
              tick.addListener(SWT.Selection, event -> inSirius = tick.getSelection());
            }
            text.setFocus();
            // In Eclipse 2023-03 that does not outlast the dialog's opening.
            text.getDisplay()
                .asyncExec(
                    () -> {
                      if (!text.isDisposed()) {
                        text.setFocus();
                      }
                    });
            setControl(body);
          }
        });
  }

  @Override
  public boolean performFinish() {
    try {
      Path model = Workspaces.create(example(), name, copy -> finish(copy, name));
      Workspaces.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), model);
      if (inSirius) {
        SiriusCommand.open(Workspaces.file(model));
      }
      return true;
    } catch (CoreException | InputException e) {
      MessageDialog.openError(getShell(), getWindowTitle(), e.getMessage());
      return false;
    }
  }
}
