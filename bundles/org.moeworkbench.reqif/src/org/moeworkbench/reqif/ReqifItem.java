package org.moeworkbench.reqif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.moeworkbench.math.text.Names;

/**
 * A specification or an object of a ReqIF file. Texts are empty where it has none.
 *
 * @param foreignId the id that its tool shows to people
 * @param isDeleted whether its tool has deleted it, and sends it only to say so
 * @param own the attributes that an export of ours gave it, by name
 */
record ReqifItem(
    String identifier,
    String foreignId,
    String name,
    String text,
    boolean isSpecification,
    boolean isDeleted,
    Map<String, String> own,
    List<ReqifItem> children) {
  private static final List<String> IDS =
      List.of("reqif.foreignid", "uid", "id", "identifier", "object identifier", "ie puid", "puid");
  private static final List<String> NAMES =
      List.of(
          "reqif.chaptername",
          "reqif.name",
          "object heading",
          "heading",
          "title",
          "name",
          "summary",
          "object short text");
  private static final List<String> TEXTS =
      List.of(
          "reqif.text",
          "object text",
          "text",
          "statement",
          "reqif.description",
          "description",
          "content");
  private static final int LONGEST_MADE_NAME = 60;

  /** Reads an element, given the names of the file's attribute definitions by their identifiers. */
  static ReqifItem of(XmlElement tag, Map<String, String> definitions) {
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, String> own = new LinkedHashMap<>();
    List<String> unnamed = new ArrayList<>();
    boolean exported =
        tag.at("VALUES", "*")
            .anyMatch(
                value ->
                    Vocabulary.ID.equals(
                        definitions.getOrDefault(value.reference("DEFINITION"), "")));
    tag.at("VALUES", "*")
        .forEach(
            value -> {
              String definition = value.reference("DEFINITION");
              String name = definitions.getOrDefault(definition, impliedName(definition));
              String text = value.value(exported ? XhtmlText::asTyped : XhtmlText::plain);
              if (name.startsWith(Vocabulary.PREFIX)) {
                own.put(name, text);
              } else if (!text.isBlank()) {
                values.putIfAbsent(Names.fold(name), text);
                if ((value.name().endsWith("STRING") || value.name().endsWith("XHTML"))
                    && !name.startsWith("ReqIF.")
                    && !IDS.contains(Names.fold(name))) {
                  unnamed.add(text);
                }
              }
            });
    boolean specification = tag.name().equals("SPECIFICATION");
    String name = first(values, NAMES).orElse(tag.get("LONG-NAME")).strip();
    String text = first(values, TEXTS).orElse(tag.get("DESC"));
    if (!exported) {
      if (text.isBlank() && !specification && first(values, NAMES).isEmpty()) {
        text = unnamed.stream().max(Comparator.comparingInt(String::length)).orElse("");
      }
      text = text.strip();
      name = name.isEmpty() ? nameFrom(text) : name.replaceAll("\\s+", " ");
    }
    return new ReqifItem(
        tag.get("IDENTIFIER").strip(),
        first(values, IDS).orElse("").strip(),
        name,
        text,
        specification,
        XmlElement.isTrue(values.getOrDefault("reqif.foreigndeleted", "")),
        own,
        new ArrayList<>());
  }

  /** DOORS may leave the definitions out, but its identifiers tell those that matter. */
  private static String impliedName(String definition) {
    if (definition.endsWith("-ForeignDeleted")) {
      return "ReqIF.ForeignDeleted";
    }
    return definition.endsWith("_OBJECTTEXT")
        ? "ReqIF.Text"
        : definition.endsWith("_OBJECTHEADING") ? "ReqIF.ChapterName" : "";
  }

  private static String nameFrom(String text) {
    return Names.cut(text.replaceAll("\\s+", " "), LONGEST_MADE_NAME);
  }

  private static Optional<String> first(Map<String, String> values, List<String> names) {
    return names.stream().filter(values::containsKey).map(values::get).findFirst();
  }

  /** Returns it with another text, which also names it if nothing else does. */
  ReqifItem withText(String other) {
    return new ReqifItem(
        identifier,
        foreignId,
        name.isEmpty() ? nameFrom(other) : name,
        other,
        isSpecification,
        isDeleted,
        own,
        children);
  }

  /** Returns whether it must become a goal. */
  boolean isGoal() {
    return isSpecification
        || !children.isEmpty()
        || !own.getOrDefault(Vocabulary.RULE, "").isBlank();
  }

  /** Returns it and all below it, each before its children. */
  Stream<ReqifItem> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(ReqifItem::all));
  }
}
