package org.moeworkbench.report.text;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;

/** Says what a user function means. */
public final class FunctionPhrases {
  private FunctionPhrases() {}

  /** Returns a phrase such as "half satisfied at ±0.589 nmi". */
  public static String of(UserFunction function, Unit unit, boolean signed) {
    DoubleFunction<String> amount =
        value -> unit.after(Numbers.rounded(value, 2 + (Math.abs(value) >= 10 ? 1 : 0)));
    if (function instanceof ScalarFunction.Gaussian gaussian) {
      return peak(gaussian.centre(), gaussian.width() * Math.sqrt(2 * Math.log(2)), amount, signed);
    }
    if (function instanceof ScalarFunction.Cauchy cauchy) {
      return peak(cauchy.centre(), cauchy.width(), amount, signed);
    }
    if (function instanceof ScalarFunction.Window window && window.isOneSided()) {
      return Double.isFinite(window.low())
          ? "fully satisfied from " + amount.apply(window.low()) + ", and not at all below"
          : "fully satisfied up to " + amount.apply(window.high()) + ", and not at all above";
    }
    if (function instanceof ScalarFunction.Window window) {
      return "fully satisfied from "
          + amount.apply(window.low())
          + " to "
          + amount.apply(window.high())
          + ", and not at all outside";
    }
    if (function instanceof ScalarFunction.Table table) {
      return table(table.xs(), table.ys(), value -> unit.after(Numbers.rounded(value, 3)));
    }
    if (function instanceof ScalarFunction.Magnitude magnitude) {
      return of(magnitude.inner(), unit, false) + ", whatever the sign";
    }
    if (function instanceof VectorFunction region) {
      return "along the first axis, " + of(region.section(""), unit, true);
    }
    if (function instanceof ClassFunction.Classes classes) {
      return "satisfied by "
          + Names.list(
              classes.names().stream()
                  .map(name -> name + " " + Numbers.percent(classes.value(name, null)))
                  .toList());
    }
    return function instanceof ClassFunction.ByTruth byTruth
        ? "satisfied according to the true class: " + Names.list(byTruth.cases().keySet())
        : "satisfied by the true class only";
  }

  private static String peak(
      double centre, double half, DoubleFunction<String> amount, boolean signed) {
    return centre == 0
        ? "half satisfied at " + (signed ? "±" : "") + amount.apply(half)
        : "fully satisfied at "
            + amount.apply(centre)
            + ", and half at "
            + amount.apply(half)
            + " either side";
  }

  private static String table(double[] xs, double[] ys, DoubleFunction<String> amount) {
    List<String> halves =
        IntStream.range(1, xs.length)
            .filter(i -> ys[i - 1] != ys[i] && (ys[i - 1] - 0.5) * (ys[i] - 0.5) <= 0)
            .mapToObj(
                i ->
                    amount.apply(
                        xs[i - 1] + (xs[i] - xs[i - 1]) * (0.5 - ys[i - 1]) / (ys[i] - ys[i - 1])))
            .distinct()
            .toList();
    return halves.isEmpty()
        ? "always " + (ys[0] >= 0.5 ? "at least" : "less than") + " half satisfied"
        : "half satisfied at "
            + String.join(" and ", halves)
            + (ys[0] == ys[ys.length - 1]
                ? ""
                : "; " + (ys[0] > ys[ys.length - 1] ? "less" : "more") + " is better");
  }
}
