package org.moeworkbench.math.formula;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Units;

/** A place in a formula's text, and the words and numbers that can be read there. */
final class FormulaText {
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("(?:(?:truth|estimate)\\.)?[\\p{L}\\p{N}_]+");
  private static final Pattern HYPHENATED = Pattern.compile("-+[\\p{L}\\p{N}_]+");
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          "([\\p{L}°%€$£][\\p{L}_°%€$£]*)(\\^-?\\d(?![\\d.])|[²³])?(?![\\p{L}\\p{N}_(])");
  private static final Set<String> KEYWORDS = Set.of("and", "or", "not");

  private final String text;
  private final Set<String> names;
  private int at;

  FormulaText(String text, Set<String> names) {
    // Word processors swap in true signs, a no-break space and curly quotes.
    this.text =
        text.replace('−', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('÷', '/')
            .replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace('“', '"')
            .replace('”', '"');
    this.names = names;
  }

  /** Passes white space, and returns the index of what follows it. */
  int next() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Returns the index after what was last read. */
  int end() {
    int end = at;
    while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  boolean isAtEnd() {
    return next() == text.length();
  }

  /** Reads the first of some signs or keywords that stands here. */
  Optional<String> accept(String... signs) {
    for (String sign : signs) {
      if (KEYWORDS.contains(sign)
          ? match(WORD, next()).filter(sign::equals).isPresent()
          : text.startsWith(sign, next())) {
        at += sign.length();
        return Optional.of(sign);
      }
    }
    return Optional.empty();
  }

  private Optional<String> match(Pattern pattern, int from) {
    Matcher matcher = pattern.matcher(text).region(from, text.length());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }

  /** Reads a number and its unit, unless a name that starts with a digit stands here. */
  Optional<Expression.Literal> literal() {
    int start = next();
    Optional<String> digits = match(NUMBER, start);
    if (digits.isEmpty()
        || longestName().filter(name -> name.length() > digits.get().length()).isPresent()) {
      return Optional.empty();
    }
    at += digits.get().length();
    String unit = unit();
    return Optional.of(new Expression.Literal(Numbers.parse(digits.get()), unit, start, end()));
  }

  /** A unit goes on over * and / while no space and no input's name follows them. */
  private String unit() {
    int start = next();
    Matcher word = UNIT_WORD.matcher(text).region(start, text.length());
    if (!word.lookingAt()
        || KEYWORDS.contains(word.group(1))
        || longestName().isPresent() && !Units.isKnown(word.group(1))) {
      return "";
    }
    at = word.end();
    while (at < text.length()
        && "*/".indexOf(text.charAt(at)) >= 0
        && word.region(at + 1, text.length()).lookingAt()) {
      boolean isInput = names.contains(word.group(1));
      InputException.require(
          !isInput || !Units.isKnown(word.group(1)),
          "in "
              + Names.quote(text.substring(start, word.end()))
              + ", "
              + Names.quote(word.group(1))
              + " may be the unit or the input; for the input put spaces round the sign, and for"
              + " the unit write another of its symbols");
      if (!Units.isKnown(word.group(1)) && startsOperand(word.group(1), word.end(1))) {
        break;
      }
      at = word.end();
    }
    return text.substring(start, at);
  }

  /** Any other word is a unit that converts only to itself, such as L or ships. */
  private boolean startsOperand(String word, int end) {
    return word.equals("pi")
        || word.equals("π")
        || text.substring(end).stripLeading().startsWith("(")
        || names.stream().anyMatch(name -> name.split("[-.]")[0].equals(word));
  }

  /** Ids may hold hyphens, so the longest known name is taken. */
  private Optional<String> longestName() {
    Optional<String> longest = Optional.empty();
    Optional<String> part = match(WORD, next());
    for (String name = ""; part.isPresent(); part = match(HYPHENATED, at + name.length())) {
      name += part.get();
      longest = names.contains(name) ? Optional.of(name) : longest;
    }
    return longest;
  }

  /** Reads the name of an input or a function. */
  Optional<String> word() {
    if (accept("\"").isPresent()) {
      int close = text.indexOf('"', at);
      if (close < 0) {
        throw fault("a name and a closing quote");
      }
      String quoted = text.substring(at, close);
      at = close + 1;
      return Optional.of(quoted);
    }
    Optional<String> word = longestName().or(() -> match(WORD, at));
    word.filter(
            name ->
                name.contains("-")
                    && Stream.of(name.split("-"))
                        .allMatch(part -> names.contains(part) || NUMBER.matcher(part).matches()))
        .ifPresent(
            name -> {
              throw new InputException(
                  Names.quote(name)
                      + " may be one id or a difference; put the id in double quotes, or spaces"
                      + " round the minus");
            });
    at += word.orElse("").length();
    return word;
  }

  InputException fault(String expected) {
    return new InputException(
        "expected "
            + expected
            + " at character "
            + (next() + 1)
            + ", but "
            + (isAtEnd()
                ? "the formula ends"
                : "found " + Names.quote(Names.cut(text.substring(at), 12))));
  }
}
