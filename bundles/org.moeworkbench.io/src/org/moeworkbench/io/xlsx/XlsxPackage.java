package org.moeworkbench.io.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.io.xml.XmlLimits;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;

/**
 * The zip archive of a workbook, and the XML parts in it. Elements go by their local names, since
 * the strict form has other namespaces.
 */
final class XlsxPackage implements Closeable {
  /** A link from one part to another. */
  record Relationship(String id, String type, String part) {}

  /** Is shown each element as it starts. */
  @FunctionalInterface
  interface ElementVisitor {
    /** Returns whether to go on. It may read on to the element's end. */
    boolean visit(XMLStreamReader element) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  XlsxPackage(Path file) throws IOException {
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    for (ZipEntry entry : List.<ZipEntry>copyOf(Collections.list(zip.entries()))) {
      entries.put(Names.fold(entry.getName()).replace('\\', '/'), entry);
    }
  }

  /** Returns the links of a part, or with an empty name those of the package. */
  List<Relationship> relationships(String part) throws IOException {
    int name = part.lastIndexOf('/') + 1;
    String folder = part.substring(0, name);
    String list = folder + "_rels/" + part.substring(name) + ".rels";
    List<Relationship> links = new ArrayList<>();
    if (!entries.containsKey(Names.fold(list))) {
      return links;
    }
    visit(
        list,
        element -> {
          if (element.getLocalName().equals("Relationship")) {
            String type = attribute(element, "Type");
            links.add(
                new Relationship(
                    attribute(element, "Id"),
                    type.substring(type.lastIndexOf('/') + 1),
                    resolve(folder, attribute(element, "Target"))));
          }
          return true;
        });
    return links;
  }

  /** Returns the name of the part to which a link from a folder leads. */
  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/")) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    return String.join("/", steps);
  }

  /** Returns the part of a type, if there is one: where a link says, or else in its usual place. */
  List<String> linked(List<Relationship> links, String type) {
    return Stream.concat(
            links.stream().filter(link -> link.type.equals(type)).map(Relationship::part),
            Stream.of("xl/" + type + ".xml"))
        .filter(part -> entries.containsKey(Names.fold(part)))
        .limit(1)
        .toList();
  }

  /** Walks through a part's elements. */
  void visit(String part, ElementVisitor visitor) throws IOException {
    ZipEntry entry = entries.get(Names.fold(part));
    if (entry == null) {
      throw new IOException("no part " + part);
    }

    try (InputStream in = zip.getInputStream(entry)) {
      XMLStreamReader xml = Xml.stream(in, zip.getName());
      boolean wanted = true;
      while (wanted && xml.hasNext()) {
        wanted = xml.next() != XMLStreamConstants.START_ELEMENT || visitor.visit(xml);
      }
    } catch (XMLStreamException e) {
      Optional<String> refusal = XmlLimits.refusal(e);
      if (refusal.isPresent()) {
        throw new InputException(
            zip.getName() + "!" + Names.printable(part) + ": " + refusal.get());
      }
      throw new IOException(e);
    }
  }

  /** Returns an attribute of any namespace; empty if there is none. */
  static String attribute(XMLStreamReader element, String name) {
    return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
  }

  /** Moves to the next element inside the one with a name, and returns false at its end. */
  static boolean nextInside(XMLStreamReader xml, String parent) throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamConstants.START_ELEMENT
        && !(event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent))) {
      event = xml.next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Reads a string that may be made of runs, without its phonetic guide. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String parent = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextInside(xml, parent)) {
      phonetic |= xml.getLocalName().equals("rPh");
      if (xml.getLocalName().equals("t") && !phonetic) {
        text.append(xml.getElementText());
      }
    }
    return text.toString().replace("_x000D_", "").strip();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
