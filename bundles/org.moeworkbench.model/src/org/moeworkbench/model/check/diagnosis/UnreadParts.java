package org.moeworkbench.model.check.diagnosis;

import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.meta.FileOrigin;

/** Turns what a model's file held, and could not be read, into errors. */
public final class UnreadParts {
  private UnreadParts() {}

  /** Adds those of one object. */
  public static void report(EObject object, Problems problems) {
    FileOrigin origin = FileOrigin.of(object);
    origin
        .attributes()
        .forEach(
            (name, unread) -> {
              if (!name.startsWith("xmlns")) {
                problems.error(object, name, unread.reason());
              }
            });
    origin
        .content()
        .forEach(
            unread ->
                problems.add(
                    new Diagnostic(true, object, "", unread.line(), Message.of(unread.reason()))));
  }
}
