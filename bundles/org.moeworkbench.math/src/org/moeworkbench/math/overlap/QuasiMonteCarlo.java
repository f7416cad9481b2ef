package org.moeworkbench.math.overlap;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.moeworkbench.math.distribution.AffineDistribution;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.function.Surface;

/** Averages over Sobol points under seeded random shifts, whose scatter gives the error. */
final class QuasiMonteCarlo implements ShiftedMean {
  private static final int SHIFTS = 16;
  private static final int POINTS = 1 << 15;
  private static final long SEED = 1;

  /** Student's t for 99% and 15 degrees of freedom. */
  private static final double COVERAGE = 2.947;

  private final Surface surface;
  private final AffineDistribution distribution;
  private final double scale;
  private double error;

  QuasiMonteCarlo(Surface surface, AffineDistribution distribution, double scale) {
    this.surface = surface;
    this.distribution = distribution;
    this.scale = scale;
  }

  @Override
  public double at(double[] shift) {
    int size = distribution.columns().length;
    SplittableRandom random = new SplittableRandom(SEED);
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(size);
    double[][] turns =
        Stream.generate(() -> random.doubles(size).toArray())
            .limit(SHIFTS)
            .toArray(double[][]::new);
    double[] sums = new double[SHIFTS];
    for (int n = 0; n < POINTS; n++) {
      double[] cube = sobol.nextVector();
      for (int k = 0; k < SHIFTS; k++) {
        double[] point = Matrices.plus(distribution.offset(), shift, 1);
        for (int i = 0; i < size; i++) {
          double p = Math.max(1e-16, (cube[i] + turns[k][i]) % 1);
          point =
              Matrices.plus(
                  point, distribution.columns()[i], distribution.sources().get(i).quantile(p));
        }
        sums[k] += surface.value(point) / POINTS;
      }
    }
    error = error(sums, POINTS) / scale;
    return StatUtils.mean(sums);
  }

  /** Returns the error of a mean, from its values under each of 16 shifts of so many points. */
  static double error(double[] means, int points) {
    // Where no point finds the function, the scatter is 0 but the answer is not certain.
    return Math.max(
        COVERAGE * Math.sqrt(StatUtils.variance(means) / SHIFTS), 5.0 / SHIFTS / points);
  }

  @Override
  public double error() {
    return error;
  }
}
