package org.moeworkbench.reqif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** ReqIF in and out. */
class ReqifTest {
  @TempDir Path folder;

  private Path model() {
    return folder.resolve("model.moe");
  }

  private Moe load(Path file) {
    return Moe.run("import", file, "--into", model(), "--format", "json");
  }

  private Node node(String id) {
    return ModelQueries.find(ModelFiles.load(model()), Node.class, "node", id);
  }

  /**
   * Writes a file from an outline such as "a(b c)", with the XHTML of some objects given as
   * id=text.
   */
  private Path reqif(String outline, String... texts) {
    StringBuilder objects = new StringBuilder();
    Pattern.compile("\\w+")
        .matcher(outline)
        .results()
        .map(MatchResult::group)
        .distinct()
        .forEach(
            id -> {
              String text =
                  Stream.of(texts)
                      .filter(each -> each.startsWith(id + "="))
                      .map(each -> each.substring(id.length() + 1))
                      .findAny()
                      .orElse(id);
              objects.append(
                  "<SPEC-OBJECT IDENTIFIER='_"
                      + id
                      + "' LONG-NAME='"
                      + id
                      + "'><VALUES><ATTRIBUTE-VALUE-XHTML><DEFINITION><ATTRIBUTE-DEFINITION-XHTML-REF>t</ATTRIBUTE-DEFINITION-XHTML-REF></DEFINITION>"
                      + "<THE-VALUE><x:div>"
                      + text
                      + "</x:div></THE-VALUE></ATTRIBUTE-VALUE-XHTML></VALUES></SPEC-OBJECT>\n");
            });
    String entries =
        outline
            .replaceAll("(\\w+)\\b(?!\\()", "$1()")
            .replaceAll(
                "(\\w+)\\(",
                "<SPEC-HIERARCHY><OBJECT><SPEC-OBJECT-REF>_$1</SPEC-OBJECT-REF></OBJECT><CHILDREN>")
            .replace(")", "</CHILDREN></SPEC-HIERARCHY>");
    return Moe.write(
        folder,
        "in.reqif",
        "<REQ-IF"
            + " xmlns:x='http://www.w3.org/1999/xhtml'><CORE-CONTENT><REQ-IF-CONTENT><SPEC-TYPES><ATTRIBUTE-DEFINITION-XHTML"
            + " IDENTIFIER='t' LONG-NAME='ReqIF.Text'/></SPEC-TYPES><SPEC-OBJECTS>"
            + objects
            + "</SPEC-OBJECTS><SPECIFICATIONS><SPECIFICATION IDENTIFIER='_spec'"
            + " LONG-NAME='spec'><CHILDREN>"
            + entries
            + "</CHILDREN></SPECIFICATION></SPECIFICATIONS></REQ-IF-CONTENT></CORE-CONTENT></REQ-IF>");
  }

  private static String outline(Node node) {
    return node.getId()
        + (node instanceof Goal goal
            ? goal.getChildren().stream()
                .map(ReqifTest::outline)
                .collect(Collectors.joining(" ", "(", ")"))
            : "");
  }

  private static String hierarchy(Path model) {
    String text = new String(ModelFiles.bytes(ModelFiles.load(model)), StandardCharsets.UTF_8);
    return text.substring(text.indexOf("<goal"), text.lastIndexOf("</goal>"));
  }

  private double moe() {
    return Moe.run("evaluate", model(), "--format", "json")
        .json()
        .find("results", "system", "a", "goal", "overall")
        .number("moe");
  }

  /**
   * The counts are those of the data's SOURCE.md; the archive's were made with Python's
   * ElementTree.
   */
  @ParameterizedTest
  @CsvSource({
    "doors-user.reqif, 3, 1, 0, 16",
    "doors-no-tool-id.reqif, 1, 0, 0, 10",
    "polarion.reqif, 101, 1, 0, 58",
    "rmf-tc1000.reqif, 1, 1, 0, 0",
    "rmf-tc1300.reqif, 2, 1, 1, 1",
    "strictdoc.reqif, 18, 1, 0, 0",
    "polarion.reqifz, 2, 1, 0, 1"
  })
  void otherToolsExportsImportWithTheirCounts(
      String name, int objects, int specifications, int relations, int xhtml) {
    Path file = Moe.shared("data/reqif/" + name);
    Tree first = load(file).json();
    assertEquals(
        List.of(objects, specifications, relations, xhtml),
        Stream.of("objects", "specifications", "relations", "xhtmlValues")
            .map(key -> (int) first.number(key))
            .toList());
    assertEquals(
        objects + specifications,
        ModelQueries.nodes(ModelFiles.load(model())).stream()
            .filter(node -> node.getExternalId() != null)
            .count());
    assertEquals(
        first.number("notQuantified"),
        Moe.run("evaluate", model(), "--format", "json").json().number("notQuantified"));
    assertEquals(objects + specifications, load(file).json().number("unchanged"));
    assertComesBack(model(), "back.reqif");
  }

  private void assertComesBack(Path model, String name) {
    Path file = folder.resolve(name);
    assertEquals(0, Moe.run("export", model, "--out", file).code());
    Moe same = Moe.run("import", file, "--into", model, "--dry-run", "--format", "json");
    assertEquals(List.of(), same.json().get("changes").items());
    assertEquals("", same.err());
    Path fresh = folder.resolve("fresh.moe");
    assertEquals(0, Moe.run("import", file, "--into", fresh).code());
    assertEquals(hierarchy(model), hierarchy(fresh));
    assertEquals(0, Moe.run("validate", fresh).code());
  }

  @ParameterizedTest
  @CsvSource({"procurement, out.reqif", "sonar, out.reqifz"})
  void anExportComesBackWithItsFunctions(String example, String name) {
    assertComesBack(Moe.example(example), name);
  }

  @Test
  void awkwardTextAndIdsComeBack() {
    assertComesBack(
        Moe.model(
            folder,
            """
            <user id='u'/><goal id='größe²' name='&lt;b&gt; &amp; &quot;q&quot;' externalId='12 3'><text> two
              lines	]]&gt; 😀</text><goal id='empty'/><requirement id='r' externalId='X'/><requirement id='q' externalId='X'/></goal>
            <system id='a'/><stated id='s'/>
            """),
        "out.reqif");
  }

  @Test
  void anExportHasMoesAndVerdicts() {
    Path file = folder.resolve("out.reqif");
    Moe.run("export", Moe.example("starter"), "--set", "cost.threshold=0.7", "--out", file);
    String xml = Moe.read(file);
    Map.of("result.a", "0.6", "verdict.a", "missed", "verdict.b", "met", "best", "b")
        .forEach(
            (name, value) ->
                assertTrue(
                    Pattern.compile("THE-VALUE=\"" + value + "\">.*MOE\\." + name + "\\.operator<")
                        .matcher(xml.substring(xml.indexOf("\"moe.object.cost\"")))
                        .find(),
                    name));
    Moe.run("export", Moe.example("starter"), "--out", folder.resolve("starter.moe"))
        .refuses(".reqif");
  }

  @Test
  void aSecondImportUpdatesAndKeepsFunctions() throws IOException {
    Files.copy(Moe.example("starter"), model());
    double before = moe();
    load(reqif("g(p q r) h(s t)"));
    assertEquals(before, moe());
    Assessment edited = ModelFiles.load(model());
    for (String id : List.of("p", "s")) {
      Requirement requirement = ModelQueries.find(edited, Requirement.class, "", id);
      Requirement cost = ModelQueries.find(edited, Requirement.class, "", "cost");
      requirement.setVariable(cost.getVariable());
      requirement.getAcceptances().addAll(EcoreUtil.copyAll(cost.getAcceptances()));
    }
    ModelFiles.save(edited, model());
    double quantified = moe();

    Path revised = reqif("h(t q s(n)) g(p)", "p=new words");
    Tree changes = load(revised).json();
    assertEquals("spec(h(t q s-goal(s n)) g(p r))", outline(node("spec")));
    assertEquals("new words", node("p").getText());
    assertEquals(quantified, moe(), 1e-12);
    assertEquals("from g to h", changes.find("changes", "kind", "moved", "id", "q").text("detail"));
    assertEquals("r", changes.find("changes", "kind", "missing").text("id"));
    assertTrue(changes.find("changes", "id", "p").text("detail").contains("still fit"));
    assertEquals("false", load(revised).json().text("saved"));
    assertTrue(Moe.read(model()).contains("<!-- Who cares."));
  }

  @Test
  void parentAndChildMaySwap() {
    load(reqif("g(h(p))"));
    load(reqif("h(g(p))"));
    assertEquals("spec(h(g(p)))", outline(node("spec")));
  }

  @Test
  void markupBecomesPlainText() {
    load(
        reqif(
            "p",
            "p=Under 10<x:sup>3</x:sup>\n"
                + " m <x:del>always</x:del><x:ul><x:li>a"
                + " &lt;b&gt;</x:li><x:li><x:b>c</x:b>d</x:li></x:ul>"));
    assertEquals("Under 10^3 m [struck out: always]\n- a <b>\n- cd", node("p").getText());
  }

  @Test
  void anObjectListedTwiceCountsOnce() {
    load(reqif("g(p g(q)) p")).says("listed again");
    assertEquals("spec(g(p q))", outline(node("spec")));
  }

  private Path deleting(Path file, String value, String... ids) {
    String xml =
        Moe.read(file)
            .replace(
                "</SPEC-TYPES>",
                "<ATTRIBUTE-DEFINITION-BOOLEAN IDENTIFIER='d'"
                    + " LONG-NAME='ReqIF.ForeignDeleted'/></SPEC-TYPES>");
    for (String id : ids) {
      String start = "LONG-NAME='" + id + "'><VALUES>";
      xml =
          xml.replace(
              start,
              start
                  + "<ATTRIBUTE-VALUE-BOOLEAN THE-VALUE='"
                  + value
                  + "'><DEFINITION>"
                  + "<ATTRIBUTE-DEFINITION-BOOLEAN-REF>d</ATTRIBUTE-DEFINITION-BOOLEAN-REF>"
                  + "</DEFINITION></ATTRIBUTE-VALUE-BOOLEAN>");
    }
    return Moe.write(folder, "in.reqif", xml);
  }

  private Path markingAsTable(Path file, String ids) {
    return Moe.write(
        folder,
        "in.reqif",
        Moe.read(file)
            .replaceAll(
                "(><OBJECT><SPEC-OBJECT-REF>_(" + ids + ")<)", " IS-TABLE-INTERNAL='true'$1"));
  }

  @ParameterizedTest
  @CsvSource({"true, spec(q r)", "1, spec(q r)", "false, spec(g(p q) r)"})
  void deletedObjectsAreLeftOut(String value, String expected) {
    Moe run = load(deleting(reqif("g(p q) r"), value, "g", "p"));
    assertEquals(expected, outline(node("spec")));
    assertEquals(!value.equals("false"), run.err().contains("as deleted: 2 objects"), run.err());
  }

  @Test
  void whatIsDeletedLaterIsReportedAndKept() {
    load(reqif("p q"));
    Tree change =
        load(deleting(reqif("p q"), "true", "q")).json().find("changes", "kind", "missing");
    assertEquals("q", change.text("id"));
    assertTrue(change.text("detail").contains("marks it as deleted"));
    assertEquals("spec(p q)", outline(node("spec")));
  }

  @ParameterizedTest
  @CsvSource({
    "'', | a | b¶| c | d",
    "Limits, Limits¶| a | b¶| c | d",
    "<x:table><x:tr><x:td>a</x:td><x:td>b</x:td></x:tr><x:tr><x:td>c</x:td><x:td>d</x:td></x:tr></x:table>,"
        + " | a | b¶| c | d"
  })
  void aTableIsOneRequirementWithEachCellOnce(String own, String expected) {
    Path file = markingAsTable(reqif("g(t(u(a b) v(c d)) p)", "t=" + own, "u=", "v="), "[tuvabcd]");
    load(file);
    assertEquals("spec(g(t p))", outline(node("spec")));
    assertEquals(5, ModelQueries.nodes(ModelFiles.load(model())).size());
    assertEquals(expected.replace('¶', '\n'), node("t").getText());
    assertEquals(List.of(), load(file).json().get("changes").items());
  }

  @Test
  void cellsOfAnEarlierImportAreReported() {
    load(reqif("t(u(a))"));
    Tree changes = load(markingAsTable(reqif("t(u(a))"), "[tua]")).json();
    assertTrue(
        changes.find("changes", "kind", "missing", "id", "a").text("detail").contains("a cell"));
  }

  @Test
  void badFilesAreRefusedAndNothingIsWritten() throws IOException {
    load(Moe.example("starter")).refuses("not ReqIF");
    load(Moe.write(folder, "cut.reqif", Moe.read(reqif("p")).substring(0, 300)))
        .refuses("cut.reqif:1", "broken XML");
    load(Moe.write(folder, "dtd.reqif", "<!DOCTYPE a [<!ENTITY e 'x'>]><REQ-IF>&e;</REQ-IF>"))
        .refuses("DTD");
    load(Moe.write(folder, "twice.reqif", Moe.read(reqif("p q")).replace("'_q'", "'_p'")))
        .refuses("twice.reqif:2", "two different objects");
    load(Moe.write(folder, "cut.reqifz", "PK\3\4")).refuses("damaged");
    load(archive("notes.txt", 1)).refuses("no .reqif file");
    load(archive("large.reqif", 201)).refuses("200 MB");
    assertFalse(Files.exists(model()));
  }

  private Path archive(String entry, int megabytes) throws IOException {
    Path file = folder.resolve("in.reqifz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(entry));
      for (int i = 0; i < megabytes; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    return file;
  }
}
