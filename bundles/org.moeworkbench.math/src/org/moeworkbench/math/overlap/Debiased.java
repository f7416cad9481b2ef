package org.moeworkbench.math.overlap;

import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.Bell;
import org.moeworkbench.math.function.Combined;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.law.Law;
import org.moeworkbench.math.law.Spread;

/**
 * The debiased correction. Equation (28), averaged over a trial, counts the reference's noise
 * twice. For Gaussians, taking the reference's covariance from the user's gives an unbiased mean
 * instead. One term may pass 1, so terms are averaged before they are clipped or combined.
 */
public final class Debiased {
  private Debiased() {}

  /** Prepares the mean of the corrected term over a law of estimate - reference. */
  public static Mean mean(Surface surface, Law law, Law referenceError) {
    if (surface instanceof Combined combined && combined.combination().order() == 1) {
      return Overlap.weightedSum(
          combined.users().stream().map(user -> mean(user, law, referenceError)).toList(),
          combined.combination());
    }
    if (!(referenceError instanceof Spread error && error.isNormal())) {
      throw new InputException(
          "the debiased correction needs a normal reference error; use the correction 'paper'");
    }
    Bell corrected = bell(surface).convolved(error.offset(), error.columns(), -1);
    if (corrected == null) {
      throw new InputException(
          "the debiased correction needs a reference error that is smaller than the user function's"
              + " width in every direction; use the correction 'paper'");
    }
    return Overlap.mean(corrected, law);
  }

  private static Bell bell(Surface surface) {
    if (surface instanceof Combined combined) {
      InputException.require(
          combined.combination().order() == combined.users().size(),
          "the debiased correction combines users at order 1 or all only; change the order, or use"
              + " the correction 'paper'");
      return Bell.geometricMean(combined.users().stream().map(Debiased::bell).toList());
    }
    Bell bell = Bell.of(surface);
    if (bell == null) {
      throw new InputException(
          "the debiased correction needs gaussian user functions; use the correction 'paper'");
    }
    return bell;
  }
}
