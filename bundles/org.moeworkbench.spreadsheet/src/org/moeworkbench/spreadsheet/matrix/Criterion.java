package org.moeworkbench.spreadsheet.matrix;

import java.util.Map;
import org.moeworkbench.model.VariableKind;

/**
 * What a row measures, how that is judged, and what each system has.
 *
 * @param unit of its bare numbers, or empty
 * @param functions by user
 * @param figures by system, in the sheet's order
 */
public record Criterion(
    Label variable,
    String unit,
    VariableKind kind,
    Basis basis,
    Map<Label, Entry> functions,
    Map<Label, Entry> figures)
    implements MatrixNode.Content {
  /** Where the functions come from. */
  public enum Basis {
    /** The sheet gives them, or a scale. */
    STATED,
    /** They span the figures, and so move with them. */
    RANGE_OF_FIGURES,
    /** The sheet says that there are none. */
    NONE,
    /** The sheet does not say what is good, so only a model that knows can take the figures. */
    UNSAID
  }

  /** Returns whether there is nothing to measure yet. */
  public boolean isUnquantified() {
    return functions.isEmpty()
        && variable.id().isEmpty()
        && figures.values().stream().allMatch(figure -> figure.text().isEmpty());
  }
}
