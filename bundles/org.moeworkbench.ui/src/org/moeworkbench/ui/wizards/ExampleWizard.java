package org.moeworkbench.ui.wizards;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.spreadsheet.MatrixImport;
import org.moeworkbench.spreadsheet.merge.Preference;
import org.moeworkbench.ui.widgets.Controls;

/** Copies one of the examples. */
public final class ExampleWizard extends ProjectWizard {
  private Examples example = Examples.SONAR;

  /** Makes the wizard. */
  public ExampleWizard() {
    super("Example assessment", Examples.SONAR.toString());
  }

  @Override
  Examples example() {
    return example;
  }

  /** An example that is a spreadsheet gets its model by an import. */
  @Override
  Path finish(Path model, String chosenName) {
    example
        .sheetFile()
        .ifPresent(
            sheet -> {
              Assessment assessment = MoeFactory.eINSTANCE.createAssessment();
              MatrixImport.read(model.resolveSibling(sheet)).into(assessment, Preference.SHEET);
              ModelFiles.save(assessment, model);
            });
    return model;
  }

  @Override
  void addChoices(Composite parent, Consumer<String> suggest) {
    for (Examples each : EnumSet.complementOf(EnumSet.of(Examples.EMPTY))) {
      Button radio = Controls.named(new Button(parent, SWT.RADIO), each.toString());
      radio.setText(each.description());
      radio.setSelection(each == example);
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection()) {
              example = each;
              suggest.accept(each.toString());
            }
          });
    }
  }
}
