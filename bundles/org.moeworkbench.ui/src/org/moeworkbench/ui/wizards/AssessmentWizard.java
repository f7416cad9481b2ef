package org.moeworkbench.ui.wizards;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.session.Workspaces;

/** Starts an empty assessment. */
public final class AssessmentWizard extends ProjectWizard {
  /** Makes the wizard. */
  public AssessmentWizard() {
    super("New assessment", "assessment");
  }

  /** Makes one under a name that is free, and opens it. */
  public static MoeEditor create(IWorkbenchPage page, String name) throws CoreException {
    Path model = Workspaces.create(Examples.EMPTY, name, made -> named(made, name));
    return (MoeEditor)
        page.openEditor(new FileEditorInput(Workspaces.file(model)), Workspaces.EDITOR);
  }

  @Override
  Examples example() {
    return Examples.EMPTY;
  }

  @Override
  Path finish(Path model, String name) {
    return named(model, name);
  }

  private static Path named(Path model, String name) {
    Assessment assessment = ModelFiles.load(model);
    assessment.setName(name);
    return replace(model, assessment, name);
  }

  /** Puts an assessment in the place of a template's file, under a name. */
  static Path replace(Path model, Assessment assessment, String name) {
    model.toFile().delete();
    Path named = model.resolveSibling(name + ".moe");
    ModelFiles.save(assessment, named);
    return named;
  }
}
