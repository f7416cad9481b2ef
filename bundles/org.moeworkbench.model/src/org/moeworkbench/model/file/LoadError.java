package org.moeworkbench.model.file;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.check.diagnosis.UnreadParts;
import org.moeworkbench.model.meta.ModelQueries;

/** Something in a file that could not be read, as EMF lists it for a resource. */
record LoadError(String location, int line, String message) implements Resource.Diagnostic {
  /** Returns those of a model, in the file's order. */
  static List<LoadError> of(Assessment assessment, String location) {
    Problems problems = new Problems();
    ModelQueries.all(assessment, EObject.class)
        .forEach(object -> UnreadParts.report(object, problems));
    return problems.list().stream()
        .map(each -> new LoadError(location, each.line(), each.problem().describe()))
        .toList();
  }

  @Override
  public String getMessage() {
    return message;
  }

  @Override
  public String getLocation() {
    return location;
  }

  @Override
  public int getLine() {
    return line;
  }

  @Override
  public int getColumn() {
    return 0;
  }
}
