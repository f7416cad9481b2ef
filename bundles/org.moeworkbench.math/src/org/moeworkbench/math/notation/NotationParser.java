package org.moeworkbench.math.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** Reads the notation's syntax by recursive descent. */
final class NotationParser {
  private static final int MOST_DEPTH = 16;
  private static final int MOST_CHARACTERS = 4_000_000;

  private final String text;
  private int at;
  private int depth;

  NotationParser(String text) {
    InputException.require(
        text.length() <= MOST_CHARACTERS,
        "the expression is longer than the limit of " + MOST_CHARACTERS + " characters");
    // Word processors swap in a true minus, a no-break space and curly quotes.
    this.text =
        text.replace('−', '-')
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('“', '"')
            .replace('”', '"');
  }

  Term whole() {
    Term term = term();
    if (peek() != 0 || at < text.length()) {
      throw fault(
          peek() == ','
              ? "nothing more (write decimals with a point, and a vector in [ ])"
              : "nothing more");
    }
    return term;
  }

  private Term term() {
    char next = peek();
    if (next == '[') {
      at++;
      return new Term.Items(sequence(']', this::term));
    }
    if (next == '"') {
      return quoted();
    }
    if ("<>≤≥".indexOf(next) >= 0) {
      return limit(next);
    }
    if (startsNumber(next)) {
      return quantity();
    }
    if (!Character.isLetter(next) && next != '_') {
      throw fault("a number, a name or '['");
    }
    String name = run(NotationParser::continuesName);
    if (!accept('(')) {
      return new Term.Word(name);
    }
    if (name.equalsIgnoreCase("belief")) {
      return new Term.Call(name, sequence(')', this::mass));
    }
    boolean labelled = name.equalsIgnoreCase("classes") || name.equalsIgnoreCase("byTruth");
    return new Term.Call(name, sequence(')', () -> argument(labelled)));
  }

  private Term limit(char sign) {
    at++;
    if ((sign == '<' || sign == '>') && !accept('=')) {
      throw new InputException("a limit includes the value itself, so write it with " + sign + "=");
    }
    if (!startsNumber(peek())) {
      throw fault("a number");
    }
    return new Term.Limit(sign == '>' || sign == '≥', quantity());
  }

  private static boolean startsNumber(char first) {
    return isDigit(first) || first == '-' || first == '+' || first == '.';
  }

  private Term argument(boolean labelled) {
    Term first = labelled ? label() : term();
    if (accept(':')) {
      return new Term.Pair(first, term());
    }
    if (first instanceof Term.Word word && isName(word.text()) && accept('=')) {
      return new Term.Named(word.text(), labelled ? label() : term());
    }
    return first;
  }

  /** Reads an argument of belief, whose sets hold numbers or classes. */
  private Term mass() {
    Term set = accept('[') ? new Term.Items(sequence(']', this::member)) : member();
    if (accept(':')) {
      return new Term.Pair(set, term());
    }
    return set instanceof Term.Word word && isName(word.text()) && accept('=')
        ? new Term.Named(word.text(), peek() == '[' ? term() : label())
        : set;
  }

  private Term member() {
    return startsNumber(peek()) || peek() == '[' ? term() : label();
  }

  /** A class's name may be any text, such as {@code 2a} or {@code fishing boat}. */
  private Term label() {
    if (peek() == '"') {
      return quoted();
    }
    String name = run(c -> ":=,()[]\"".indexOf(c) < 0).strip();
    if (name.isEmpty()) {
      throw fault("the name of a class");
    }
    return new Term.Word(name);
  }

  private List<Term> sequence(char close, Supplier<Term> item) {
    InputException.require(
        ++depth <= MOST_DEPTH, "brackets nest deeper than the limit of " + MOST_DEPTH);
    List<Term> items = new ArrayList<>();
    if (!accept(close)) {
      do {
        items.add(item.get());
      } while (accept(','));
      if (!accept(close)) {
        throw fault("',' or '" + close + "'");
      }
    }
    depth--;
    return List.copyOf(items);
  }

  private Term quantity() {
    int start = at++;
    run(c -> isDigit(c) || c == '.');
    if (at < text.length() && Character.toLowerCase(text.charAt(at)) == 'e') {
      int digit = at + (text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? 2 : 1);
      if (digit < text.length() && isDigit(text.charAt(digit))) {
        at = digit;
        run(NotationParser::isDigit);
      }
    }
    double value = Numbers.parse(text.substring(start, at));
    char next = peek();
    boolean hasUnit =
        Character.isLetter(next) || "°%€$£/".indexOf(next) >= 0 || text.startsWith("1/", at);
    String unit =
        hasUnit ? run(c -> Character.isLetterOrDigit(c) || "°%€$£/*·^²³_-".indexOf(c) >= 0) : "";
    return new Term.Quantity(value + 0.0, unit);
  }

  private Term quoted() {
    StringBuilder word = new StringBuilder();
    do {
      word.append(word.isEmpty() ? "" : "\"");
      at++;
      word.append(run(c -> c != '"'));
      if (at == text.length()) {
        throw fault("a closing quote");
      }
      at++;
    } while (text.startsWith("\"", at));
    return new Term.Word(word.toString());
  }

  private String run(IntPredicate belongs) {
    int start = at;
    while (at < text.length() && belongs.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean accept(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  /** Returns whether the text reads as a name with no quotes. */
  static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!continuesName(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
  }

  private static boolean continuesName(int c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private InputException fault(String expected) {
    String found =
        at < text.length() ? "found " + Names.quote(text.substring(at, at + 1)) : "the text ends";
    return new InputException(
        "expected " + expected + " at character " + (at + 1) + ", but " + found);
  }
}
