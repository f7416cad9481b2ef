package org.moeworkbench.reqif;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Writes a hierarchy with its functions, MOEs and verdicts as ReqIF: one specification, and one
 * object for each goal and requirement.
 */
public final class Exporter {
  private final StringBuilder out = new StringBuilder();
  private final Assessment model;
  private final Findings findings;
  private final String modelKey;
  private final Map<Node, String> identifiers;
  private final Map<Node, Map<String, Object>> rows = new LinkedHashMap<>();
  private final String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();

  private Exporter(Assessment model, Findings findings) {
    this.model = model;
    this.findings = findings;
    modelKey = Vocabulary.modelKey(model);
    List<Node> nodes = ModelQueries.nodes(model);
    identifiers = Vocabulary.identifiers(nodes);
    ExportedAttributes columns = new ExportedAttributes(findings);
    findings
        .model()
        .nodes()
        .forEach(
            node -> rows.put(nodes.get(node.index()), columns.of(nodes.get(node.index()), node)));
  }

  /** Returns whether a file is named as ReqIF. */
  public static boolean isReqif(Path file) {
    return Names.fold(String.valueOf(file.getFileName())).matches(".+\\.(reqifz?|xml)");
  }

  /**
   * Writes a model and its findings in one atomic step; as an archive if the name ends in {@code
   * .reqifz}.
   */
  public static void write(Assessment model, Findings findings, Path file) {
    String name = String.valueOf(file.getFileName());
    InputException.require(
        isReqif(file),
        file
            + ": other tools know ReqIF by its name; end it in .reqif, or in .reqifz for an"
            + " archive");
    byte[] bytes = new Exporter(model, findings).document().getBytes(StandardCharsets.UTF_8);
    AtomicFiles.write(
        file,
        stream -> {
          if (Names.fold(name).endsWith("z")) {
            ZipOutputStream zip = new ZipOutputStream(stream);
            zip.putNextEntry(new ZipEntry(name.substring(0, name.length() - 1)));
            zip.write(bytes);
            zip.finish();
          } else {
            stream.write(bytes);
          }
        });
  }

  private String document() {
    String title = Xml.escape(findings.model().name());
    String tool = "MOE Workbench " + Engine.version();
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line(
        "<REQ-IF xmlns=\"http://www.omg.org/spec/ReqIF/20110401/reqif.xsd\""
            + " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\">");
    line("<THE-HEADER><REQ-IF-HEADER IDENTIFIER=\"moe.header." + UUID.randomUUID() + "\">");
    line(
        wrap("CREATION-TIME", now)
            + wrap("REQ-IF-TOOL-ID", tool)
            + wrap("REQ-IF-VERSION", "1.0")
            + wrap("SOURCE-TOOL-ID", tool)
            + wrap("TITLE", title));
    line("</REQ-IF-HEADER></THE-HEADER>");
    line("<CORE-CONTENT><REQ-IF-CONTENT>");
    types();
    line("<SPEC-OBJECTS>");
    rows.forEach(this::object);
    line("</SPEC-OBJECTS>");
    line(
        "<SPECIFICATIONS>"
            + start("SPECIFICATION", Vocabulary.specification(modelKey))
            + " LONG-NAME=\""
            + title
            + "\">");
    line(wrap("TYPE", wrap("SPECIFICATION-TYPE-REF", "moe.type.specification")));
    hierarchy(List.of(model.getRoot()));
    line("</SPECIFICATION></SPECIFICATIONS>");
    line("</REQ-IF-CONTENT></CORE-CONTENT>");
    line("</REQ-IF>");
    return out.toString();
  }

  private void types() {
    Map<String, String> types = new LinkedHashMap<>();
    rows.values().forEach(row -> row.forEach((name, value) -> types.put(name, type(name, value))));
    int longest =
        rows.values().stream()
            .flatMap(row -> row.values().stream())
            .mapToInt(value -> value.toString().length())
            .reduce(32_000, Math::max);
    line("<DATATYPES>");
    line(
        start("DATATYPE-DEFINITION-STRING", "moe.type.STRING")
            + " LONG-NAME=\"Text\" MAX-LENGTH=\""
            + longest
            + "\"/>");
    line(
        start("DATATYPE-DEFINITION-REAL", "moe.type.REAL")
            + " LONG-NAME=\"MOE\" ACCURACY=\"17\" MIN=\"0\" MAX=\"1\"/>");
    line(start("DATATYPE-DEFINITION-XHTML", "moe.type.XHTML") + " LONG-NAME=\"Formatted text\"/>");
    line("</DATATYPES>");
    line("<SPEC-TYPES>");
    line(
        start("SPEC-OBJECT-TYPE", "moe.type.object")
            + " LONG-NAME=\"Goal or requirement\"><SPEC-ATTRIBUTES>");
    types.forEach(
        (name, type) ->
            line(
                start("ATTRIBUTE-DEFINITION-" + type, definition(name))
                    + " LONG-NAME=\""
                    + Xml.escape(name)
                    + "\">"
                    + wrap("TYPE", wrap("DATATYPE-DEFINITION-" + type + "-REF", "moe.type." + type))
                    + "</ATTRIBUTE-DEFINITION-"
                    + type
                    + ">"));
    line("</SPEC-ATTRIBUTES></SPEC-OBJECT-TYPE>");
    line(start("SPECIFICATION-TYPE", "moe.type.specification") + " LONG-NAME=\"Assessment\"/>");
    line("</SPEC-TYPES>");
  }

  private static String type(String name, Object value) {
    return name.equals(Vocabulary.TEXT) ? "XHTML" : value instanceof Double ? "REAL" : "STRING";
  }

  /** A tool that has read an export of 1.0 knows the text's plain identifier as a string's. */
  private static String definition(String name) {
    return Vocabulary.identifier(name.equals(Vocabulary.TEXT) ? "xhtml" : "attribute", name);
  }

  private void object(Node node, Map<String, Object> values) {
    line(
        start("SPEC-OBJECT", identifiers.get(node))
            + (node.getName() == null ? "" : " LONG-NAME=\"" + Xml.escape(node.getName()) + "\"")
            + "><VALUES>");
    values.forEach(this::value);
    line(
        "</VALUES>"
            + wrap("TYPE", wrap("SPEC-OBJECT-TYPE-REF", "moe.type.object"))
            + "</SPEC-OBJECT>");
  }

  private void value(String name, Object value) {
    String type = type(name, value);
    String element = "ATTRIBUTE-VALUE-" + type;
    String text = value.toString();
    String definition =
        wrap("DEFINITION", wrap("ATTRIBUTE-DEFINITION-" + type + "-REF", definition(name)));
    if (type.equals("XHTML")) {
      line("  " + wrap(element, definition + wrap("THE-VALUE", XhtmlText.markUp(text, "xhtml"))));
    } else {
      line(
          "  <"
              + element
              + " THE-VALUE=\""
              + Xml.escape(text)
              + "\">"
              + definition
              + "</"
              + element
              + ">");
    }
  }

  private void hierarchy(List<Node> nodes) {
    line("<CHILDREN>");
    for (Node node : nodes) {
      line(
          start("SPEC-HIERARCHY", Vocabulary.identifier("entry." + modelKey, node.getId()))
              + ">"
              + wrap("OBJECT", wrap("SPEC-OBJECT-REF", identifiers.get(node))));
      if (node instanceof Goal goal && !goal.getChildren().isEmpty()) {
        hierarchy(goal.getChildren());
      }
      line("</SPEC-HIERARCHY>");
    }
    line("</CHILDREN>");
  }

  /** Returns the start tag of an identifiable element, still open for more attributes. */
  private String start(String element, String identifier) {
    return "<" + element + " IDENTIFIER=\"" + identifier + "\" LAST-CHANGE=\"" + now + "\"";
  }

  private static String wrap(String element, String xml) {
    return "<" + element + ">" + xml + "</" + element + ">";
  }

  private void line(String xml) {
    out.append(xml).append('\n');
  }
}
