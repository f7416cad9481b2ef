package org.moeworkbench.model.check.diagnosis;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.check.Problem;

/**
 * A problem whose message is still data, so that each front end can word it.
 *
 * @param field the name of the attribute at fault, or empty
 * @param line in the model's file as it was loaded, or 0
 */
public record Diagnostic(boolean error, EObject object, String field, int line, Message message) {
  /** Returns it in the terms of the model's file. */
  public Problem problem() {
    return new Problem(error, object, field, line, message.toString());
  }

  /** Returns some diagnostics in those terms. */
  public static List<Problem> problems(List<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Diagnostic::problem).toList();
  }
}
