package org.moeworkbench.math.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** How much more evidence would show a difference. */
public final class Power {
  /** The chance of finding the difference. */
  public static final double WANTED = 0.8;

  /** No more than this factor is tried. */
  public static final double MOST_GROWTH = 1e6;

  private static final int VARIANCES = 40;
  private static final double STEP = 1.03;

  private Power() {}

  /**
   * Returns by what factor the evidence must grow for a t test, as one of so many, to find a
   * difference of this size with the {@link #WANTED} chance; infinity past {@link #MOST_GROWTH}.
   * The variance is only an estimate, so the chance is averaged over what it may truly be.
   */
  public static double growthToDecide(Estimate difference, int tests) {
    double freedom = Math.min(difference.freedom(), 1e4);
    ChiSquaredDistribution squares = new ChiSquaredDistribution(null, freedom, 1e-9);
    double[] ratios =
        IntStream.range(0, VARIANCES)
            .mapToDouble(
                i ->
                    Math.abs(difference.mean())
                        / Math.sqrt(
                            difference.variance()
                                * freedom
                                / squares.inverseCumulativeProbability((i + 0.5) / VARIANCES)))
            .toArray();
    for (double growth = STEP; growth < MOST_GROWTH; growth *= STEP) {
      if (chance(ratios, growth, (freedom + 1) * growth - 1, tests) >= WANTED) {
        return growth;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The noncentral t distribution, in its normal approximation. */
  private static double chance(double[] ratios, double growth, double freedom, int tests) {
    double critical = Student.critical(freedom, Student.LEVEL / tests);
    double spread = Math.sqrt(1 + critical * critical / (2 * freedom));
    NormalDistribution normal = new NormalDistribution(null, critical, spread);
    return Arrays.stream(ratios)
        .map(ratio -> normal.cumulativeProbability(ratio * Math.sqrt(growth)))
        .average()
        .orElseThrow();
  }
}
