package org.moeworkbench.math.function;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A Gaussian surface, exp(logHeight - ½|Wx - c|²). It stays one when it is averaged over a normal
 * distribution, which gives equations (8) and (33) and the debiased correction.
 */
public record GaussianSurface(double[][] rows, double[] centre, double logHeight)
    implements Surface {
  /** Returns the surface as a bell, or null if it is not Gaussian. */
  public static @Nullable GaussianSurface of(Surface surface) {
    if (surface instanceof GaussianSurface bell) {
      return bell;
    }
    if (surface instanceof OnLine line
        && line.curve() instanceof ScalarFunction.Gaussian gaussian) {
      return new GaussianSurface(
          new double[][] {{1 / gaussian.width()}},
          new double[] {gaussian.centre() / gaussian.width()},
          0);
    }
    ScalarFunction curve =
        surface instanceof OnLine line
            ? line.curve()
            : surface instanceof OnLength length ? length.curve() : null;
    curve = curve instanceof ScalarFunction.Magnitude magnitude ? magnitude.inner() : curve;
    if (curve instanceof ScalarFunction.Gaussian gaussian && gaussian.centre() == 0) {
      double[] diagonal = new double[surface instanceof OnLength length ? length.size() : 1];
      Arrays.fill(diagonal, 1 / gaussian.width());
      return new GaussianSurface(Matrices.diagonal(diagonal), new double[diagonal.length], 0);
    }
    return null;
  }

  /** Returns the geometric mean of bells of height 1. */
  public static GaussianSurface geometricMean(List<GaussianSurface> bells) {
    double share = 1 / Math.sqrt(bells.size());
    return new GaussianSurface(
        bells.stream()
            .flatMap(bell -> Arrays.stream(bell.rows))
            .map(row -> Matrices.scaled(row, share))
            .toArray(double[][]::new),
        bells.stream()
            .flatMapToDouble(bell -> Arrays.stream(bell.centre))
            .map(c -> c * share)
            .toArray(),
        0);
  }

  @Override
  public double value(double[] x) {
    return Math.exp(log(x));
  }

  @Override
  public double log(double[] x) {
    double sum = 0;
    for (int i = 0; i < centre.length; i++) {
      double z = Matrices.dot(rows[i], x) - centre[i];
      sum += z * z;
    }
    return logHeight - 0.5 * sum;
  }

  @Override
  public List<FeatureBoundary> boundaries() {
    return List.of(new FeatureBoundary(rows, centre, 0, 1));
  }

  /**
   * Adds a normal distribution's covariance to the bell's own, or takes it away, and moves the bell
   * by the distribution's mean. With sign 1 the result at x is the mean of this bell over x + the
   * distribution.
   *
   * @param columns the distribution's covariance is the sum of each column times itself
   * @return null unless the resulting covariance is positive definite
   */
  public @Nullable GaussianSurface convolved(double[] mean, double[][] columns, int sign) {
    double[][] sum = Matrices.identity(rows.length);
    for (double[] column : columns) {
      Matrices.addOuter(sum, Matrices.times(rows, column), sign);
    }
    double[][] factor = Matrices.cholesky(sum);
    if (factor.length < rows.length) {
      return null;
    }
    double height = logHeight;
    for (int i = 0; i < factor.length; i++) {
      height -= Math.log(factor[i][i]);
    }
    return new GaussianSurface(rows, Matrices.plus(centre, Matrices.times(rows, mean), -1), height)
        .whitened(factor);
  }

  /** Returns the bell with Wx - c multiplied by the inverse of a full Cholesky factor. */
  public GaussianSurface whitened(double[][] factor) {
    double[][] solved = rows.clone();
    double[] shift = centre.clone();
    for (int i = 0; i < solved.length; i++) {
      for (int j = 0; j < i; j++) {
        solved[i] = Matrices.plus(solved[i], solved[j], -factor[j][i]);
        shift[i] -= factor[j][i] * shift[j];
      }
      solved[i] = Matrices.scaled(solved[i], 1 / factor[i][i]);
      shift[i] /= factor[i][i];
    }
    return new GaussianSurface(solved, shift, logHeight);
  }
}
