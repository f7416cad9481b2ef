package org.moeworkbench.math.overlap;

import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.function.CombinedSurface;
import org.moeworkbench.math.function.GaussianSurface;
import org.moeworkbench.math.function.Surface;

/**
 * The debiased correction. Equation (28), averaged over a trial, counts the reference's noise
 * twice. For Gaussians, taking the reference's covariance from the user's gives an unbiased mean
 * instead. One term may pass 1, so terms are averaged before they are clipped or combined.
 */
public final class DebiasedCorrection {
  private DebiasedCorrection() {}

  /** Prepares the mean of the corrected term over a distribution of estimate - reference. */
  public static ShiftedMean mean(
      Surface surface, Distribution distribution, Distribution referenceError) {
    if (surface instanceof CombinedSurface combined && combined.combination().order() == 1) {
      return Overlap.weightedSum(
          combined.users().stream().map(user -> mean(user, distribution, referenceError)).toList(),
          combined.combination());
    }
    if (!(referenceError instanceof AffineDistribution error && error.isNormal())) {
      throw new InputException(
          "the debiased correction needs a normal reference error; use the correction 'paper'");
    }
    GaussianSurface corrected = bell(surface).convolved(error.offset(), error.columns(), -1);
    if (corrected == null) {
      throw new InputException(
          "the debiased correction needs a reference error that is smaller than the user function's"
              + " width in every direction; use the correction 'paper'");
    }
    return Overlap.mean(corrected, distribution);
  }

  private static GaussianSurface bell(Surface surface) {
    if (surface instanceof CombinedSurface combined) {
      InputException.require(
          combined.combination().order() == combined.users().size(),
          "the debiased correction combines users at order 1 or all only; change the order, or use"
              + " the correction 'paper'");
      return GaussianSurface.geometricMean(
          combined.users().stream().map(DebiasedCorrection::bell).toList());
    }
    GaussianSurface bell = GaussianSurface.of(surface);
    if (bell == null) {
      throw new InputException(
          "the debiased correction needs gaussian user functions; use the correction 'paper'");
    }
    return bell;
  }
}
