package org.moeworkbench.math.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.unit.Unit;
import org.moeworkbench.math.unit.Units;

/**
 * A formula that has been parsed. It is arithmetic only, and can call nothing but its own
 * functions.
 */
public final class Formula {
  private final String text;
  private final Expression whole;
  private final List<Expression.Name> uses = new ArrayList<>();
  private final List<String> inputs;

  private Formula(String text, Expression whole) {
    this.text = text;
    this.whole = whole;
    collect(whole);
    inputs = uses.stream().map(Expression.Name::name).distinct().toList();
  }

  /** Parses a formula whose inputs may have these names. */
  public static Formula parse(String text, Set<String> names) {
    return new Formula(text, new FormulaParser(text, names).whole());
  }

  private void collect(Expression expression) {
    if (expression instanceof Expression.Name name) {
      uses.add(name);
    } else if (expression instanceof Expression.Call call) {
      for (Expression argument : call.arguments()) {
        collect(argument);
      }
    }
  }

  /** Returns the names of its inputs, each once, in the order of their first use. */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns its text with the inputs under other names. */
  public String renamed(UnaryOperator<String> newName) {
    StringBuilder changed = new StringBuilder(text);
    for (int i = uses.size() - 1; i >= 0; i--) {
      Expression.Name use = uses.get(i);
      String name = newName.apply(use.name());
      if (!name.equals(use.name())) {
        changed.replace(
            use.start(),
            use.end(),
            name.matches("[\\p{L}_][\\p{L}\\p{N}_.]*") ? name : '"' + name + '"');
      }
    }
    return changed.toString();
  }

  /**
   * Checks its units, and returns how its value in a unit follows from its inputs' values, which
   * are in their own units and in the order of {@link #inputs}. That value is not finite where the
   * formula has none.
   */
  public ToDoubleFunction<double[]> compile(
      Function<String, Unit> unitOfInput, Unit wanted, Consumer<String> warnings) {
    Operand result = FormulaFunctions.requireNumber(operand(whole, unitOfInput, warnings));
    Unit unit = withoutDecibels(wanted);
    if (result.isBare() && !unit.dimension().isEmpty()) {
      return result.value();
    }
    if (!result.unit().isLike(unit)) {
      throw new InputException(
          "the formula gives "
              + result.describe()
              + ", but the variable "
              + (wanted.symbol().isEmpty()
                  ? "has no unit; give it one"
                  : "is in "
                      + wanted.symbol()
                      + "; change its unit, or give the numbers in the formula theirs"));
    }
    ToDoubleFunction<double[]> value = result.value();
    return values -> value.applyAsDouble(values) / unit.factor();
  }

  private Operand operand(
      Expression expression, Function<String, Unit> unitOfInput, Consumer<String> warnings) {
    String own = text.substring(expression.start(), expression.end());
    if (expression instanceof Expression.Literal literal) {
      Operand bare = new Operand(own, Operand.Kind.BARE, Unit.NONE, values -> literal.value());
      return literal.unit().isEmpty()
          ? bare
          : bare.in(withoutDecibels(Units.parse(literal.unit())));
    }
    if (expression instanceof Expression.Name name) {
      int place = inputs.indexOf(name.name());
      Unit unit = withoutDecibels(unitOfInput.apply(name.name()));
      return new Operand(own, Operand.Kind.QUANTITY, unit, values -> values[place] * unit.factor());
    }
    Expression.Call call = (Expression.Call) expression;
    List<Operand> arguments = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      arguments.add(operand(argument, unitOfInput, warnings));
    }
    return new FormulaFunctions(own, call.name(), arguments, warnings).result();
  }

  /** Decibels are logarithms of ratios, which formulas add to 20 * log10(..) and raise 10 to. */
  private static Unit withoutDecibels(Unit unit) {
    Map<String, Integer> dimension = new HashMap<>(unit.dimension());
    dimension.remove("dB");
    return new Unit(unit.symbol(), unit.factor(), Map.copyOf(dimension));
  }
}
