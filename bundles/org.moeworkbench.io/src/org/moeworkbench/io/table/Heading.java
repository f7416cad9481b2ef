package org.moeworkbench.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.unit.Units;

/**
 * A column's heading.
 *
 * @param text as the file has it
 * @param name the text without its unit
 * @param unit what stood in brackets, or a known unit at the text's end; else empty
 */
public record Heading(String text, String name, String unit) {
  private static final Pattern BRACKETS =
      Pattern.compile("(.*?\\S)[\\s_]*[\\[(]\\s*([^\\[(]*?)\\s*[\\])]");
  private static final Pattern SUFFIX =
      Pattern.compile("(.+?)(?:\\s+in\\s+|\\s*/\\s*|[\\s_.-]+)([\\p{L}°%/]+|[mM]_[sS]|(?i:km_h))");
  private static final int LONGEST = 200;

  /** Splits a heading such as {@code x [km]}, {@code Speed (kn)} or {@code SOG_knots}. */
  public static Heading of(String heading) {
    String text = heading.replace('\u00a0', ' ').strip();
    if (text.length() <= LONGEST) {
      Matcher brackets = BRACKETS.matcher(text);
      if (brackets.matches()) {
        return new Heading(text, brackets.group(1), brackets.group(2));
      }
      Matcher suffix = SUFFIX.matcher(text);
      if (suffix.matches()
          && Units.isKnown(
              Names.fold(suffix.group(2)).replace('_', '/').replaceFirst("^nm$", "nmi"))) {
        return new Heading(text, suffix.group(1), suffix.group(2).replace('_', '/'));
      }
    }
    return new Heading(text, text, "");
  }

  /** Returns the headings of a list with commas between them. */
  public static List<Heading> list(String headings) {
    return Stream.of(headings.split(",")).map(Heading::of).toList();
  }

  /** Returns the form in which names are compared: letters and digits, in lower case. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return key.isEmpty() ? name : key.toString();
  }

  /** Returns whether a user who typed this name meant this column. */
  public boolean isCalled(String typed) {
    return key(text).equals(key(typed)) || key(name).equals(key(typed));
  }
}
