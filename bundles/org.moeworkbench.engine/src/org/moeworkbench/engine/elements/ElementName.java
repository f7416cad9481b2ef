package org.moeworkbench.engine.elements;

import java.util.Objects;
import org.moeworkbench.model.Element;
import org.moeworkbench.model.meta.ModelQueries;

/** An element's id, its name for people, and its description. */
public record ElementName(String id, String label, String text) {
  /** Reads an element's. */
  public static ElementName of(Element element) {
    return new ElementName(
        element.getId(),
        ModelQueries.label(element),
        Objects.requireNonNullElse(element.getText(), ""));
  }
}
