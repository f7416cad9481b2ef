package org.moeworkbench.io.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.io.table.ExpectedColumns;
import org.moeworkbench.io.table.Workbook;
import org.moeworkbench.tests.Moe;

class XlsxFileTest {
  @TempDir Path folder;

  /**
   * Writes a workbook of the strict form, with one row in a visible sheet and the same in a hidden
   * one.
   */
  private Path workbook(String properties, String styles, String cells) throws IOException {
    String main =
        " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'"
            + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
    String sheet =
        "<x:worksheet"
            + main
            + "><x:sheetData><x:row><x:c t='s'><x:v>0</x:v></x:c></x:row><x:row>"
            + cells.replaceAll("<(/?)", "<$1x:")
            + "</x:row></x:sheetData></x:worksheet>";
    Map<String, String> parts =
        new HashMap<>(
            Map.of(
                "xl/workbook.xml",
                "<x:workbook"
                    + main
                    + "><x:workbookPr "
                    + properties
                    + "/><x:sheets><x:sheet name='old' state='hidden' r:id='a'/><x:sheet name='new'"
                    + " r:id='a'/></x:sheets></x:workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='a/worksheet'"
                    + " Target='/xl/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                "<sst><si><r><t>ti</t></r><r><t>me</t></r><rPh><t>taimu</t></rPh></si></sst>",
                "xl/s.xml",
                sheet));
    if (!styles.isEmpty()) {
      parts.put("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>");
    }
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("book.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder.resolve("book.xlsx");
  }

  @Test
  void aSheetIsHeldToTheLimitsOfXml() throws IOException {
    String cell = "<c t='inlineStr'><is><t>" + "&amp;".repeat(150_000) + "</t></is></c>";
    // The sheet, its data and the row are three levels.
    String deepest = "<e>".repeat(197) + "</e>".repeat(197);
    assertEquals(List.of("&".repeat(150_000)), secondRow(workbook("", "", cell + deepest)));
    Moe.run("inspect", workbook("", "", "<e>" + deepest + "</e>"))
        .refuses("book.xlsx!xl/s.xml", "limit of 200");
  }

  private static List<String> secondRow(Path file) throws IOException {
    XlsxFile book = new XlsxFile(file);
    List<List<String>> rows = new ArrayList<>();
    book.rows(book.sheets().get(1), (number, cells) -> rows.add(cells));
    assertEquals(List.of("time"), rows.get(0));
    return rows.get(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 22, 2025-03-10T12:00:00",
    "date1904=\"1\", 22, 2029-03-11T12:00:00",
    "date1904=\"true\", 57, 2029-03-11T12:00:00",
    "date1904=\"0\", 2, 45726.5"
  })
  void aDateCountsFromTheWorkbooksOwnDay(String properties, int format, String expected)
      throws IOException {
    assertEquals(
        List.of(expected),
        secondRow(
            workbook(
                properties,
                "<cellXfs><xf numFmtId='" + format + "'/></cellXfs>",
                "<c><v>45726.5</v></c>")));
  }

  @Test
  void cellsOfEveryTypeNeedNoStyles() throws IOException {
    String cells =
        "<c t='d'><v>2025-03-10T12:00:00</v></c><c"
            + " t='str'><f>IF(1,2)</f><v></v></c><c><f>1+2</f></c><c r='E2'"
            + " t='e'><v>#DIV/0!</v></c><c s='3'><v>7</v></c>";
    assertEquals(
        List.of("2025-03-10T12:00:00", "", "=1+2", "", "#DIV/0!", "7"),
        secondRow(workbook("", "", cells)));
  }

  @Test
  void aHiddenSheetIsReadOnlyByName() throws IOException {
    Path file = workbook("", "", "<c><v>1</v></c>");
    ExpectedColumns any = new ExpectedColumns(heading -> true, heading -> false);
    assertEquals(file + "#new", Workbook.open(file, "", any).name());
    assertEquals(file + "#old", Workbook.open(file, "old", any).name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.00_m|false",
        "0.0\" ms\"|false",
        "[Red]0\\m|false",
        "*s0|false",
        "0.00E+00|false",
        "[$-409]General|false",
        "[h]:mm|true",
        "[$-F800]dddd|true",
        "mm:ss.0|true"
      })
  void paddingAndTextInAFormatMakeNoDate(String code, boolean isDate) {
    assertEquals(isDate, NumberStyles.showsDate(code));
  }
}
