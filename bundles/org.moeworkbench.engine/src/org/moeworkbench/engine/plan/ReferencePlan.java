package org.moeworkbench.engine.plan;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.Distributions;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Correction;

/**
 * The error of the reference against which a variable is measured.
 *
 * @param distribution null if the truth's rows give its standard deviations
 * @param columns the names of those columns; none for the usual ones
 */
public record ReferencePlan(
    @Nullable NumericObservation distribution,
    List<String> columns,
    Correction correction,
    String text,
    EObject source) {
  /**
   * Returns the distribution for a vector of some size and axes. A distribution of one number holds
   * for each axis.
   */
  public Distribution distributionFor(int size, List<String> axes) {
    NumericObservation given = Objects.requireNonNull(distribution);
    if (!given.axes().isEmpty() && !axes.isEmpty()) {
      InputException.require(
          given.axes().containsAll(axes),
          "the reference error must name the axes " + Names.list(axes));
      return given.distribution().select(axes.stream().mapToInt(given.axes()::indexOf).toArray());
    }
    int own = given.distribution().dimension();
    InputException.require(
        own == size || own == 1,
        "the reference error has "
            + own
            + " components and the error "
            + size
            + "; give it as many, or one for all axes");
    return own == size
        ? given.distribution()
        : Distributions.onEachAxis(given.distribution(), size);
  }

  /** Returns whether the debiased correction is wanted. */
  public boolean isDebiased() {
    return correction == Correction.DEBIASED;
  }
}
