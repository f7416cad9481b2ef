package org.moeworkbench.reqif;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.io.xml.Xml;
import org.xml.sax.Attributes;

/**
 * An XML element. Names have no prefixes, since tools choose their own.
 *
 * @param words the content of a reference
 * @param xhtml the content of a THE-VALUE, and null for any other element
 */
record XmlElement(
    String name,
    Map<String, String> attributes,
    List<XmlElement> children,
    StringBuilder words,
    @Nullable XhtmlText xhtml,
    int line) {

  /** Reads a document. */
  static XmlElement read(InputStream in, String file) throws IOException {
    XmlElement document =
        new XmlElement("", Map.of(), new ArrayList<>(), new StringBuilder(), null, 0);
    Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
    Xml.parse(
        in,
        file,
        new Xml.Listener() {

          @Override
          public void start(String name, Attributes attributes, int line) {
            XmlElement parent = open.getFirst();
            XhtmlText value = parent.xhtml;
            if (value != null) {
              value.start(
                  local(name), Objects.requireNonNullElse(attributes.getValue("style"), ""));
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
                    local(name).equals("THE-VALUE") ? new XhtmlText() : null,
                    line);
            parent.children.add(tag);
            open.push(tag);
          }

          @Override
          public void end(String name) {
            XhtmlText value = open.getFirst().xhtml;
            if (value != null && value.isInElement()) {
              value.end();
            } else {
              open.pop();
            }
          }

          @Override
          public void text(String text) {
            XmlElement tag = open.getFirst();
            XhtmlText value = tag.xhtml;
            if (value != null) {
              value.text(text);
            } else if (tag.name.endsWith("-REF")) {
              tag.words.append(text);
            }
          }
        });
    return document.children.get(0);
  }

  private static String local(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns whether text is one of XML's forms of true. */
  static boolean isTrue(String text) {
    return text.strip().matches("(?i)true|1");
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

  /** Returns the text of an attribute's value, and reads it in the given way if it is XHTML. */
  String value(Function<XhtmlText, String> reading) {
    for (XmlElement child : children) {
      XhtmlText content = child.xhtml;
      if (content != null) {
        return reading.apply(content);
      }
    }
    return get("THE-VALUE");
  }

  /** Visits it and all below it. */
  void visit(Consumer<XmlElement> visitor) {
    visitor.accept(this);
    children.forEach(child -> child.visit(visitor));
  }
}
