package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Numbers;

/**
 * Widens a user function by a factor, which gives the same MOE as dividing the errors by it. A bell
 * is stretched about its centre, and so is a window that does not hold 0.
 */
final class FunctionWidening {
  private FunctionWidening() {}

  /** Returns whether it is a ramp, a table or a one-sided limit, which may prefer larger values. */
  static boolean hasDirection(UserFunction function) {
    return function instanceof ScalarFunction.Magnitude magnitude
        ? hasDirection(magnitude.inner())
        : function instanceof ScalarFunction.Table
            || function instanceof ScalarFunction.Window limit && limit.isOneSided();
  }

  /** Returns the notation of the wider function, with a ramp or table stretched about 0. */
  static String ofErrors(UserFunction function, double factor) {
    return term(function, factor, table -> 0).toString();
  }

  /**
   * Returns the notation of the wider function, with a ramp or table stretched about the middle of
   * its best points.
   */
  static String ofWidth(UserFunction function, double factor) {
    // A limit that shuts out 0 accepts more as it shrinks.
    if (function instanceof ScalarFunction.Window limit
        && limit.isOneSided()
        && limit.value(0) == 0) {
      return ofErrors(function, 1 / factor);
    }
    return term(
            function,
            factor,
            table -> {
              double most = Arrays.stream(table.ys()).max().orElseThrow();
              double[] best =
                  IntStream.range(0, table.xs().length)
                      .filter(i -> table.ys()[i] == most)
                      .mapToDouble(i -> table.xs()[i])
                      .toArray();
              return (best[0] + best[best.length - 1]) / 2;
            })
        .toString();
  }

  private static Term term(
      UserFunction function, double factor, ToDoubleFunction<ScalarFunction.Table> pivot) {
    if (function instanceof ScalarFunction.Gaussian bell) {
      return call(
          "gaussian",
          List.of(),
          number(bell.width() * factor),
          new Term.Named("centre", number(bell.centre())));
    }
    if (function instanceof ScalarFunction.Cauchy bell) {
      return call(
          "cauchy",
          List.of(),
          number(bell.width() * factor),
          new Term.Named("centre", number(bell.centre())));
    }
    if (function instanceof ScalarFunction.Window window && window.isOneSided()) {
      boolean isLeast = Double.isFinite(window.low());
      return new Term.Limit(isLeast, number(factor * (isLeast ? window.low() : window.high())));
    }
    if (function instanceof ScalarFunction.Window window) {
      return call(
          "window",
          List.of(),
          number(end(window.low(), window.high(), factor)),
          number(end(window.high(), window.low(), factor)));
    }
    if (function instanceof ScalarFunction.Magnitude magnitude) {
      return call("abs", List.of(), term(magnitude.inner(), factor, pivot));
    }
    if (function instanceof ScalarFunction.Table table) {
      double about = pivot.applyAsDouble(table);
      return new Term.Call(
          "table",
          terms(
              table.xs().length,
              i ->
                  new Term.Pair(
                      number(about + (table.xs()[i] - about) * factor), number(table.ys()[i]))));
    }
    if (function instanceof VectorFunction.Ellipsoid bell) {
      int size = bell.centre().length;
      Term covariance =
          new Term.Items(
              terms(size, row -> vector(size, i -> bell.covariance()[row][i] * factor * factor)));
      return call(
          "gaussian",
          bell.axes(),
          new Term.Named("cov", covariance),
          new Term.Named("centre", vector(size, i -> bell.centre()[i])));
    }
    VectorFunction.Box box = (VectorFunction.Box) function;
    return call(
        "window",
        box.axes(),
        vector(box.low().length, i -> end(box.low()[i], box.high()[i], factor)),
        vector(box.low().length, i -> end(box.high()[i], box.low()[i], factor)));
  }

  private static double end(double own, double other, double factor) {
    double about = own * other <= 0 ? 0 : (own + other) / 2;
    return about + (own - about) * factor;
  }

  private static Term call(String name, List<String> axes, Term... arguments) {
    List<Term> all = new ArrayList<>(List.of(arguments));
    if (!axes.isEmpty()) {
      all.add(
          new Term.Named(
              "axes", new Term.Items(terms(axes.size(), i -> new Term.Word(axes.get(i))))));
    }
    return new Term.Call(name, all);
  }

  private static Term vector(int size, IntToDoubleFunction component) {
    return new Term.Items(terms(size, i -> number(component.applyAsDouble(i))));
  }

  private static List<Term> terms(int size, IntFunction<Term> each) {
    return IntStream.range(0, size).mapToObj(each).toList();
  }

  private static Term number(double value) {
    return new Term.Quantity(Double.parseDouble(Numbers.rounded(value, 15)), "");
  }
}
