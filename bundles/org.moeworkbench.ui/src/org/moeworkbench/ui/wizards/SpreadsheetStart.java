package org.moeworkbench.ui.wizards;

import java.util.HashSet;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.spreadsheet.ImportReport;
import org.moeworkbench.spreadsheet.merge.Preference;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.pages.SpreadsheetExchange;
import org.moeworkbench.ui.session.Workspaces;

/** Starts an assessment from a spreadsheet, in a new project that is named after the file. */
public final class SpreadsheetStart {
  private SpreadsheetStart() {}

  /** Asks for the file, and opens the model on its results. */
  public static void ask(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    SpreadsheetExchange.askToRead(
        shell,
        (file, sheet) -> {
          try {
            // A sheet that is refused leaves no project behind.
            Assessment model = MoeFactory.eINSTANCE.createAssessment();
            ImportReport report = sheet.into(model, Preference.SHEET);
            String name =
                Workspaces.freeName(
                    ModelQueries.freshId(
                        file.getFileName().toString().replaceFirst("\\.[^.]*$", ""),
                        new HashSet<>()));
            model.setName(Objects.requireNonNullElse(model.getName(), name));
            Workspaces.open(
                page,
                Workspaces.create(
                    Examples.EMPTY, name, empty -> AssessmentWizard.replace(empty, model, name)));
            if (page.getActiveEditor() instanceof MoeEditor editor) {
              editor.show(Pages.RESULTS);
            }
            SpreadsheetExchange.show(shell, report, false);
          } catch (InputException e) {
            SpreadsheetExchange.refuse(e);
          } catch (CoreException e) {
            SpreadsheetExchange.refuse(new InputException(String.valueOf(e.getMessage())));
          }
        });
  }
}
