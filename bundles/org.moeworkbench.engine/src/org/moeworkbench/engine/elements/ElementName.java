package org.moeworkbench.engine.elements;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * An element's id and its name for people.
 *
 * @param source the model's object, only to say where a problem lies
 */
public record ElementName(String id, String label, String text, EObject source) {
  /** Returns an element's. */
  public static ElementName of(Element element) {
    return new ElementName(
        element.getId(),
        ModelQueries.label(element),
        Objects.requireNonNullElse(element.getText(), ""),
        element);
  }
}
