package org.moeworkbench.math.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A function of an observed vector of known length: the thing whose mean is an MOE. */
public interface Surface {
  /** Returns the value at x, which it leaves unchanged. */
  double value(double[] x);

  /** Returns the logarithm of {@link #value}, also where that underflows. */
  default double log(double[] x) {
    return Math.log(value(x));
  }

  /**
   * Puts its values at so many vectors, which are given axis by axis and are multiplied by a
   * factor, into an array. That at NaN may be anything.
   */
  default void values(double[][] axes, double factor, int count, double[] into) {
    double[] x = new double[axes.length];
    for (int i = 0; i < count; i++) {
      for (int axis = 0; axis < x.length; axis++) {
        x[axis] = axes[axis][i] * factor;
      }
      into[i] = Double.isNaN(x[0]) ? x[0] : value(x);
    }
  }

  /** Returns the places where the surface changes quickly. */
  List<FeatureBoundary> boundaries();

  /** Returns whether the value depends on the vector's length alone. */
  default boolean isRadial() {
    return false;
  }

  /** A curve of a signed number. */
  record OnLine(ScalarFunction curve) implements Surface {
    @Override
    public double value(double[] x) {
      return curve.value(x[0]);
    }

    @Override
    public void values(double[][] axes, double factor, int count, double[] into) {
      double[] xs = axes[0];
      for (int i = 0; i < count; i++) {
        into[i] = xs[i] * factor;
      }
      curve.values(into, count, into);
    }

    @Override
    public double log(double[] x) {
      return curve.log(x[0]);
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      List<FeatureBoundary> planes = new ArrayList<>();
      for (ScalarFunction.Feature feature : curve.features()) {
        planes.add(FeatureBoundary.plane(0, 1, feature.at(), feature.width()));
      }
      return planes;
    }
  }

  /** A curve of a vector's length. */
  record OnLength(ScalarFunction curve, int size) implements Surface {
    @Override
    public double value(double[] x) {
      return curve.value(Math.sqrt(Matrices.dot(x, x)));
    }

    @Override
    public void values(double[][] axes, double factor, int count, double[] into) {
      Arrays.fill(into, 0, count, 0);
      for (double[] xs : axes) {
        Columns.addSquares(xs, factor, count, into);
      }
      Columns.takeRoot(into, count, 2);
      curve.values(into, count, into);
    }

    @Override
    public double log(double[] x) {
      return curve.log(Math.sqrt(Matrices.dot(x, x)));
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      return curve.features().stream()
          .filter(feature -> feature.at() >= 0 || feature.width() > 0)
          .map(
              feature ->
                  new FeatureBoundary(
                      Matrices.identity(size),
                      new double[size],
                      Math.max(0, feature.at()),
                      feature.width()))
          .toList();
    }

    @Override
    public boolean isRadial() {
      return true;
    }
  }

  /** 1 inside a box whose faces may lie at infinity. */
  record InBox(double[] low, double[] high) implements Surface {
    @Override
    public double value(double[] x) {
      for (int i = 0; i < low.length; i++) {
        if (x[i] < low[i] || x[i] > high[i]) {
          return 0;
        }
      }
      return 1;
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      List<FeatureBoundary> faces = new ArrayList<>();
      for (int i = 0; i < low.length; i++) {
        if (Double.isFinite(low[i])) {
          faces.add(FeatureBoundary.plane(i, low.length, low[i], 0));
          faces.add(FeatureBoundary.plane(i, low.length, high[i], 0));
        }
      }
      return faces;
    }
  }

  /** A surface of some components of a longer vector. */
  record OnPart(Surface inner, int[] places, int size) implements Surface {
    @Override
    public double value(double[] x) {
      return inner.value(Matrices.select(x, places));
    }

    @Override
    public double log(double[] x) {
      return inner.log(Matrices.select(x, places));
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      List<FeatureBoundary> boundaries = new ArrayList<>();
      for (FeatureBoundary boundary : inner.boundaries()) {
        double[][] rows = new double[boundary.rows().length][size];
        for (int row = 0; row < rows.length; row++) {
          for (int i = 0; i < places.length; i++) {
            rows[row][places[i]] = boundary.rows()[row][i];
          }
        }
        boundaries.add(
            new FeatureBoundary(rows, boundary.centre(), boundary.radius(), boundary.width()));
      }
      return boundaries;
    }
  }

  /** The product of surfaces, each raised to a positive power. */
  record Product(List<Surface> factors, double[] powers) implements Surface {
    /** Returns the plain product. */
    public static Product of(List<Surface> factors) {
      return new Product(factors, factors.stream().mapToDouble(factor -> 1).toArray());
    }

    @Override
    public double value(double[] x) {
      return Math.exp(log(x));
    }

    @Override
    public double log(double[] x) {
      double sum = 0;
      for (int i = 0; i < powers.length; i++) {
        sum += powers[i] * factors.get(i).log(x);
      }
      return sum;
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      return factors.stream().flatMap(factor -> factor.boundaries().stream()).toList();
    }
  }

  /** A surface of an angle, which is first wrapped to within half a turn of zero. */
  record Wrapped(Surface inner, double turn) implements Surface {
    private static final int TURNS = 4;

    @Override
    public double value(double[] x) {
      return inner.value(new double[] {Math.IEEEremainder(x[0], turn)});
    }

    @Override
    public double log(double[] x) {
      return inner.log(new double[] {Math.IEEEremainder(x[0], turn)});
    }

    @Override
    public List<FeatureBoundary> boundaries() {
      List<FeatureBoundary> boundaries = new ArrayList<>();
      for (int k = -TURNS; k <= TURNS; k++) {
        boundaries.add(FeatureBoundary.plane(0, 1, (k + 0.5) * turn, 0));
        for (FeatureBoundary boundary : inner.boundaries()) {
          double slope = boundary.rows()[0][0];
          boundaries.add(
              FeatureBoundary.plane(
                  0,
                  1,
                  boundary.centre()[0] / slope + k * turn,
                  boundary.width() / Math.abs(slope)));
        }
      }
      return boundaries;
    }
  }
}
