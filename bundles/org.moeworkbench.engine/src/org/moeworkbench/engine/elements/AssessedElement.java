package org.moeworkbench.engine.elements;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * An element of an evaluated model. It also addresses the results of any copy of that model in
 * which only values have changed.
 */
public interface AssessedElement {
  /** Returns its place among the model's elements of its kind, from 0. */
  int index();

  /** Returns its names. */
  ElementName name();

  /** Returns its id, by which files and programs know it. */
  default String id() {
    return name().id();
  }

  /** Returns the name by which people know it. */
  default String label() {
    return name().label();
  }

  /** Returns the ids of some elements. */
  static List<String> ids(List<? extends @NonNull AssessedElement> elements) {
    return elements.stream().map(AssessedElement::id).toList();
  }

  /** Returns their names. */
  static List<String> labels(List<? extends @NonNull AssessedElement> elements) {
    return elements.stream().map(AssessedElement::label).toList();
  }

  /** Returns the element with an id, or refuses with the nearest id. */
  static <T extends @NonNull AssessedElement> T find(List<T> elements, String noun, String id) {
    for (T element : elements) {
      if (element.id().equals(id)) {
        return element;
      }
    }
    throw new InputException(
        "unknown " + noun + " " + Names.quote(id) + Names.suggest(id, ids(elements)));
  }
}
