package org.moeworkbench.engine.elements;

import java.util.Objects;
import org.moeworkbench.model.Statement;

/**
 * A figure as it is written in the model, and where it comes from.
 *
 * @param source empty if the model does not say
 */
public record Citation(String value, String source) {
  /** Reads a statement's. */
  public static Citation of(Statement statement) {
    return new Citation(
        statement.getValue(), Objects.requireNonNullElse(statement.getSource(), ""));
  }
}
