package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Laws;
import org.moeworkbench.math.law.Observed;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Correction;

/**
 * The error of the reference against which a variable is measured.
 *
 * @param law null if the truth's rows give its standard deviations
 * @param columns the names of those columns; none for the usual ones
 */
public record ReferencePlan(
    @Nullable Observed law,
    List<String> columns,
    Correction correction,
    String text,
    EObject source) {
  /**
   * Returns the law for a vector of some size and axes. A law of one number holds for each axis.
   */
  public Law lawFor(int size, List<String> axes) {
    Observed given = Objects.requireNonNull(law);
    if (!given.axes().isEmpty() && !axes.isEmpty()) {
      InputException.require(
          given.axes().containsAll(axes),
          "the reference error must name the axes " + Names.list(axes));
      return given.law().select(axes.stream().mapToInt(given.axes()::indexOf).toArray());
    }
    int own = given.law().dimension();
    InputException.require(
        own == size || own == 1,
        "the reference error has "
            + own
            + " components and the error "
            + size
            + "; give it as many, or one for all axes");
    return own == size ? given.law() : Laws.onEachAxis(given.law(), size);
  }

  /** Returns whether the debiased correction is wanted. */
  public boolean isDebiased() {
    return correction == Correction.DEBIASED;
  }
}
