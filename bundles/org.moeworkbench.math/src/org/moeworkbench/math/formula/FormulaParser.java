package org.moeworkbench.math.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/** Reads a formula's syntax by recursive descent, with the usual precedence. */
final class FormulaParser {
  private static final int MOST_CHARACTERS = 4000;
  private static final int MOST_DEPTH = 60;

  private final FormulaText text;
  private final Set<String> names;
  private int depth;

  FormulaParser(String formula, Set<String> names) {
    InputException.require(
        formula.length() <= MOST_CHARACTERS,
        "the formula is longer than the limit of "
            + MOST_CHARACTERS
            + " characters; give its parts variables of their own");
    text = new FormulaText(formula, names);
    this.names = names;
  }

  Expression whole() {
    // A spreadsheet's formulas start with this sign.
    text.accept("=");
    Expression whole = conditional();
    if (!text.isAtEnd()) {
      throw text.fault("an operator such as * (and decimals take a point)");
    }
    return whole;
  }

  private Expression call(String name, int start, Expression... arguments) {
    return new Expression.Call(name, List.of(arguments), start, text.end());
  }

  private Expression nested(Supplier<Expression> inner) {
    InputException.require(
        ++depth <= MOST_DEPTH, "the formula nests deeper than the limit of " + MOST_DEPTH);
    Expression expression = inner.get();
    depth--;
    return expression;
  }

  private void expect(String sign, String expected) {
    if (text.accept(sign).isEmpty()) {
      throw text.fault(expected);
    }
  }

  private Expression conditional() {
    int start = text.next();
    Expression condition = chain(() -> chain(this::negation, "and"), "or");
    if (text.accept("?").isEmpty()) {
      return condition;
    }
    Expression then = nested(this::conditional);
    expect(":", "':'");
    return call("if", start, condition, then, nested(this::conditional));
  }

  private Expression chain(Supplier<Expression> operand, String... signs) {
    int start = text.next();
    Expression left = operand.get();
    for (Optional<String> sign = text.accept(signs); sign.isPresent(); sign = text.accept(signs)) {
      left = call(sign.get(), start, left, operand.get());
    }
    return left;
  }

  private Expression negation() {
    int start = text.next();
    return text.accept("not").isPresent()
        ? call("not", start, nested(this::negation))
        : chain(this::sum, "<=", ">=", "==", "!=", "<>", "≤", "≥", "≠", "<", ">", "=");
  }

  private Expression sum() {
    return chain(() -> chain(this::signed, "*", "/"), "+", "-");
  }

  /** A power binds before a sign, and from the right. */
  private Expression signed() {
    int start = text.next();
    Optional<String> sign = text.accept("-", "+");
    if (sign.isPresent()) {
      return call(sign.get().equals("-") ? "negative" : "positive", start, nested(this::signed));
    }
    Expression base = operand();
    return text.accept("^", "**").isPresent()
        ? call("pow", start, base, nested(this::signed))
        : base;
  }

  private Expression operand() {
    int start = text.next();
    if (text.accept("(").isPresent()) {
      Expression inner = nested(this::conditional);
      expect(")", "an operator or ')'");
      return inner;
    }
    Optional<Expression.Literal> literal = text.literal();
    if (literal.isPresent()) {
      return literal.get();
    }
    String word = text.word().orElseThrow(() -> text.fault("a number, a name or '('"));
    if (text.accept("(").isPresent()) {
      return function(word, start);
    }
    if (names.contains(word)) {
      return new Expression.Name(word, start, text.end());
    }
    if (word.equals("pi") || word.equals("π")) {
      return new Expression.Literal(Math.PI, "", start, text.end());
    }
    throw new InputException(
        Names.quote(word)
            + " is not the id of a variable or the name of a parameter"
            + Names.suggest(
                word,
                names.stream().filter(name -> name.contains(".") == word.contains(".")).toList()));
  }

  private Expression function(String word, int start) {
    InputException.require(
        FormulaFunctions.NAMES.contains(Names.fold(word)),
        "unknown function " + Names.quote(word) + Names.suggest(word, FormulaFunctions.NAMES));
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(nested(this::conditional));
    } while (text.accept(",").isPresent());
    expect(")", "an operator, ',' or ')'");
    return new Expression.Call(Names.fold(word), List.copyOf(arguments), start, text.end());
  }
}
