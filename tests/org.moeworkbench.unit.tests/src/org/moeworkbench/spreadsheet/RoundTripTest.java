package org.moeworkbench.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.io.sheet.CellGrid;
import org.moeworkbench.io.sheet.SheetCell;
import org.moeworkbench.io.xlsx.XlsxFile;
import org.moeworkbench.tests.Moe;

/** An exported workbook imports back, or says what it lacks. */
class RoundTripTest extends MatrixCase {
  /** Its names are those that a reader of matrices could take for something else. */
  private static final String AWKWARD =
      """
      <variable id='reach' name='Reach' unit='km'/><variable id='look' kind='class'/>
      <variable id='miss' kind='vector' unit='m'/><variable id='aim' kind='angle'/>
      <user id='u1' name='Pilot: day'/><user id='buyer' name='Buyer'/>
      <goal id='top' name='Total' rule='product' threshold='0.01'>
        <goal id='g1' name='A &gt; B (40%)' weight='2'>
          <goal id='g2' name='Same' rule='arithmetic'>
            <requirement id='1' name='=1+1' weight='0.3333333333333333' variable='reach'><text>@SUM(A1)</text>
              <accept user='u1' function='&gt;= 8'/><accept user='buyer' function='cauchy(3, centre=10)'/></requirement>
            <requirement id='r2' name='Rank' variable='look' threshold='0.2'><accept user='buyer' function='classes(red: 1, blue: 0.5)'/></requirement>
          </goal>
          <goal id='g3' name='Same' rule='joint'>
            <requirement id='r3' name='Weight (kg)' variable='miss'><accept user='u1' function='gaussian(2)'/></requirement>
          </goal>
          <requirement id='r4' name='Reach' weight='0' variable='reach'><accept user='u1' function='ramp(best=20, worst=0)'/></requirement>
        </goal>
        <requirement id='r5' name='Subtotal' variable='aim'><accept user='u1' function='gaussian(10)'/></requirement>
        <requirement id='r6' name='Later'/><goal id='g4' name='Empty'/>
      </goal>
      <system id='best' name='Best'><fact variable='reach' value='9000 m' source='=HYPERLINK(1)'/><fact variable='look' value='classes(red: 0.5, blue: 0.5)'/>
        <fact variable='miss' value='[1, 1]'/><fact variable='aim' value='-5'/></system>
      <system id='s2' name='+Value score'><fact variable='look' value='classes(blue: 1)' source='Trial'/>
        <fact variable='miss' value='normal([0, 0], 1)'/><fact variable='aim' value='355'/></system>
      <stated id='sheets'><figure system='s2' variable='reach' value='interval(7, 12.125)'/></stated>
      """;

  private Path awkward() {
    Path file = Moe.model(folder.resolve("original"), AWKWARD);
    return Moe.write(
        file.getParent(),
        "model.moe",
        Moe.read(file).replace("formatVersion=\"1\"", "formatVersion=\"2\""));
  }

  private void hasTheMoesOf(Path original, String scenario, List<String> views) {
    Results expected = Engine.create().evaluate(original);
    Results found = Engine.create().evaluate(model());
    assertEquals(
        List.of(expected.goals(), expected.systems()), List.of(found.goals(), found.systems()));
    for (String system : expected.systems()) {
      for (String view : views) {
        for (String goal : expected.goals()) {
          assertEquals(
              expected.moe(scenario, system, view, goal).value().orElse(Double.NaN),
              found.moe(null, system, view, goal).value().orElse(Double.NaN),
              1e-12,
              goal);
        }
      }
    }
  }

  @Test
  void nestedGoalsRulesUsersAndSourcesComeBack() {
    Path book = folder.resolve("out.xlsx");
    Moe.run("export", awkward(), "--out", book).prints("gives the same MOEs");
    assertEquals("", importing(book).err());
    hasTheMoesOf(awkward(), null, List.of("u1", "buyer"));
    modelHas(
        "source=\"=HYPERLINK(1)\"",
        "source=\"Trial\"",
        "<text>@SUM(A1)</text>",
        "name=\"=1+1\"",
        "threshold=\"0.2\"",
        "threshold=\"0.01\"");
    Moe.run("import", book, "--into", awkward())
        .prints("0 added, 0 changed.\n", "is left as it is");
  }

  @Test
  void noTextBecomesAFormula() throws IOException {
    Path book = folder.resolve("out.xlsx");
    assertEquals(0, Moe.run("export", awkward(), "--out", book).code());
    try (ZipFile zip = new ZipFile(book.toFile())) {
      for (int sheet = 1; sheet <= 3; sheet++) {
        String xml =
            new String(
                zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + sheet + ".xml"))
                    .readAllBytes(),
                StandardCharsets.UTF_8);
        assertFalse(xml.contains("<f>") || xml.contains("<f "), xml);
      }
    }
  }

  @Test
  void aRicherModelSaysWhatIsLostOnTheWayOutAndIn() {
    Path book = folder.resolve("out.xlsx");
    String[] losses = {
      "'Fresh wind' is not carried; the figures are those of 'Calm weather' alone",
      "The group 'The board' is not carried"
    };
    Moe.run("export", Moe.example("procurement"), "--out", book).prints(losses);
    importing(book).says(losses);
    hasTheMoesOf(Moe.example("procurement"), "calm", List.of("survey", "operations", "finance"));
  }

  @Test
  void formulasAreNamedAmongWhatIsLost() {
    Moe.run("export", Moe.example("passive"), "--out", folder.resolve("out.xlsx"))
        .prints("Figures for 'Early warning' are left blank, since they come from a formula.");
  }

  @Test
  void aFigureThatWouldScoreOtherwiseIsLeftBlank() {
    Path book = folder.resolve("out.xlsx");
    Path fused =
        Moe.model(
            folder.resolve("original"),
            """
            <variable id='x'/><user id='u'/><goal id='g'><requirement id='r' variable='x'><accept user='u' function='gaussian(1)'/></requirement></goal>
            <system id='a'><fact variable='x' value='normal(0, 1)' observer='p'/><fact variable='x' value='normal(1, 1)' observer='q'/></system>
            <system id='b'><fact variable='x' value='0'/></system><stated id='s'/>\
            """);
    Moe.run("export", fused, "--out", book)
        .prints("Figures for 'r' are left blank, since they are fused");
    gives(importing(book), Double.NaN, 1);
  }

  @Test
  void theResultsSheetHasTheVerdictAndTheRankingInFull() throws IOException {
    importing(PLAIN);
    Path file = folder.resolve("out.xlsx");
    Moe.run("export", model(), "--out", file);
    XlsxFile book = new XlsxFile(file);
    CellGrid results = book.grid(book.sheets().get(0));
    List<List<String>> rows =
        IntStream.range(0, results.height())
            .mapToObj(row -> results.row(row).stream().map(SheetCell::text).toList())
            .toList();
    assertTrue(rows.get(1).get(0).startsWith("B serves User best"), rows.toString());
    List<String> first =
        rows.stream().filter(row -> row.get(0).equals("B")).findFirst().orElseThrow();
    assertEquals("1", first.get(1));
    assertEquals(0.6625, Double.parseDouble(first.get(2)), 1e-15);
  }
}
