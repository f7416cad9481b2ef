package org.moeworkbench.math.formula;

import java.util.List;

/** A parsed piece of a formula. Each knows where it stands in the text, for messages. */
sealed interface Expression {
  /** Returns the index of its first character. */
  int start();

  /** Returns the index after its last. */
  int end();

  /** A number, and its unit's symbol or nothing. */
  record Literal(double value, String unit, int start, int end) implements Expression {}

  /** An input. */
  record Name(String name, int start, int end) implements Expression {}

  /** A function or an operator, by its name or sign. */
  record Call(String name, List<Expression> arguments, int start, int end) implements Expression {}
}
