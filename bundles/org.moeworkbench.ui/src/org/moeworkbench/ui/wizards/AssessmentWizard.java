package org.moeworkbench.ui.wizards;

import java.nio.file.Path;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;

/** Starts a new assessment from the smallest model that gives a result. */
public final class AssessmentWizard extends ProjectWizard {
  /** Makes the wizard. */
  public AssessmentWizard() {
    super("New assessment", "assessment");
  }

  @Override
  Examples example() {
    return Examples.STARTER;
  }

  @Override
  Path finish(Path model, String name) {
    Assessment assessment = ModelFiles.load(model);
    assessment.setName(name);
    model.toFile().delete();
    Path named = model.resolveSibling(name + ".moe");
    ModelFiles.save(assessment, named);
    return named;
  }
}
