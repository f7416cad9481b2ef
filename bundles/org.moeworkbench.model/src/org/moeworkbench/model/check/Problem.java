package org.moeworkbench.model.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Acceptance;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.DataPaths;
import org.moeworkbench.model.meta.Metamodel;

/**
 * Something wrong or doubtful in a model.
 *
 * @param error whether it stops an evaluation; otherwise it is a warning
 * @param field the name of the attribute at fault, or empty
 * @param line in the model's file as it was loaded, or 0
 * @param message the cause and the fix
 */
public record Problem(boolean error, EObject object, String field, int line, String message) {
  /** Returns the element and attribute in words, such as {@code requirement 'speed', weight}. */
  public String subject() {
    EObject named = object;
    while (!(named instanceof Element) && named.eContainer() != null) {
      named = named.eContainer();
    }
    List<String> parts = new ArrayList<>();
    if (named instanceof Element element) {
      parts.add(
          Metamodel.noun(named.eClass())
              + (element.getId() == null ? "" : " " + Names.quote(element.getId())));
    }
    if (named != object) {
      parts.add(
          Metamodel.noun(object.eClass())
              + (object instanceof Acceptance acceptance && acceptance.getUser() != null
                  ? " of " + acceptance.getUser().getId()
                  : ""));
    }
    if (!field.isEmpty()) {
      parts.add(Names.cut(field, 80));
    }
    return String.join(", ", parts);
  }

  /** Returns the subject and the message. */
  public String describe() {
    return subject().isEmpty() ? message : subject() + ": " + message;
  }

  /** Returns {@code file:line: subject}, as far as those are known. */
  String place() {
    return Stream.concat(
            DataPaths.file(object).map(file -> file + (line > 0 ? ":" + line : "")).stream(),
            Stream.of(subject()).filter(text -> !text.isEmpty()))
        .collect(Collectors.joining(": "));
  }

  /** Returns {@code file:line: subject: message}. */
  @Override
  public String toString() {
    return place().isEmpty() ? message : place() + ": " + message;
  }
}
