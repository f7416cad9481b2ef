package org.moeworkbench.engine.plan;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * An element's id and its name for people.
 *
 * @param source the model's object, only to say where a problem lies
 */
public record Named(String id, String label, String text, EObject source) {
  static Named of(Element element) {
    return new Named(
        element.getId(),
        ModelQueries.label(element),
        Objects.requireNonNullElse(element.getText(), ""),
        element);
  }
}
