package org.moeworkbench.math.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Quotes a user's words in messages, and finds the word that was probably meant. */
public final class Names {
  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_LISTED = 12;

  private static final Pattern SUGGESTION =
      Pattern.compile("'([^']+)'[^']*; did you mean '([^']+)'\\?");

  private Names() {}

  /** Returns the text in quotes, cut if long, with nothing in it that a terminal would act on. */
  public static String quote(String text) {
    return "'" + printable(cut(text, LONGEST_QUOTE)) + "'";
  }

  /** Returns the text with an ellipsis for what lies past the length. */
  public static String cut(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    int end = length - (Character.isHighSurrogate(text.charAt(length - 2)) ? 2 : 1);
    return text.substring(0, end) + "…";
  }

  /** Returns the text with spaces for its control characters. */
  public static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
  }

  /** Returns a phrase as it starts a sentence. */
  public static String capitalised(String phrase) {
    return phrase.isEmpty()
        ? phrase
        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** Returns the key by which names match in any letter case. */
  public static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** Returns the names with commas between them, and a count for those past the first few. */
  public static String list(Collection<String> names) {
    String first =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> printable(cut(name, LONGEST_QUOTE)))
            .collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? first + " and " + (names.size() - MOST_LISTED) + " more"
        : first;
  }

  /** Returns the end of a message about an unknown name: the nearest known one, or the choices. */
  public static String suggest(String unknown, Collection<String> known) {
    String nearest = null;
    int least = Math.min(4, Math.max(2, unknown.length() / 3 + 1)) + (unknown.length() > 3 ? 1 : 0);
    for (String name : known) {
      if (Math.abs(name.length() - unknown.length()) < least && name.length() <= LONGEST_QUOTE) {
        int distance = distance(fold(unknown), fold(name));
        if (distance < least) {
          least = distance;
          nearest = name;
        }
      }
    }
    if (nearest != null) {
      return "; did you mean " + quote(nearest) + "?";
    }
    return known.isEmpty() ? "; there is none to choose from" : "; choose from " + list(known);
  }

  /** Returns text as it would be after the suggestion in a message about it, if that makes one. */
  public static Optional<String> corrected(String text, String message) {
    Matcher advice = SUGGESTION.matcher(message);
    return advice.find() && text.contains(advice.group(1))
        ? Optional.of(
            text.replaceFirst(
                "(?<!\\p{L})" + Pattern.quote(advice.group(1)) + "(?!\\p{L})",
                Matcher.quoteReplacement(advice.group(2))))
        : Optional.empty();
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
