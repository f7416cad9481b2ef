package org.moeworkbench.report.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.io.xml.Xml;
import org.moeworkbench.tests.Moe;

/** The files of --out. */
class OutputTest {
  @TempDir Path folder;

  private static org.w3c.dom.Document xml(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
  }

  @Test
  void theReportOpensWithTheAnswerAndStandsAlone() throws Exception {
    Moe run = Moe.run("evaluate", Moe.example("sonar"), "--out", folder, "--format", "json");
    String html = Moe.read(folder.resolve("report.html"));
    String hash =
        HexFormat.of()
            .formatHex(
                MessageDigest.getInstance("SHA-256")
                    .digest(Files.readAllBytes(Moe.example("sonar"))));
    int at = 0;
    for (String part :
        List.of(
            "Tracker 1 serves both users best",
            "<nav>",
            "<h2 id=\"part1\">Why Tracker 1 comes first",
            "What would change that",
            "Tracker 1 comes first in",
            "<svg class=\"tree\"",
            "What the users accept",
            "Plan view",
            "Overall tracking: both targets",
            "Overall tracking for Either user",
            "equation (37)",
            Engine.version(),
            "seed 1",
            hash)) {
      at = html.indexOf(part, at);
      assertTrue(at >= 0, part);
    }
    assertFalse(
        Pattern.compile("<script|<link|src=|url\\((?!#)|href=\"(?!#)").matcher(html).find());
    assertEquals(run.out(), Moe.read(folder.resolve("results.json")));
    assertEquals(1 + 2 * 2 * 4 * 14, Moe.read(folder.resolve("results.csv")).lines().count());
    assertEquals(8, xml(folder.resolve("junit.xml")).getElementsByTagName("testcase").getLength());
  }

  @Test
  void theReportListsSourcesAndCanLeaveTheAnalysesOut() {
    Path model =
        Moe.write(
            folder,
            "m.moe",
            Moe.read(Moe.example("procurement"))
                .replace("value=\"68\"", "value=\"68\" source=\"Quote &lt;17&gt;\""));
    Moe.run("evaluate", model, "--out", folder, "--analyses", "none");
    String html = Moe.read(folder.resolve("report.html"));
    assertTrue(html.contains("<td>Heron</td><td>68</td><td>Quote &lt;17&gt;</td>"));
    assertFalse(html.contains("Robustness"));
    List<String> ids =
        Pattern.compile(" id=\"([^\"]*)\"").matcher(html).results().map(id -> id.group(1)).toList();
    assertEquals(ids.size(), Set.copyOf(ids).size());
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String name = "=1+1<script>alert(\"x\")</script>{}&";
    Path model =
        Moe.write(
            folder,
            "m.moe",
            Moe.read(Moe.example("starter"))
                .replaceAll("name=\"[^\"]*\"", "name=\"" + Xml.escape(name) + "\"")
                .replace("weight=\"2\"", "threshold=\"0.8\""));
    assertEquals(1, Moe.run("evaluate", model, "--out", folder).code());
    assertFalse(Moe.read(folder.resolve("report.html")).contains("<script"));
    assertTrue(Moe.read(folder.resolve("results.csv")).contains(",\"'=1+1"));
    assertFalse(Moe.read(folder.resolve("results.csv")).contains(",\"=1+1"));
    assertEquals(name, xml(folder.resolve("junit.xml")).getDocumentElement().getAttribute("name"));
    assertEquals(1, xml(folder.resolve("junit.xml")).getElementsByTagName("failure").getLength());
    String shown =
        xml(folder.resolve("junit.xml")).getElementsByTagName("failure").item(0).getTextContent();
    assertTrue(shown.contains(name) && shown.contains("misses 0.8"), shown);
  }

  @Test
  void aFailedRunLeavesEarlierOutputWhole() throws IOException {
    Moe.run("evaluate", Moe.example("starter"), "--out", folder);
    String before = Moe.read(folder.resolve("results.json"));
    Files.delete(folder.resolve("report.html"));
    Files.createDirectory(folder.resolve("report.html"));
    Moe.run("evaluate", Moe.example("procurement"), "--out", folder).refuses("cannot be written");
    assertEquals(before, Moe.read(folder.resolve("results.json")));
    assertEquals(4, folder.toFile().list().length);
  }

  @Test
  void theMatchLogHasARowForEachOutcome() {
    Path truth = Moe.write(folder, "truth.csv", "time,id,x,y\n0,=p,0,0\n1,=p,0,0\n");
    Path tracks = Moe.write(folder, "tracks.csv", "time,id,x,y\n0,a,3,4\n1,a,90,0\n2,a,0,0\n");
    Moe.score(
            "gaussian(1)",
            "--estimate",
            tracks,
            "--truth",
            truth,
            "--associate",
            "nearest",
            "--gate",
            "10",
            "--out",
            folder)
        .counts(1, 1, 1, 1);
    assertEquals(
        List.of(
            "trial,system,1,0,pair,'=p,a,2,5",
            "trial,system,1,1,miss,'=p,,,",
            "trial,system,1,1,false,,a,3,",
            "trial,system,1,2,unscored,,a,4,"),
        Moe.read(folder.resolve("matches.csv")).lines().skip(1).toList());
  }

  @Test
  void usageMistakesGetASuggestionAndHelpHasExamples() {
    Moe.run("evalute").refuses("did you mean 'evaluate'");
    Moe.run("evaluate", Moe.example("sonar"), "--run", "3").refuses("--runs");
    Moe.run("evaluate", Moe.example("sonar"), "--runs", "0").refuses("at least 1");
    Moe.run().refuses("Usage");
    for (String command : List.of("evaluate", "score", "validate", "init", "simulate")) {
      assertEquals(0, Moe.run(command, "--help").prints("Examples:", "  moe " + command).code());
    }
  }

  @Test
  void theReportSaysWhatWasCompared() {
    Moe.run(
        "evaluate",
        Moe.example("passive"),
        "--set",
        "short.arrayGain=17",
        "--out",
        folder,
        "--analyses",
        "none");
    String html = Moe.read(folder.resolve("report.html"));
    assertTrue(html.contains("arrayGain = 17"), "the parameter as it was set");
    Matcher formulas =
        Pattern.compile("formula=\"([^\"]*)\"").matcher(Moe.read(Moe.example("passive")));
    assertTrue(formulas.find() && html.contains(formulas.group(1)), "the first formula");
  }
}
