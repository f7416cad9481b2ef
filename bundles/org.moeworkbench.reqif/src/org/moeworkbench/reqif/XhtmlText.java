package org.moeworkbench.reqif;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.moeworkbench.io.xml.Xml;

/**
 * Turns the XHTML of one value into plain text that means the same. Without marks, 10 to the power
 * of 3 would read as 103, and struck-out words as if they held.
 */
final class XhtmlText {
  private static final Set<String> BLOCKS =
      Set.of("p div h1 h2 h3 h4 h5 h6 pre blockquote address dl dt dd hr caption".split(" "));
  private static final Set<String> STRUCK = Set.of("del", "s", "strike");
  private static final String STRUCK_OUT = "[struck out: ";

  // XML cannot hold these characters, so they can stand for what is settled only at the end.
  private static final String RAISED = "\1";
  private static final String RAISED_END = "\2";
  private static final String LOWERED = "\3";
  private static final String LOWERED_END = "\4";
  private static final String INDENT = "\5";

  /** One number or word that is raised or lowered, and cannot run into what follows it. */
  private static final Pattern NEEDS_NO_BRACKETS =
      Pattern.compile(
          "([\1\3])([-+−]?(?:\\d++(?:[.,]\\d++)?|\\p{L}++))[\2\4](?![\\p{L}\\p{N}]|[.,]\\d)");

  /** An element that has not ended, and the marks that its text gets from a place onwards. */
  private record Open(String name, int from, String before, String after, boolean strikes) {}

  private final StringBuilder marked = new StringBuilder();
  private final StringBuilder typed = new StringBuilder();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Integer> depths = new HashMap<>();
  private boolean onlyLines = true;
  private boolean struck;

  /** Returns text as XHTML under a prefix, which {@link #asTyped} reads back exactly. */
  static String markUp(String text, String prefix) {
    String lines = Xml.escape(text).replace("&#10;", "<" + prefix + ":br/>");
    return "<" + prefix + ":div>" + lines + "</" + prefix + ":div>";
  }

  /** Starts an element, with its style attribute or empty text. */
  void start(String name, String style) {
    onlyLines &= style.isEmpty() && (name.equals("br") || name.equals("div") && depths.isEmpty());
    typed.append(name.equals("br") ? "\n" : "");
    marked.append(opening(name));
    boolean strikes =
        !struck
            && (STRUCK.contains(name)
                || property(style, "text-decoration", "text-decoration-line")
                    .contains("line-through"));
    struck |= strikes;
    String level = property(style, "vertical-align");
    boolean raised = name.equals("sup") || level.startsWith("super");
    boolean lowered = name.equals("sub") || level.startsWith("sub");
    open.push(
        new Open(
            name,
            marked.length(),
            (strikes ? STRUCK_OUT : "") + (raised ? RAISED : lowered ? LOWERED : ""),
            (raised ? RAISED_END : lowered ? LOWERED_END : "") + (strikes ? "]" : ""),
            strikes));
    depths.merge(name, 1, Integer::sum);
  }

  /** Ends the innermost element. */
  void end() {
    Open element = open.pop();
    depths.merge(element.name, -1, Integer::sum);
    struck &= !element.strikes;
    if (!element.before.isEmpty()) {
      enclose(element);
    }
    marked.append(boundary(element.name));
  }

  /** Adds a piece of text. */
  void text(String piece) {
    onlyLines &= !piece.contains("\n");
    typed.append(piece);
    boolean keepsLines = open.isEmpty() || depth("pre") > 0;
    marked.append(piece.replace('\r', ' ').replace("\n", keepsLines ? lineBreak() : " "));
  }

  /** Returns whether an element has started and not ended. */
  boolean isInElement() {
    return !open.isEmpty();
  }

  /** Returns the text without empty lines or runs of spaces. */
  String plain() {
    // Editors split one exponent into several elements.
    String joined =
        marked.toString().replace(RAISED_END + RAISED, "").replace(LOWERED_END + LOWERED, "");
    return NEEDS_NO_BRACKETS
        .matcher(joined)
        .replaceAll(found -> (found.group(1).equals(RAISED) ? "^" : "_") + "$2")
        .replace(RAISED, "^(")
        .replace(LOWERED, "_(")
        .replace(RAISED_END, ")")
        .replace(LOWERED_END, ")")
        .lines()
        .map(line -> line.replaceAll("\\h+", " ").strip().replace(INDENT + " ", INDENT))
        .map(line -> line.replace(INDENT, "  "))
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  /** Returns it with every space and empty line, if it is still as {@link #markUp} wrote it. */
  String asTyped() {
    return onlyLines ? typed.toString() : plain();
  }

  private String opening(String name) {
    return switch (name) {
      case "br" -> lineBreak();
      case "li" -> lineBreak() + "- ";
      case "td", "th" -> " | ";
      case "object", "img" -> " [attachment] ";
      default -> boundary(name);
    };
  }

  /** Paragraphs run on within a list item or a cell, so that an item or a row keeps to its line. */
  private String boundary(String name) {
    return switch (name) {
      case "ul", "ol", "table", "tr" -> lineBreak();
      default -> !BLOCKS.contains(name) ? "" : depth("li") > 0 ? " " : lineBreak();
    };
  }

  private String lineBreak() {
    return depth("td") + depth("th") > 0 ? " " : "\n" + INDENT.repeat(depth("li"));
  }

  private int depth(String name) {
    return depths.getOrDefault(name, 0);
  }

  /** Puts an element's marks round its text, but for the space at either end. */
  private void enclose(Open element) {
    int from = element.from;
    int to = marked.length();
    while (from < to && isSpace(marked.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(marked.charAt(to - 1))) {
      to--;
    }
    if (from < to) {
      marked.insert(to, element.after).insert(from, element.before);
    }
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == INDENT.charAt(0);
  }

  /** Returns the last value that a style gives to any of some properties; empty if none. */
  private static String property(String style, String... names) {
    String value = "";
    for (String declaration : style.toLowerCase(Locale.ROOT).split(";")) {
      String[] parts = declaration.split(":", 2);
      if (parts.length == 2 && List.of(names).contains(parts[0].strip())) {
        value = parts[1].strip();
      }
    }
    return value;
  }
}
