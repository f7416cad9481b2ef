package org.moeworkbench.reqif;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.moeworkbench.io.file.Archives;
import org.moeworkbench.io.file.FileFaults;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;

/** The content of a {@code .reqif} file, or of all those in a {@code .reqifz} archive. */
public final class ReqifFile {
  /** The most that an archive may unpack to, attachments included. */
  public static final long MOST_UNPACKED = Xml.MOST_BYTES;

  private final Path file;
  private final Map<String, ReqifItem> objects = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();
  private final Set<String> tableParts = new HashSet<>();
  private final List<ReqifItem> tops = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final Map<String, String> definitions = new HashMap<>();

  /** How many of each thing the file holds. */
  public record Counts(int objects, int specifications, int relations, int xhtmlValues) {}

  private ReqifFile(Path file) {
    this.file = file;
  }

  /**
   * Reads a file, which is an archive if its bytes say so. Nothing is unpacked to disk.
   *
   * @throws InputException if it is not ReqIF, or is past the limits
   */
  public static ReqifFile read(Path file) {
    Map<String, XmlElement> documents = new LinkedHashMap<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(2);
      boolean archive = in.read() == 'P' && in.read() == 'K';
      in.reset();
      if (archive) {
        readArchive(file, documents);
      } else {
        documents.put(file.toString(), XmlElement.read(in, file.toString()));
      }
    } catch (IOException e) {
      throw FileFaults.reading(file, e);
    }
    ReqifFile content = new ReqifFile(file);
    // One document of an archive may refer to what another defines.
    documents.forEach(content::survey);
    documents.forEach(content::readObjects);
    documents.forEach(content::readSpecifications);
    content.placeUnlisted();
    if (content.counts().objects == 0) {
      content.warnings.add(
          file + ": it holds no <SPEC-OBJECT>, so there is no requirement to import");
    }
    if (content.counts().relations > 0) {
      content.warnings.add(
          file
              + ": left out, since a model has no place for them: "
              + Numbers.count(content.counts().relations, "relation"));
    }
    return content;
  }

  private void placeUnlisted() {
    tableParts.removeAll(placed);
    objects.values().stream()
        .filter(item -> !item.isDeleted() && !tableParts.contains(item.identifier()))
        .filter(item -> !placed.contains(item.identifier()))
        .forEach(tops::add);
    long deleted = objects.values().stream().filter(ReqifItem::isDeleted).count();
    if (deleted > 0) {
      warnings.add(
          file
              + ": left out, since the file marks them as deleted: "
              + Numbers.count(deleted, "object"));
    }
  }

  private static void readArchive(Path file, Map<String, XmlElement> documents) throws IOException {
    Archives.requireUnpacksWithin(file, MOST_UNPACKED);
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
        if (Names.fold(entry.getName()).endsWith(".reqif")
            && !entry.getName().startsWith("__MACOSX/")) {
          String name = file + "!" + Names.printable(entry.getName());
          try (InputStream in = zip.getInputStream(entry)) {
            documents.put(name, XmlElement.read(in, name));
          }
        }
      }
    }
    InputException.require(
        !documents.isEmpty(),
        file + ": the archive holds no .reqif file; check that it is the right one");
  }

  private void survey(String name, XmlElement document) {
    InputException.require(
        document.name().equals("REQ-IF"),
        name
            + ":"
            + document.line()
            + ": this is not ReqIF: it starts with <"
            + Names.cut(document.name(), 80)
            + ">, not <REQ-IF>; export it as ReqIF 1.0 or later");
    document.visit(
        tag -> {
          counts.merge(tag.name(), 1, Integer::sum);
          if (tag.name().startsWith("ATTRIBUTE-DEFINITION-") && !tag.get("LONG-NAME").isBlank()) {
            definitions.put(tag.get("IDENTIFIER").strip(), tag.get("LONG-NAME").strip());
          }
        });
  }

  private static Stream<XmlElement> content(XmlElement document, String list, String element) {
    return document.at("CORE-CONTENT", "REQ-IF-CONTENT", list, element);
  }

  private ReqifItem item(String name, XmlElement tag) {
    InputException.require(
        !tag.get("IDENTIFIER").isBlank(),
        name
            + ":"
            + tag.line()
            + ": this <"
            + tag.name()
            + "> has no IDENTIFIER, so a later import could not find it again; give it one");
    return ReqifItem.of(tag, definitions);
  }

  private void readObjects(String name, XmlElement document) {
    content(document, "SPEC-OBJECTS", "SPEC-OBJECT")
        .forEach(
            tag -> {
              ReqifItem item = item(name, tag);
              ReqifItem first = objects.putIfAbsent(item.identifier(), item);
              InputException.require(
                  first == null || first.equals(item),
                  name
                      + ":"
                      + tag.line()
                      + ": two different objects have the identifier "
                      + Names.quote(item.identifier())
                      + "; change one");
            });
  }

  private void readSpecifications(String name, XmlElement document) {
    content(document, "SPECIFICATIONS", "SPECIFICATION")
        .forEach(
            tag -> {
              ReqifItem item = item(name, tag);
              if (Vocabulary.isExportedSpecification(item.identifier())) {
                place(name, tag, tops);
                return;
              }
              ReqifItem first = objects.putIfAbsent(item.identifier(), item);
              InputException.require(
                  first == null || first.isSpecification(),
                  name
                      + ":"
                      + tag.line()
                      + ": an object has this specification's identifier "
                      + Names.quote(item.identifier())
                      + " too; change one");
              if (item.isDeleted()) {
                place(name, tag, tops);
                return;
              }
              if (placed.add(item.identifier())) {
                tops.add(item);
              }
              place(name, tag, objects.get(item.identifier()).children());
            });
  }

  /** What stands below an entry that is skipped takes its place. */
  private void place(String name, XmlElement parent, List<ReqifItem> siblings) {
    parent
        .at("CHILDREN", "SPEC-HIERARCHY")
        .forEach(
            entry -> {
              String identifier = entry.reference("OBJECT");
              ReqifItem item = objects.get(identifier);
              if (InternalTable.marks(parent) && InternalTable.marks(entry)) {
                tableParts.add(identifier);
                place(name, entry, siblings);
              } else if (item != null && item.isDeleted()) {
                place(name, entry, siblings);
              } else if (item != null && placed.add(identifier)) {
                siblings.add(
                    InternalTable.marks(entry)
                        ? new InternalTable(entry, objects).completing(item)
                        : item);
                place(name, entry, item.children());
              } else {
                warnings.add(
                    name
                        + ":"
                        + entry.line()
                        + ": the object "
                        + Names.quote(identifier)
                        + (item == null
                            ? " is not in the file, so this entry is skipped"
                            : " is listed again; it keeps its first place, so that it counts"
                                + " once"));
                place(name, entry, siblings);
              }
            });
  }

  /** Returns the file's path. */
  public Path path() {
    return file;
  }

  /** Returns the specifications, and then the objects that none of them lists. */
  List<ReqifItem> tops() {
    return tops;
  }

  /** Returns why an object that the file holds is no goal or requirement, if it is none. */
  Optional<String> whyLeftOut(String identifier) {
    ReqifItem item = objects.get(identifier);
    if (item != null && item.isDeleted()) {
      return Optional.of("the file marks it as deleted; delete it here too");
    }
    return tableParts.contains(identifier)
        ? Optional.of("it is a row or a cell, which its table's text holds; delete it")
        : Optional.empty();
  }

  /** Returns what was skipped. */
  List<String> warnings() {
    return warnings;
  }

  /** Returns how many of each thing it holds. */
  public Counts counts() {
    return new Counts(
        count("SPEC-OBJECT"),
        count("SPECIFICATION"),
        count("SPEC-RELATION"),
        count("ATTRIBUTE-VALUE-XHTML"));
  }

  private int count(String element) {
    return counts.getOrDefault(element, 0);
  }
}
