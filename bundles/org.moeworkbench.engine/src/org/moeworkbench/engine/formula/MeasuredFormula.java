package org.moeworkbench.engine.formula;

import java.util.function.IntToDoubleFunction;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * One system's formula over what is measured, with its stated inputs filled in.
 *
 * @param constants by root; NaN for one that is measured
 */
public record MeasuredFormula(
    AssessedVariable variable, SystemFormulas.Chain chain, double[] constants) {
  /**
   * Returns its value, or NaN if a measured input lacks one.
   *
   * @param measured gives a root's value by its place among the roots
   * @throws InputException if the formula has no value there
   */
  public double value(IntToDoubleFunction measured) {
    double[] roots = constants.clone();
    for (int i = 0; i < roots.length; i++) {
      roots[i] = Double.isNaN(roots[i]) ? measured.applyAsDouble(i) : roots[i];
      if (Double.isNaN(roots[i])) {
        return Double.NaN;
      }
    }
    double value = chain.values(roots)[0];
    if (!Double.isFinite(value)) {
      throw new InputException(
          "the formula of "
              + Names.quote(variable.label())
              + " has no value with "
              + chain.describe(roots)
              + "; say what it is there, with if(..) or max(..)");
    }
    return value;
  }
}
