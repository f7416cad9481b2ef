package org.moeworkbench.design.services;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.meta.NotationCache;

/**
 * The model's validation as markers. A problem is marked on the goal or requirement that holds it;
 * one that lies outside the hierarchy is marked on the assessment. A variable's is also marked on
 * its own box, which only a layer shows.
 */
public final class ProblemServices {
  private static final RefreshCache<List<Diagnostic>> PROBLEMS =
      new RefreshCache<>(model -> Validator.diagnose(model, new NotationCache()));

  /** Returns whether an object has no errors or, with false, no warnings. */
  public boolean isFreeOf(EObject object, Boolean errors) {
    return problemText(object, errors).isEmpty();
  }

  /** Returns an object's errors or, with false, its warnings. */
  public String problemText(EObject object, Boolean errors) {
    return PROBLEMS.of(object).stream()
        .filter(problem -> problem.error() == errors)
        .filter(
            problem ->
                (object instanceof Variable ? problem.object() : marked(problem.object()))
                    == object)
        .map(FormWording::describe)
        .collect(Collectors.joining("\n"));
  }

  private static EObject marked(EObject object) {
    return object instanceof Node || object.eContainer() == null
        ? object
        : marked(object.eContainer());
  }
}
