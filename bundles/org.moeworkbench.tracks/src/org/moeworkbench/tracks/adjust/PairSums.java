package org.moeworkbench.tracks.adjust;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** The means and covariances of pairs of points, from which a least-squares fit follows. */
final class PairSums {
  private final int dimension;
  private final double[] meanReported = new double[3];
  private final double[] meanActual = new double[3];

  /** Of the truth's axes by the estimate's. */
  private final double[][] products;

  private final double[] step = new double[3];
  private double reportedSquares;
  private double actualSquares;
  private double errorSquares;
  private long count;

  PairSums(int dimension) {
    this.dimension = dimension;
    products = new double[dimension][dimension];
  }

  /** Updates the sums about the running means, since a map's coordinates are millions of metres. */
  void add(double[] reported, double[] actual) {
    count++;
    double weight = (count - 1.0) / count;
    for (int j = 0; j < dimension; j++) {
      step[j] = reported[j] - meanReported[j];
      meanReported[j] += step[j] / count;
      reportedSquares += weight * step[j] * step[j];
    }
    for (int i = 0; i < dimension; i++) {
      double actualStep = actual[i] - meanActual[i];
      meanActual[i] += actualStep / count;
      actualSquares += weight * actualStep * actualStep;
      errorSquares += (reported[i] - actual[i]) * (reported[i] - actual[i]);
      for (int j = 0; j < dimension; j++) {
        products[i][j] += weight * actualStep * step[j];
      }
    }
  }

  long count() {
    return count;
  }

  /** Returns the mean squared distance of the truth from its own mean. */
  double truthsSpread() {
    return actualSquares / count;
  }

  double estimatesSpread() {
    return reportedSquares / count;
  }

  /** Returns the best fit of a kind, by Umeyama's method (IEEE PAMI 13, 1991). */
  Similarity fit(Adjustments.Fit kind) {
    if (kind == Adjustments.Fit.NONE) {
      return new Similarity(
          Similarity.turn(0), 1, meanReported.clone(), meanReported.clone(), errorSquares / count);
    }
    double[][] rotation = kind == Adjustments.Fit.SHIFT ? Similarity.turn(0) : bestRotation();
    double agreement = 0;
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        agreement += rotation[i][j] * products[i][j];
      }
    }
    double scale =
        kind == Adjustments.Fit.SIMILARITY && reportedSquares > 0 ? agreement / reportedSquares : 1;
    return new Similarity(
        rotation,
        scale,
        meanReported.clone(),
        meanActual.clone(),
        Math.max(0, actualSquares + scale * scale * reportedSquares - 2 * scale * agreement)
            / count);
  }

  /**
   * Points that all have one height are turned about the vertical only, since turning them over
   * would undo a mirror image.
   */
  private double[][] bestRotation() {
    if (dimension == 2
        || Arrays.stream(products[2]).allMatch(product -> product == 0)
        || Stream.of(products).allMatch(row -> row[2] == 0)) {
      return Similarity.turn(
          Math.atan2(products[1][0] - products[0][1], products[0][0] + products[1][1]));
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(products));
    double handedness =
        Math.signum(new LUDecomposition(parts.getU().multiply(parts.getVT())).getDeterminant());
    return parts
        .getU()
        .multiply(MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, handedness}))
        .multiply(parts.getVT())
        .getData();
  }
}
