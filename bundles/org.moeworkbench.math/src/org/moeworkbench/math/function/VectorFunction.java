package org.moeworkbench.math.function;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;

/** A user function of a vector's components. */
public sealed interface VectorFunction extends UserFunction {
  /** Returns the components' names, or none. */
  List<String> axes();

  /** Returns the number of components. */
  int dimension();

  /**
   * Integrates out the components that are not observed and rescales to a maximum of 1, equations
   * (9) to (11).
   *
   * @param places for each component, its index in the observed vector, or -1
   * @param size the observed vector's length
   */
  Surface on(int[] places, int size);

  /** exp(-½ (x-c)ᵀ C⁻¹ (x-c)), equation (31). */
  record Ellipsoid(double[][] covariance, double[] centre, List<String> axes)
      implements VectorFunction {
    /** Refuses a covariance that has no inverse. */
    public Ellipsoid {
      InputException.require(
          centre.length == covariance.length, "the centre and the covariance differ in size");
      InputException.require(
          Matrices.covarianceFactor(covariance).length == covariance.length,
          "a user function's covariance must be positive definite, and this one is singular; give"
              + " every direction some width");
    }

    @Override
    public int dimension() {
      return centre.length;
    }

    @Override
    public Surface on(int[] places, int size) {
      int[] kept = IntStream.range(0, places.length).filter(i -> places[i] >= 0).toArray();
      double[][] rows = new double[kept.length][size];
      double[][] part = new double[kept.length][];
      for (int i = 0; i < kept.length; i++) {
        rows[i][places[kept[i]]] = 1;
        part[i] = Matrices.select(covariance[kept[i]], kept);
      }
      return new GaussianSurface(rows, Matrices.select(centre, kept), 0)
          .whitened(Matrices.covarianceFactor(part));
    }
  }

  /** 1 inside a box, faces included, and else 0. */
  record Box(double[] low, double[] high, List<String> axes) implements VectorFunction {
    /** Refuses corners of different sizes or in the wrong order. */
    public Box {
      InputException.require(low.length == high.length, "a window's two corners differ in size");
      for (int i = 0; i < low.length; i++) {
        InputException.require(
            low[i] <= high[i],
            "a window's low corner is above its high corner in component "
                + (i + 1)
                + "; swap them");
      }
    }

    @Override
    public int dimension() {
      return low.length;
    }

    @Override
    public Surface on(int[] places, int size) {
      double[] from = new double[size];
      double[] to = new double[size];
      Arrays.fill(from, Double.NEGATIVE_INFINITY);
      Arrays.fill(to, Double.POSITIVE_INFINITY);
      for (int i = 0; i < places.length; i++) {
        if (places[i] >= 0) {
          from[places[i]] = low[i];
          to[places[i]] = high[i];
        }
      }
      return new Surface.InBox(from, to);
    }
  }

  /**
   * Returns what remains when all components but one are integrated out: the named one, or else the
   * first.
   */
  default ScalarFunction section(String axis) {
    int i = Math.max(0, axes().indexOf(axis));
    return this instanceof Ellipsoid bell
        ? new ScalarFunction.Gaussian(Math.sqrt(bell.covariance()[i][i]), bell.centre()[i])
        : new ScalarFunction.Window(((Box) this).low()[i], ((Box) this).high()[i]);
  }
}
