package org.moeworkbench.reqif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Goal;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** What another tool sees in an export, read here by Java's own DOM. */
class ExporterTest {
  private static final String XHTML = "http://www.w3.org/1999/xhtml";
  private static final Path STORED = Moe.ROOT.resolve("tests/org.moeworkbench.unit.tests/reqif");

  @TempDir Path folder;

  private Document export(Path model, String... options) throws Exception {
    Path file = folder.resolve("out.reqif");
    assertEquals(0, Moe.run("export", model, "--out", file, List.of(options)).code());
    return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(file.toFile());
  }

  private static Element first(Document export, String name) {
    return (Element) export.getElementsByTagName(name).item(0);
  }

  private static String identifier(Document export, String name) {
    return first(export, name).getAttribute("IDENTIFIER");
  }

  @Test
  void aHeaderIsNewEachTimeAndASpecificationIsItsModels() throws Exception {
    Document once = export(Moe.example("starter"));
    Document edited = export(Moe.example("starter"), "--set", "cost.weight=5");
    Document other = export(Moe.example("procurement"));
    assertNotEquals(identifier(once, "REQ-IF-HEADER"), identifier(edited, "REQ-IF-HEADER"));
    for (String name : List.of("SPECIFICATION", "SPEC-HIERARCHY")) {
      assertEquals(identifier(once, name), identifier(edited, name));
      assertNotEquals(identifier(once, name), identifier(other, name));
    }
  }

  @Test
  void textIsXhtmlAndAUsersTagsStayText() throws Exception {
    Document export = export(STORED.resolve("pump.moe"));
    assertEquals(
        "ReqIF.Text", first(export, "ATTRIBUTE-DEFINITION-XHTML").getAttribute("LONG-NAME"));
    assertEquals(
        identifier(export, "ATTRIBUTE-DEFINITION-XHTML"),
        first(export, "ATTRIBUTE-DEFINITION-XHTML-REF").getTextContent());
    assertEquals(
        "Flow <b>over</b>  5 & rising.Then stop.",
        export.getElementsByTagNameNS(XHTML, "div").item(0).getTextContent());
    assertEquals(2, export.getElementsByTagNameNS(XHTML, "br").getLength());
    assertEquals(3, export.getElementsByTagNameNS(XHTML, "*").getLength());
  }

  /** Release 1.0 wrote the stored export from the model beside it. */
  @Test
  void anExportOfTheFirstReleaseStillImports() {
    Path export = STORED.resolve("pump-1.0.reqif");
    Moe.run("import", export, "--into", STORED.resolve("pump.moe"), "--dry-run")
        .prints("0 added, 0 changed, 0 moved, 2 unchanged");
    Moe.run("import", export, "--into", folder.resolve("new.moe")).prints("2 added");
    Goal root = ModelFiles.load(folder.resolve("new.moe")).getRoot();
    assertEquals("pump", root.getId());
    assertEquals(
        "Flow <b>over</b>  5 & rising.\n\nThen stop.", root.getChildren().get(0).getText());
  }
}
