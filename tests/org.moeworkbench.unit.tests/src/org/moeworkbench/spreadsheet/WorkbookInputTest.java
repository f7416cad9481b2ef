package org.moeworkbench.spreadsheet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.moeworkbench.tests.Moe;

/** Workbooks as spreadsheets store them, written here as XML. */
class WorkbookInputTest extends MatrixCase {
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; h&quot;"/><numFmt numFmtId="165" formatCode="0\\ &quot;min&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="16"/></cellXfs></styleSheet>\
      """;

  /** The score of A is 0.75 * 0.5 + 0.25 * 0.8, and that of B 0.75 * 0.75 + 0.25 * 0.8. */
  private static final String MATRIX =
      sheet(
          "<mergeCells><mergeCell ref='A1:G1'/><mergeCell ref='A3:A4'/><mergeCell"
              + " ref='F4:G4'/></mergeCells>",
          "Pumps",
          "Goal|Criterion|Weight|Best|Worst|A|B",
          "Use|Time|0.75@1|1@2|2@2|1.5@2|75@3",
          "|Yield|0.25@1|1@1|0@1|0.8@1|",
          "|Total||||0.575=F3|0.7625=G3");

  /** A cell is text, a number, a number@style, or a result=formula. */
  private static String sheet(String tail, String... rows) {
    return Stream.of(rows)
        .map(
            row ->
                Stream.of(row.split("\\|"))
                    .map(
                        cell -> {
                          String[] parts = cell.split("[@=]");
                          return cell.contains("=")
                              ? "<c><f>" + parts[1] + "</f><v>" + parts[0] + "</v></c>"
                              : cell.matches("[\\d.@]+")
                                  ? "<c s='"
                                      + (parts.length > 1 ? parts[1] : 0)
                                      + "'><v>"
                                      + parts[0]
                                      + "</v></c>"
                                  : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
                        })
                    .collect(Collectors.joining("", "<row>", "</row>")))
        .collect(
            Collectors.joining(
                "", "<worksheet><sheetData>", "</sheetData>" + tail + "</worksheet>"));
  }

  private Path workbook(String... sheets) throws IOException {
    Map<String, String> parts = new HashMap<>(Map.of("xl/styles.xml", STYLES));
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int number = 1; number <= sheets.length; number++) {
      parts.put("xl/" + number + ".xml", sheets[number - 1]);
      names.append("<sheet name='Round " + number + "' id='" + number + "'/>");
      links.append(
          "<Relationship Id='" + number + "' Type='worksheet' Target='" + number + ".xml'/>");
    }
    parts.put("xl/workbook.xml", "<workbook>" + names + "</workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void formatsMergedCellsAndSavedResultsAreRead() throws IOException {
    gives(
        importing(workbook(sheet("", "Read me", "Weight|says how much it matters"), MATRIX))
            .prints("book.xlsx#Round 2", "totals agree."),
        0.575,
        0.7625);
    modelHas("name=\"Pumps\"", "value=\"75 min\"", "unit=\"%\"");
  }

  @Test
  void oneOfSeveralMatricesMustBeNamed() throws IOException {
    Path book = workbook(MATRIX.replace("0.8", "0.4"), MATRIX);
    importing(book)
        .refuses("several sheets hold a matrix (Round 1, Round 2)", "'book.xlsx#Round 1'");
    importing(Path.of(book + "#Round 3")).refuses("there is no sheet 'Round 3'");
    gives(importing(Path.of(book + "#round 2")), 0.575, 0.7625);
  }

  @Test
  void hiddenRowsAndColumnsCountWithAWarning() throws IOException {
    Moe run =
        importing(
            workbook(
                MATRIX
                    .replace(
                        "<sheetData>", "<cols><col min='7' max='7' hidden='1'/></cols><sheetData>")
                    .replace(
                        "<row><c t='inlineStr'><is><t>Use",
                        "<row hidden='true'><c t='inlineStr'><is><t>Use")));
    gives(run.says("cell B3: 'Time' is hidden", "cell G2: 'B' is hidden"), 0.575, 0.7625);
  }

  @Test
  void datesAndFormulasWithNoResultAreRefusedExceptInTheTotals() throws IOException {
    importing(workbook(MATRIX.replace("<c s='3'><v>75", "<c s='4'><v>45000")))
        .refuses("book.xlsx#Round 1, cell G3", "as a date");
    importing(workbook(MATRIX.replace("<v>75</v>", "<f>5*15</f>")))
        .refuses("cell G3", "'=5*15'", "save it again");
    gives(
        importing(workbook(MATRIX.replace("<v>0.575</v>", "").replace("<v>0.7625</v>", ""))),
        0.575,
        0.7625);
  }
}
