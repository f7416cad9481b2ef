package org.moeworkbench.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.math.notation.Term;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;

/**
 * The points by which a user function can be dragged on its chart, and the notation that a drag
 * gives.
 */
public final class FunctionHandles {
  /**
   * A point of the curve, or for classes the mark in one row.
   *
   * @param row the class as the chart names it; empty on a curve
   * @param value in the variable's unit; NaN for a class
   */
  public record Handle(String name, String row, double value, double acceptance, Move move) {}

  /** Gives the function after a drag. */
  @FunctionalInterface
  public interface Move {
    /**
     * Returns its notation, or throws an {@link InputException} if the handle cannot go there.
     *
     * @param step the least change of value that the user can aim at
     */
    String to(double value, double acceptance, double step);
  }

  private final Unit unit;
  private final Unit written;
  private final String axis;
  private final boolean isRamp;
  private final List<Handle> handles = new ArrayList<>();
  private String around = "%s";

  private FunctionHandles(String text, Unit unit, String axis, boolean keepsUnit) {
    this.unit = unit;
    this.axis = axis;
    written =
        Term.parse(text)
            .units()
            .filter(symbol -> keepsUnit && !(symbol.equals("%") && text.contains(":")))
            .map(Units::parse)
            .findFirst()
            .orElse(unit.named(""));
    isRamp = Names.fold(text).contains("ramp");
  }

  /**
   * Returns a function's handles.
   *
   * @param axis the component along which a function of a vector is drawn
   */
  public static List<Handle> of(String text, Unit unit, String axis) {
    UserFunction function = FunctionNotation.read(text, unit);
    FunctionHandles maker =
        new FunctionHandles(text, unit, axis, function instanceof ScalarFunction);
    maker.add(function);
    return maker.handles;
  }

  private void add(UserFunction function) {
    if (function instanceof ScalarFunction.Magnitude magnitude) {
      around = "abs(%s)";
      add(magnitude.inner());
    } else if (function instanceof ScalarFunction.Gaussian bell) {
      peak(
          bell,
          bell.centre(),
          bell.width(),
          (centre, width) -> peakText("gaussian", centre, width));
    } else if (function instanceof ScalarFunction.Cauchy bell) {
      peak(bell, bell.centre(), bell.width(), (centre, width) -> peakText("cauchy", centre, width));
    } else if (function instanceof ScalarFunction.Window window) {
      window(window, this::windowText);
    } else if (function instanceof ScalarFunction.Table table) {
      IntStream.range(0, table.xs().length).forEach(point -> corner(table, point));
    } else if (function instanceof VectorFunction region) {
      region(region);
    } else if (function instanceof ClassFunction.Classes classes) {
      classes(classes, "", text -> text);
    } else if (function instanceof ClassFunction.ByTruth byTruth) {
      byTruth
          .cases()
          .forEach(
              (truth, classes) ->
                  classes(
                      classes,
                      truth + " as ",
                      changed ->
                          byTruth.cases().entrySet().stream()
                              .map(
                                  entry ->
                                      new Term.Word(entry.getKey())
                                          + ": "
                                          + (entry.getKey().equals(truth)
                                              ? changed
                                              : classesText(entry.getValue().chances())))
                              .collect(Collectors.joining(", ", "byTruth(", ")"))));
    }
  }

  private void sideways(String name, double value, double acceptance, DoubleFunction<String> text) {
    handles.add(
        new Handle(
            name,
            "",
            value,
            acceptance,
            (to, height, step) -> checked(text.apply(snapped(to, step)))));
  }

  private void peak(
      ScalarFunction curve, double centre, double width, BiFunction<Double, Double, String> text) {
    sideways("centre", centre, 1, to -> text.apply(to, width));
    sideways(
        "width",
        centre + width,
        curve.value(centre + width),
        to -> text.apply(centre, to - centre));
  }

  private String peakText(String name, double centre, double width) {
    return name + "(" + amount(width) + (centre == 0 ? "" : ", centre=" + amount(centre)) + ")";
  }

  private void window(ScalarFunction.Window window, BiFunction<Double, Double, String> text) {
    if (Double.isFinite(window.low())) {
      sideways("low end", window.low(), 1, to -> text.apply(to, window.high()));
    }
    if (Double.isFinite(window.high())) {
      sideways("high end", window.high(), 1, to -> text.apply(window.low(), to));
    }
  }

  private String windowText(double low, double high) {
    return Double.isInfinite(low)
        ? "<= " + amount(high)
        : Double.isInfinite(high)
            ? ">= " + amount(low)
            : "window(" + amount(low) + ", " + amount(high) + ")";
  }

  private void corner(ScalarFunction.Table table, int point) {
    String name =
        !isRamp ? "point " + (point + 1) : table.ys()[point] == 1 ? "fully acceptable" : "useless";
    handles.add(
        new Handle(
            name,
            "",
            table.xs()[point],
            table.ys()[point],
            (to, height, step) -> {
              double[] xs = table.xs().clone();
              double[] ys = table.ys().clone();
              xs[point] = snapped(to, step);
              ys[point] = isRamp ? ys[point] : share(height);
              InputException.require(
                  IntStream.range(1, xs.length).allMatch(i -> xs[i - 1] < xs[i]),
                  "a point cannot pass its neighbour");
              int best = ys[0] == 1 ? 0 : 1;
              return checked(
                  isRamp
                      ? "ramp(best=" + amount(xs[best]) + ", worst=" + amount(xs[1 - best]) + ")"
                      : IntStream.range(0, xs.length)
                          .mapToObj(i -> amount(xs[i]) + ": " + Numbers.exact(ys[i]))
                          .collect(Collectors.joining(", ", "table(", ")")));
            }));
  }

  private void region(VectorFunction region) {
    int drawn = Math.max(0, region.axes().indexOf(axis));
    String axes =
        region.axes().isEmpty()
            ? ""
            : ", axes=" + new Term.Items(region.axes().stream().<Term>map(Term.Word::new).toList());
    if (region instanceof VectorFunction.Box box) {
      window(
          (ScalarFunction.Window) box.section(axis),
          (low, high) ->
              "window("
                  + vector(box.low(), drawn, low)
                  + ", "
                  + vector(box.high(), drawn, high)
                  + axes
                  + ")");
    } else if (region instanceof VectorFunction.Ellipsoid bell) {
      double present = Math.sqrt(bell.covariance()[drawn][drawn]);
      peak(
          bell.section(axis),
          bell.centre()[drawn],
          present,
          (centre, width) -> {
            InputException.require(width > 0, "a width must be positive");
            // Its row and column are scaled alike, so the correlations stay.
            IntToDoubleFunction scale = i -> i == drawn ? width / present : 1;
            return "gaussian(cov="
                + list(
                    bell.dimension(),
                    row ->
                        list(
                            bell.dimension(),
                            column ->
                                amount(
                                    bell.covariance()[row][column]
                                        * (scale.applyAsDouble(row)
                                            * scale.applyAsDouble(column)))))
                + ", centre="
                + vector(bell.centre(), drawn, centre)
                + axes
                + ")";
          });
    }
  }

  private String vector(double[] components, int changed, double value) {
    return list(components.length, i -> amount(i == changed ? value : components[i]));
  }

  private static String list(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(", ", "[", "]"));
  }

  private void classes(
      ClassFunction.Classes classes, String rowPrefix, UnaryOperator<String> whole) {
    for (String name : classes.names()) {
      handles.add(
          new Handle(
              rowPrefix + name,
              rowPrefix + name,
              Double.NaN,
              classes.value(name, null),
              (to, height, step) -> {
                Map<String, Double> chances = new LinkedHashMap<>();
                classes
                    .names()
                    .forEach(
                        each ->
                            chances.put(
                                each,
                                each.equals(name) ? share(height) : classes.value(each, null)));
                return checked(whole.apply(classesText(chances)));
              }));
    }
  }

  private static String classesText(Map<String, Double> chances) {
    return chances.entrySet().stream()
        .map(entry -> new Term.Word(entry.getKey()) + ": " + Numbers.rounded(entry.getValue(), 12))
        .collect(Collectors.joining(", ", "classes(", ")"));
  }

  private static double share(double height) {
    return Math.round(100 * Math.max(0, Math.min(1, height))) / 100.0;
  }

  /** Returns the nearest value that is round in the unit in which the function is written. */
  private double snapped(double value, double step) {
    double grid = Math.pow(10, Math.round(Math.log10(step * unit.to(written)))) * written.to(unit);
    return Math.rint(value / grid) * grid + 0.0;
  }

  private String amount(double value) {
    return written.after(Numbers.rounded(unit.convert(value, written), 12));
  }

  private String checked(String inner) {
    String text = around.replace("%s", inner);
    FunctionNotation.read(text, unit);
    return text;
  }
}
