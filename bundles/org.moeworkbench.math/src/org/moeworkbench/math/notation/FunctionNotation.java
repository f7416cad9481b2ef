package org.moeworkbench.math.notation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.ScalarFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.function.VectorFunction;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/** Gives the notation of user functions its meaning. */
public final class FunctionNotation {
  /** How each user function is written, by its name. */
  public static final Map<String, String> FORMS = forms();

  private FunctionNotation() {}

  private static Map<String, String> forms() {
    Map<String, String> forms = new LinkedHashMap<>();
    for (String form :
        List.of(
            "gaussian(s)",
            "cauchy(a)",
            "window(low, high)",
            "ramp(best=b, worst=w)",
            "table(0: 1, 2: 0.5, 5: 0)",
            "abs(ramp(best=b, worst=w))",
            "classes(E: 0.2, N: 0.2, F: 0.6)",
            "byTruth(F: classes(F: 1), E: classes(E: 1))",
            "correct()")) {
      forms.put(form.substring(0, form.indexOf('(')), form);
    }
    return Collections.unmodifiableMap(forms);
  }

  /** Reads a user function of a variable with the given unit. */
  public static UserFunction read(String text, Unit unit) {
    return read(Term.parse(text), unit);
  }

  private static UserFunction read(Term term, Unit unit) {
    if (term instanceof Term.Limit limit) {
      double value = TermValues.number(limit.value(), unit);
      return limit.isLeast()
          ? new ScalarFunction.Window(value, Double.POSITIVE_INFINITY)
          : new ScalarFunction.Window(Double.NEGATIVE_INFINITY, value);
    }
    if (!(term instanceof Term.Call call)) {
      throw new InputException(
          Names.quote(term.toString())
              + " is not a user function; write one like gaussian(2), ramp(best=1, worst=5) or >="
              + " 8");
    }
    return switch (Names.fold(call.name())) {
      case "gaussian" -> gaussian(arguments(call, List.of("s"), "centre", "cov", "axes"), unit);
      case "cauchy" -> cauchy(arguments(call, List.of("a"), "centre"), unit);
      case "window" -> window(arguments(call, List.of("low", "high"), "axes"), unit);
      case "ramp" -> ramp(arguments(call, List.of(), "best", "worst"), call, unit);
      case "table" -> table(arguments(call, List.of()), unit);
      case "abs" -> magnitude(arguments(call, List.of("function")), unit);
      case "classes" -> classes(call);
      case "bytruth" ->
          new ClassFunction.ByTruth(arguments(call, List.of()).byClass(FunctionNotation::classes));
      case "correct" -> {
        InputException.require(
            call.arguments().isEmpty(), "correct() takes nothing between its brackets");
        yield new ClassFunction.Correct();
      }
      default ->
          throw new InputException(
              "unknown user function "
                  + Names.quote(call.name())
                  + (ObservationNotation.FORMS.containsKey(call.name())
                      ? ", which is an observation"
                      : "")
                  + Names.suggest(call.name(), FORMS.keySet()));
    };
  }

  private static CallArguments arguments(
      Term.Call call, List<String> positional, String... byName) {
    return new CallArguments(
        call,
        FORMS.getOrDefault(Names.fold(call.name()), FORMS.get("byTruth")),
        positional,
        List.of(byName));
  }

  private static UserFunction gaussian(CallArguments arguments, Unit unit) {
    if (!arguments.has("cov")) {
      if (arguments.has("axes")) {
        throw new InputException(
            "only a vector form names axes, as in gaussian(cov=[[4, 0], [0, 9]], axes=[x, y])");
      }
      return new ScalarFunction.Gaussian(
          TermValues.number(arguments.get("s"), unit), centre(arguments, unit));
    }
    InputException.require(!arguments.has("s"), "gaussian takes a width or cov, not both");
    TermValues values = new TermValues(arguments.axes(), axis -> unit);
    double[][] covariance = values.covariance(arguments.get("cov"));
    double[] centre =
        arguments.has("centre")
            ? values.vector(arguments.get("centre"))
            : new double[covariance.length];
    return new VectorFunction.Ellipsoid(covariance, centre, arguments.axes());
  }

  private static ScalarFunction cauchy(CallArguments arguments, Unit unit) {
    return new ScalarFunction.Cauchy(
        TermValues.number(arguments.get("a"), unit), centre(arguments, unit));
  }

  private static double centre(CallArguments arguments, Unit unit) {
    return arguments.has("centre") ? TermValues.number(arguments.get("centre"), unit) : 0;
  }

  private static UserFunction window(CallArguments arguments, Unit unit) {
    TermValues values = new TermValues(arguments.axes(), axis -> unit);
    Term low = arguments.get("low");
    Term high = arguments.get("high");
    return low instanceof Term.Items || arguments.has("axes")
        ? new VectorFunction.Box(values.vector(low), values.vector(high), arguments.axes())
        : new ScalarFunction.Window(values.scalar(low), values.scalar(high));
  }

  private static ScalarFunction ramp(CallArguments arguments, Term.Call call, Unit unit) {
    if (!call.arguments().stream().allMatch(Term.Named.class::isInstance)) {
      throw arguments.fault("must name its ends, so that its direction is plain");
    }
    double best = TermValues.number(arguments.get("best"), unit);
    double worst = TermValues.number(arguments.get("worst"), unit);
    InputException.require(
        best != worst,
        "a ramp's best and worst must differ; for a hard limit write >= or <= before the value");
    return best < worst
        ? new ScalarFunction.Table(new double[] {best, worst}, new double[] {1, 0})
        : new ScalarFunction.Table(new double[] {worst, best}, new double[] {0, 1});
  }

  private static ScalarFunction table(CallArguments arguments, Unit unit) {
    TreeMap<Double, Double> points = new TreeMap<>();
    for (Term.Pair pair : arguments.pairs()) {
      if (points.put(
              TermValues.number(pair.key(), unit), TermValues.number(pair.value(), Unit.NONE))
          != null) {
        throw new InputException(
            "the table gives " + pair.key() + " twice; keep one, or move one a little for a step");
      }
    }
    return new ScalarFunction.Table(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static ScalarFunction magnitude(CallArguments arguments, Unit unit) {
    if (read(arguments.get("function"), unit) instanceof ScalarFunction curve) {
      return new ScalarFunction.Magnitude(curve);
    }
    throw arguments.fault("takes a function of one number");
  }

  private static ClassFunction.Classes classes(Term term) {
    if (term instanceof Term.Call call && call.name().equalsIgnoreCase("classes")) {
      return new ClassFunction.Classes(
          arguments(call, List.of()).byClass(value -> TermValues.number(value, Unit.NONE)));
    }
    throw new InputException(
        "byTruth takes classes(..) for each true class; write it as " + FORMS.get("byTruth"));
  }
}
