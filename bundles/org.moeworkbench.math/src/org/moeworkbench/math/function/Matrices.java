package org.moeworkbench.math.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.InputException;

/** Small dense vectors and matrices as plain arrays, for loops too hot for matrix objects. */
public final class Matrices {
  private static final double ROUNDING = 1e-9;
  private static final double LEAST_PIVOT = 1e-13;

  private Matrices() {}

  /** Returns the scalar product, over a's length. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** Returns a + factor × b. */
  public static double[] plus(double[] a, double[] b, double factor) {
    double[] sum = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] + factor * b[i];
    }
    return sum;
  }

  /** Returns factor × a. */
  public static double[] scaled(double[] a, double factor) {
    return plus(new double[a.length], a, factor);
  }

  /** Returns the components at the given places. */
  public static double[] select(double[] a, int[] places) {
    double[] part = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      part[i] = a[places[i]];
    }
    return part;
  }

  /** Returns the product of a matrix, given by its rows, and a vector. */
  public static double[] times(double[][] rows, double[] x) {
    double[] product = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      product[i] = dot(rows[i], x);
    }
    return product;
  }

  /** Adds factor × aaᵀ to the matrix. */
  public static void addOuter(double[][] matrix, double[] a, double factor) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        matrix[i][j] += factor * (a[i] * a[j]);
      }
    }
  }

  /** Returns the identity matrix. */
  public static double[][] identity(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return diagonal(ones);
  }

  /** Returns the matrix with these values on its diagonal. */
  public static double[][] diagonal(double[] values) {
    double[][] matrix = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      matrix[i][i] = values[i];
    }
    return matrix;
  }

  /**
   * Returns the columns of the lower Cholesky factor, without those whose pivot is not positive.
   * Commons Math's own refuses a singular matrix, or pivots and so loses the triangle.
   */
  public static double[][] cholesky(double[][] matrix) {
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < matrix.length; j++) {
      double[] rest = matrix[j];
      for (double[] column : columns) {
        rest = plus(rest, column, -column[j]);
      }
      if (rest[j] > LEAST_PIVOT * Math.abs(matrix[j][j])) {
        double[] column = scaled(rest, 1 / Math.sqrt(rest[j]));
        Arrays.fill(column, 0, j, 0);
        columns.add(column);
      }
    }
    return columns.toArray(new double[0][]);
  }

  /** Returns {@link #cholesky}, after checking that a user's matrix is a covariance. */
  public static double[][] covarianceFactor(double[][] matrix) {
    double[][] rest = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    double[][] columns = cholesky(matrix);
    for (double[] column : columns) {
      addOuter(rest, column, -1);
    }
    boolean explained = true;
    for (int i = 0; i < matrix.length; i++) {
      InputException.require(
          matrix[i][i] >= 0,
          "this is not a covariance: the variance in row " + (i + 1) + " is negative");
      for (int j = 0; j <= i; j++) {
        double slack = ROUNDING * Math.sqrt(matrix[i][i] * matrix[j][j]);
        InputException.require(
            Math.abs(matrix[i][j] - matrix[j][i]) <= slack,
            "this is not a covariance: it is not symmetric in rows " + (j + 1) + " and " + (i + 1));
        explained &= Math.abs(rest[i][j]) <= slack;
      }
    }
    InputException.require(
        explained,
        "this is not a covariance: it is not positive semi-definite, so its correlations are too"
            + " strong; make the terms off the diagonal smaller");
    return columns;
  }
}
