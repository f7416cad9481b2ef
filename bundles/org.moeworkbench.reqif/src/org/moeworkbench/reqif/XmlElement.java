package org.moeworkbench.reqif;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.io.xml.Xml;
import org.xml.sax.Attributes;

/** An XML element. Names have no prefixes, since tools choose their own. */
record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder words,
    int line) {
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "br",
          "li",
          "tr",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "pre",
          "blockquote",
          "dt",
          "dd",
          "table",
          "ul",
          "ol",
          "hr");
  private static final Set<String> STRUCK = Set.of("del", "s", "strike");

  /**
   * Reads a document. What a THE-VALUE holds becomes its plain text, with a line for each block of
   * XHTML.
   */
  static XmlElement read(InputStream in, String file) throws IOException {
    XmlElement document = new XmlElement("", Map.of(), new ArrayList<>(), new StringBuilder(), 0);
    Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
    Xml.parse(
        in,
        file,
        new Xml.Listener() {
          private int markup;

          @Override
          public void start(String name, Attributes attributes, int line) {
            XmlElement parent = open.getFirst();
            if (parent.name.equals("THE-VALUE")) {
              markup++;
              parent.words.append(opening(local(name)));
              return;
            }
            Map<String, String> values = new HashMap<>();
            for (int i = 0; i < attributes.getLength(); i++) {
              values.put(attributes.getQName(i), attributes.getValue(i));
            }
            XmlElement tag =
                new XmlElement(
                    local(name),
                    Map.copyOf(values),
                    new ArrayList<>(0),
                    new StringBuilder(0),
                    line);
            parent.children.add(tag);
            open.push(tag);
          }

          @Override
          public void end(String name) {
            if (markup == 0) {
              open.pop();
            } else {
              markup--;
              open.getFirst()
                  .words
                  .append(
                      BLOCKS.contains(local(name))
                          ? "\n"
                          : STRUCK.contains(local(name)) ? "]" : "");
            }
          }

          @Override
          public void text(String text) {
            XmlElement tag = open.getFirst();
            if (tag.name.equals("THE-VALUE") || tag.name.endsWith("-REF")) {
              tag.words.append(markup > 0 ? text.replace('\n', ' ') : text);
            }
          }
        });
    return document.children.get(0);
  }

  /**
   * Without its marks, 10 to the power of 3 would read as 103, and struck-out words as if they
   * held.
   */
  private static String opening(String element) {
    return switch (element) {
      case "li" -> "\n- ";
      case "td", "th" -> " | ";
      case "sup" -> "^";
      case "sub" -> "_";
      case "object", "img" -> " [attachment] ";
      default -> BLOCKS.contains(element) ? "\n" : STRUCK.contains(element) ? "[struck out: " : "";
    };
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns an attribute; empty if it is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** Returns the elements at the end of a path of names, in which * stands for any. */
  Stream<XmlElement> at(String... path) {
    Stream<XmlElement> found = Stream.of(this);
    for (String step : path) {
      found =
          found
              .flatMap(tag -> tag.children.stream())
              .filter(tag -> step.equals("*") || tag.name.equals(step));
    }
    return found;
  }

  /** Returns the identifier that a child such as DEFINITION refers to; empty if there is none. */
  String reference(String child) {
    return at(child, "*").findFirst().map(tag -> tag.words.toString().strip()).orElse("");
  }

  /** Returns its text without empty lines or runs of spaces. */
  String text() {
    return words
        .toString()
        .lines()
        .map(line -> line.replaceAll("\\h+", " ").strip())
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  /** Visits it and all below it. */
  void visit(Consumer<XmlElement> visitor) {
    visitor.accept(this);
    children.forEach(child -> child.visit(visitor));
  }
}
