package org.moeworkbench.math.notation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.math.text.Numbers;

/** A parsed piece of the notation. {@code toString} prints text that parses to an equal term. */
public sealed interface Term {
  /** Parses the whole text. */
  static Term parse(String text) {
    return new NotationParser(text).whole();
  }

  /** Returns the unit symbols that the term holds, in order. */
  default Stream<String> units() {
    if (this instanceof Quantity quantity) {
      return quantity.unit().isEmpty() ? Stream.empty() : Stream.of(quantity.unit());
    }
    if (this instanceof Items items) {
      return items.items().stream().flatMap(Term::units);
    }
    if (this instanceof Pair pair) {
      return Stream.concat(pair.key().units(), pair.value().units());
    }
    if (this instanceof Named named) {
      return named.value().units();
    }
    if (this instanceof Limit limit) {
      return limit.value().units();
    }
    return this instanceof Call call
        ? call.arguments().stream().flatMap(Term::units)
        : Stream.empty();
  }

  private static String join(List<Term> terms) {
    return terms.stream().map(Term::toString).collect(Collectors.joining(", "));
  }

  /** A number, and its unit's symbol or nothing. */
  record Quantity(double value, String unit) implements Term {
    @Override
    public String toString() {
      return Numbers.exact(value) + (unit.isEmpty() ? "" : " " + unit);
    }
  }

  /** The name of a class, an axis or a column. */
  record Word(String text) implements Term {
    @Override
    public String toString() {
      return NotationParser.isName(text) ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
  }

  /** A vector, a matrix or a list of names, in square brackets. */
  record Items(List<Term> items) implements Term {
    @Override
    public String toString() {
      return "[" + join(items) + "]";
    }
  }

  /** An entry {@code key: value}. */
  record Pair(Term key, Term value) implements Term {
    @Override
    public String toString() {
      return key + ": " + value;
    }
  }

  /** An argument {@code name=value}. */
  record Named(String name, Term value) implements Term {
    @Override
    public String toString() {
      return name + "=" + value;
    }
  }

  /** A function or distribution with its arguments. */
  record Call(String name, List<Term> arguments) implements Term {
    @Override
    public String toString() {
      return name + "(" + join(arguments) + ")";
    }
  }

  /** A hard limit, {@code >= value} or {@code <= value}. */
  record Limit(boolean isLeast, Term value) implements Term {
    @Override
    public String toString() {
      return (isLeast ? ">= " : "<= ") + value;
    }
  }
}
