package org.moeworkbench.math.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;

/** A user function of one number. Given a vector, it takes the length. */
public sealed interface ScalarFunction extends UserFunction {
  /** Returns the acceptance of x. */
  double value(double x);

  /** Returns the logarithm of {@link #value}, also where that underflows. */
  default double log(double x) {
    return Math.log(value(x));
  }

  /**
   * Puts the acceptances of so many values into an array, which may be theirs. That of NaN may be
   * anything.
   */
  default void values(double[] xs, int count, double[] into) {
    for (int i = 0; i < count; i++) {
      into[i] = value(xs[i]);
    }
  }

  /** Returns the places where the curve changes quickly. */
  List<Feature> features();

  /** A peak of some width, or with no width a corner or a jump. */
  record Feature(double at, double width) {}

  /** exp(-(x-c)²/2s²), equation (6). */
  record Gaussian(double width, double centre) implements ScalarFunction {
    /** Refuses a width that is not positive. */
    public Gaussian {
      requireWidth("gaussian", width);
    }

    @Override
    public double value(double x) {
      return Math.exp(log(x));
    }

    // A loop of its own lets the compiler see one kind of function in it.
    @Override
    public void values(double[] xs, int count, double[] into) {
      for (int i = 0; i < count; i++) {
        into[i] = log(xs[i]);
      }
      Columns.exp(into, count);
    }

    @Override
    public double log(double x) {
      double z = (x - centre) / width;
      return -0.5 * z * z;
    }

    @Override
    public List<Feature> features() {
      return List.of(new Feature(centre, width));
    }
  }

  /** a²/(a²+(x-c)²), equation (36). */
  record Cauchy(double width, double centre) implements ScalarFunction {
    /** Refuses a width that is not positive. */
    public Cauchy {
      requireWidth("cauchy", width);
    }

    @Override
    public double value(double x) {
      double z = (x - centre) / width;
      return 1 / (1 + z * z);
    }

    @Override
    public void values(double[] xs, int count, double[] into) {
      for (int i = 0; i < count; i++) {
        double z = (xs[i] - centre) / width;
        into[i] = 1 / (1 + z * z);
      }
    }

    @Override
    public List<Feature> features() {
      return List.of(new Feature(centre, width));
    }
  }

  /** 1 from low to high, ends included, and else 0; equation (16). One end may be infinite. */
  record Window(double low, double high) implements ScalarFunction {
    /** Refuses ends in the wrong order. */
    public Window {
      if (!(low <= high)) {
        throw new InputException(
            "a window's low end "
                + Numbers.exact(low)
                + " is above its high end "
                + Numbers.exact(high)
                + "; swap them");
      }
    }

    @Override
    public double value(double x) {
      return x >= low && x <= high ? 1 : 0;
    }

    @Override
    public List<Feature> features() {
      return DoubleStream.of(low, high)
          .filter(Double::isFinite)
          .mapToObj(end -> new Feature(end, 0))
          .toList();
    }

    /** Returns whether it has only one end. */
    public boolean isOneSided() {
      return Double.isInfinite(low) || Double.isInfinite(high);
    }
  }

  /** Straight lines between points in rising order of x, level beyond the ends. A ramp has two. */
  record Table(double[] xs, double[] ys) implements ScalarFunction {
    /** Refuses values outside [0, 1]. */
    public Table {
      for (double y : ys) {
        if (!(y >= 0 && y <= 1)) {
          throw new InputException(
              "a table's values must lie from 0 to 1, but one is " + Numbers.exact(y));
        }
      }
    }

    @Override
    public double value(double x) {
      int last = xs.length - 1;
      if (!(x > xs[0])) {
        return ys[0];
      }
      if (x >= xs[last]) {
        return ys[last];
      }
      int found = last == 1 ? 0 : Arrays.binarySearch(xs, x);
      int i = found >= 0 ? found : -found - 2;
      return ys[i] + (ys[i + 1] - ys[i]) * ((x - xs[i]) / (xs[i + 1] - xs[i]));
    }

    @Override
    public List<Feature> features() {
      List<Feature> corners = new ArrayList<>();
      for (double x : xs) {
        corners.add(new Feature(x, 0));
      }
      return corners;
    }
  }

  /** A curve of the magnitude. */
  record Magnitude(ScalarFunction inner) implements ScalarFunction {
    @Override
    public double value(double x) {
      return inner.value(Math.abs(x));
    }

    @Override
    public double log(double x) {
      return inner.log(Math.abs(x));
    }

    @Override
    public List<Feature> features() {
      List<Feature> features = new ArrayList<>(List.of(new Feature(0, 0)));
      for (Feature feature : inner.features()) {
        features.add(feature);
        features.add(new Feature(-feature.at(), feature.width()));
      }
      return features;
    }
  }

  private static void requireWidth(String name, double width) {
    if (!(width > 0)) {
      throw new InputException(
          "the width of " + name + " must be positive, but is " + Numbers.exact(width));
    }
  }
}
