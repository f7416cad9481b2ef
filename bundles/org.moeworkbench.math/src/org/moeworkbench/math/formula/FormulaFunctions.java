package org.moeworkbench.math.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Unit;

/** The functions and operators of formulas: what each does to values, and what it asks of units. */
final class FormulaFunctions {
  /** The names that may be called. */
  static final List<String> NAMES =
      List.of(
          "if", "min", "max", "abs", "sqrt", "exp", "ln", "log10", "log2", "log", "pow", "hypot",
          "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "erf",
          "floor", "ceil", "round");

  private static final Map<String, DoubleUnaryOperator> OF_PURE_NUMBERS =
      Map.ofEntries(
          Map.entry("exp", Math::exp),
          Map.entry("ln", Math::log),
          Map.entry("log", Math::log),
          Map.entry("log10", Math::log10),
          Map.entry("log2", x -> Math.log(x) / Math.log(2)),
          Map.entry("sinh", Math::sinh),
          Map.entry("cosh", Math::cosh),
          Map.entry("tanh", Math::tanh),
          Map.entry("erf", x -> Double.isNaN(x) ? x : Erf.erf(x)),
          Map.entry("floor", x -> Math.floor(settled(x))),
          Map.entry("ceil", x -> Math.ceil(settled(x))),
          Map.entry("round", x -> Math.signum(x) * Math.floor(settled(Math.abs(x) + 0.5))));
  private static final Map<String, DoubleUnaryOperator> OF_ANGLES =
      Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan);
  private static final Map<String, DoubleUnaryOperator> TO_ANGLES =
      Map.of("asin", Math::asin, "acos", Math::acos, "atan", Math::atan);
  private static final Map<String, DoubleBinaryOperator> OF_LIKE_UNITS =
      Map.of(
          "+",
          (a, b) -> a + b,
          "-",
          (a, b) -> a - b,
          "min",
          Math::min,
          "max",
          Math::max,
          "hypot",
          Math::hypot);

  /** The noise that converting units leaves, which must not decide a comparison or a rounding. */
  private static final double CONVERSION_NOISE = 2e-15;

  private static final int MOST_POWER = 100;

  private final String text;
  private final String name;
  private final List<Operand> arguments;
  private final Consumer<String> warnings;

  /** Takes one call, and its text. */
  FormulaFunctions(String text, String name, List<Operand> arguments, Consumer<String> warnings) {
    this.text = text;
    this.name = name;
    this.arguments = arguments;
    this.warnings = warnings;
  }

  private static double settled(double x) {
    return isSame(x, Math.rint(x)) ? Math.rint(x) : x;
  }

  private static boolean isSame(double a, double b) {
    return a == b || Math.abs(a - b) <= CONVERSION_NOISE * Math.min(Math.abs(a), Math.abs(b));
  }

  /** Checks the call, and returns what it gives. */
  Operand result() {
    if (OF_LIKE_UNITS.containsKey(name)) {
      requireCount(arguments.size() >= 2, "two values or more");
      List<Operand> alike = alike(arguments);
      return alike.stream()
          .reduce((a, b) -> binary(a, b, sharedUnit(alike), OF_LIKE_UNITS.get(name)))
          .orElseThrow();
    }
    return switch (name) {
      case "*", "/" ->
          binary(
              number(0),
              number(1),
              unnamed(number(0).unit().times(number(1).unit(), name.equals("*") ? 1 : -1)),
              name.equals("*") ? (a, b) -> a * b : (a, b) -> a / b);
      case "pow" -> power();
      case "if" -> choice();
      case "and", "or", "not" -> logic();
      case "atan2" -> {
        requireCount(arguments.size() == 2, "two values");
        List<Operand> sides = alike(arguments);
        yield binary(
            sides.get(0), sides.get(1), Unit.DEGREE, (y, x) -> Math.toDegrees(Math.atan2(y, x)));
      }
      default -> Character.isLetter(name.charAt(0)) ? ofOne() : comparison();
    };
  }

  private Operand ofOne() {
    requireCount(arguments.size() == 1, "one value");
    Operand only = number(0);
    if (OF_ANGLES.containsKey(name)) {
      boolean isAngle = only.unit().isLike(Unit.DEGREE);
      if (!isAngle && requirePure(only).isBare()) {
        warnings.accept(
            Names.quote(only.text()) + " is taken in radians; write its unit, deg or rad");
      }
      return unary(
          only, Unit.NONE, x -> OF_ANGLES.get(name).applyAsDouble(isAngle ? Math.toRadians(x) : x));
    }
    if (name.equals("log")) {
      warnings.accept(
          "log is taken as the natural logarithm; write ln or log10 to say which is meant");
    }
    return switch (name) {
      case "positive" -> only;
      case "negative" -> unary(only, only.unit(), x -> -x);
      case "abs" -> unary(only, only.unit(), Math::abs);
      case "sqrt" -> unary(only, raised(only, 0.5), Math::sqrt);
      default ->
          TO_ANGLES.containsKey(name)
              ? unary(requirePure(only), Unit.DEGREE, TO_ANGLES.get(name).andThen(Math::toDegrees))
              : unary(requirePure(only), Unit.NONE, OF_PURE_NUMBERS.get(name));
    };
  }

  private Operand power() {
    requireCount(arguments.size() == 2, "two values");
    Operand exponent = requirePure(number(1));
    Operand base = exponent.kind() == Operand.Kind.BARE ? number(0) : requirePure(number(0));
    return binary(
        base,
        exponent,
        base.unit().dimension().isEmpty() ? Unit.NONE : raised(base, exponent.constant()),
        (a, b) -> Double.isNaN(a) ? a : Math.pow(a, b));
  }

  private Unit raised(Operand base, double exponent) {
    Map<String, Integer> powers = new HashMap<>();
    base.unit()
        .dimension()
        .forEach(
            (unit, own) -> {
              double power = own * exponent;
              InputException.require(
                  Math.abs(power - Math.rint(power)) < 1e-9 && Math.abs(power) <= MOST_POWER,
                  "in "
                      + Names.quote(text)
                      + ", no unit is that power of "
                      + base.describe()
                      + "; divide it by a quantity first, as in (range / 1 km)^0.3");
              powers.put(unit, (int) Math.rint(power));
            });
    powers.values().removeIf(power -> power == 0);
    return new Unit("", 1, Map.copyOf(powers));
  }

  private Operand choice() {
    requireCount(arguments.size() == 3, "a condition and two values");
    ToDoubleFunction<double[]> condition = condition(0);
    List<Operand> alike = alike(List.of(number(1), number(2)));
    ToDoubleFunction<double[]> then = alike.get(0).value();
    ToDoubleFunction<double[]> otherwise = alike.get(1).value();
    return new Operand(
        text,
        alike.stream().allMatch(Operand::isBare) ? Operand.Kind.BARE_CHOICE : Operand.Kind.QUANTITY,
        sharedUnit(alike),
        inputs -> {
          double holds = condition.applyAsDouble(inputs);
          return Double.isNaN(holds)
              ? holds
              : (holds == 1 ? then : otherwise).applyAsDouble(inputs);
        });
  }

  /**
   * The second condition is tried only where the first leaves it open, so that the first can guard
   * it.
   */
  private Operand logic() {
    ToDoubleFunction<double[]> first = condition(0);
    ToDoubleFunction<double[]> last = condition(arguments.size() - 1);
    double open = name.equals("and") ? 1 : 0;
    return new Operand(
        text,
        Operand.Kind.CONDITION,
        Unit.NONE,
        name.equals("not")
            ? inputs -> 1 - first.applyAsDouble(inputs)
            : inputs -> {
              double holds = first.applyAsDouble(inputs);
              return holds == open ? last.applyAsDouble(inputs) : holds;
            });
  }

  private Operand comparison() {
    boolean ifLess = Set.of("<", "<=", "≤", "!=", "<>", "≠").contains(name);
    boolean ifSame = Set.of("<=", "≤", ">=", "≥", "==", "=").contains(name);
    boolean ifMore = Set.of(">", ">=", "≥", "!=", "<>", "≠").contains(name);
    List<Operand> sides = alike(arguments);
    Operand holds =
        binary(
            sides.get(0),
            sides.get(1),
            Unit.NONE,
            (a, b) ->
                Double.isNaN(a) || Double.isNaN(b)
                    ? Double.NaN
                    : (isSame(a, b) ? ifSame : a < b ? ifLess : ifMore) ? 1 : 0);
    return new Operand(text, Operand.Kind.CONDITION, Unit.NONE, holds.value());
  }

  private Operand unary(Operand only, Unit unit, DoubleUnaryOperator function) {
    ToDoubleFunction<double[]> inner = only.value();
    return new Operand(
        text,
        unit.dimension().isEmpty() ? only.kind() : Operand.Kind.QUANTITY,
        unit,
        inputs -> function.applyAsDouble(inner.applyAsDouble(inputs)));
  }

  private Operand binary(Operand left, Operand right, Unit unit, DoubleBinaryOperator function) {
    ToDoubleFunction<double[]> first = left.value();
    ToDoubleFunction<double[]> second = right.value();
    Operand.Kind kind =
        !left.isBare() || !right.isBare() || !unit.dimension().isEmpty()
            ? Operand.Kind.QUANTITY
            : left.kind() == right.kind() ? left.kind() : Operand.Kind.BARE_CHOICE;
    return new Operand(
        text,
        kind,
        unit,
        inputs ->
            function.applyAsDouble(first.applyAsDouble(inputs), second.applyAsDouble(inputs)));
  }

  /**
   * Refuses operands of different dimensions. A bare number is taken in its neighbour's unit, as in
   * the notation, if that has one as written.
   */
  private List<Operand> alike(List<Operand> operands) {
    operands.forEach(FormulaFunctions::requireNumber);
    List<Operand> quantities = operands.stream().filter(operand -> !operand.isBare()).toList();
    if (quantities.isEmpty()) {
      return operands;
    }
    Operand first = quantities.get(0);
    Unit unit = sharedUnit(quantities);
    return operands.stream()
        .map(
            operand -> {
              boolean isZero = operand.kind() == Operand.Kind.BARE && operand.constant() == 0;
              if (operand.isBare() && (isZero || unit.dimension().isEmpty())) {
                if (!isZero
                    && unit.factor() != 1
                    && (operand.kind() != Operand.Kind.BARE || operand.constant() > 1)) {
                  warnings.accept(
                      Names.quote(operand.text())
                          + " is taken as a pure number, of which 1 is 100 %; if "
                          + unit.symbol()
                          + " is meant, write it");
                }
                return isZero ? operand.in(unit) : operand.in(Unit.NONE);
              }
              if (operand.isBare() && !unit.symbol().isEmpty()) {
                warnings.accept(
                    Names.quote(operand.text())
                        + " is taken in "
                        + unit.symbol()
                        + ", like "
                        + Names.quote(first.text())
                        + "; write its unit");
                return operand.in(unit);
              }
              InputException.require(
                  operand.unit().isLike(unit),
                  "units do not match in "
                      + Names.quote(text)
                      + ": "
                      + first.describe()
                      + ", and "
                      + operand.describe());
              return operand;
            })
        .toList();
  }

  private static Unit sharedUnit(List<Operand> operands) {
    Unit first = operands.get(0).unit();
    return operands.stream()
            .allMatch(
                operand ->
                    operand.unit().factor() == first.factor() && !operand.unit().symbol().isEmpty())
        ? first
        : unnamed(first);
  }

  private static Unit unnamed(Unit unit) {
    return new Unit("", 1, unit.dimension());
  }

  private Operand number(int index) {
    return requireNumber(arguments.get(index));
  }

  static Operand requireNumber(Operand operand) {
    InputException.require(
        operand.kind() != Operand.Kind.CONDITION,
        Names.quote(operand.text())
            + " is a condition, and a number is needed; write if(condition, 1, 0), and join two"
            + " conditions with 'and'");
    return operand;
  }

  private ToDoubleFunction<double[]> condition(int index) {
    Operand operand = arguments.get(index);
    InputException.require(
        operand.kind() == Operand.Kind.CONDITION,
        Names.quote(operand.text()) + " is no condition; compare it with something, as in x > 0");
    return operand.value();
  }

  private Operand requirePure(Operand operand) {
    InputException.require(
        operand.unit().dimension().isEmpty(),
        "in "
            + Names.quote(text)
            + " a pure number is needed in place of "
            + operand.describe()
            + "; divide it by a quantity, as in range / 1 km");
    return operand;
  }

  private void requireCount(boolean holds, String wanted) {
    InputException.require(holds, "in " + Names.quote(text) + ", " + name + " takes " + wanted);
  }
}
