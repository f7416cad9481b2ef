package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.io.file.Archives;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tests.Moe;

/** Each supported format, from small files that can be checked by hand. */
class FormatsTest {
  @TempDir Path folder;

  private Moe score(String function, String tracks, String truth, Object... options) {
    return Moe.score(
        function,
        "--estimate",
        Moe.write(folder, "tracks.txt", tracks),
        "--truth",
        Moe.write(folder, "truth.txt", truth),
        List.of(options));
  }

  private double rmse(String tracks, String truth, Object... options) {
    return score("gaussian(1)", tracks, truth, options).json().number("rmse");
  }

  @Test
  void rtklibClocksAndCoordinates() {
    // 0.001° of the equator is 111.3195 m. In 2023 GPS time was 18 s ahead of UTC.
    String truth = "time,lat,lon,height\n2023-07-11T06:04:12Z,0,-0.001,10\n";
    assertEquals(
        111.3195,
        rmse(
            "%  GPST latitude(deg) longitude(deg) height(m) Q\n"
                + "2023/07/11 06:04:30.000 0.0 0.0 10.0 1\n",
            truth),
        1e-4);
    assertEquals(
        111.3195,
        rmse(
            "%  UTC latitude(deg) longitude(deg) height(m) Q\n"
                + "2023/07/11 06:04:12.000 0.0 0.0 10.0 1\n",
            truth),
        1e-4);
    assertEquals(
        111.3195,
        rmse(
            "%  GPST latitude(deg) longitude(deg) height(m) Q\n2270 194670.000 0.0 0.0 10.0 1\n",
            truth),
        1e-4);
    assertEquals(
        111.3195,
        rmse(
            "%  JST latitude(d'\") longitude(d'\") height(m) Q\n"
                + "2023/07/11 15:04:12.000 0 00 00.0 -0 00 07.2 10.0 1\n",
            truth),
        1e-4);
    assertEquals(
        Math.hypot(111.3195, 90),
        rmse(
            "%  GPST x-ecef(m) y-ecef(m) z-ecef(m) Q\n2270 194670.000 6378237.0 0.0 0.0 1\n",
            truth, "--variable", "position3d"),
        1e-4);
    // In 2016 it was 17 s ahead.
    assertEquals(
        0,
        rmse(
            "%  GPST latitude(deg) longitude(deg) height(m)\n2016/12/31 12:00:17 1 2 3\n",
            "time,lat,lon\n2016-12-31 12:00,1,2\n"));
  }

  @Test
  void longitudeIsInterpolatedAcrossTheDateLine() {
    assertEquals(
        0, rmse("time,lat,lon\n1,10,180\n", "time,lat,lon\n0,10,179.9\n2,10,-179.9\n"), 1e-6);
    score("gaussian(1)", "time,lat,lon\n0,135,35\n", "time,lat,lon\n0,35,135\n")
        .refuses("no latitude", "swapped");
  }

  @Test
  void tumTrajectories() {
    assertEquals(
        13,
        rmse(
            "1305031102.175304 3 4 12 0 0 0 1\n",
            "# ground truth\n# timestamp tx ty tz qx qy qz qw\n1305031102.175304 0 0 0 0 0 0 1\n",
            "--variable",
            "position3d"),
        1e-12);
  }

  @Test
  void motChallengeBoxesAreTakenAtTheirCentres() {
    Moe run =
        score(
            "gaussian(5 px)",
            "1,7,8,19,20,30,0.9,-1,-1,-1\n",
            "1,1,10,20,10,20,1,1,1\n1,2,500,500,10,20,0,7,1\n",
            "--associate",
            "nearest",
            "--gate",
            "50");
    assertEquals(
        Math.exp(-0.5),
        run.counts(1, 0, 0, 0).says("line 2", "flagged 0").prints("MOTChallenge").moe(),
        1e-12);
  }

  @Test
  void debriefPositionLines() {
    String replay =
        ";; note\n"
            + "700103 013425.5 \"New SSK\" @A 26 30 0.0 S 051 15 00W 149.3 12 NaN label\n"
            + ";SENSOR: 700103 033125 x\n";
    String truth = "time,id,lat,lon,speed [m/s]\n1970-01-03T01:34:25.5Z,New SSK,-26.5,-51.25,6\n";
    assertEquals(0, rmse(replay, truth, "--associate", "label"), 1e-6);
    assertEquals(12 * 1852 / 3600.0 - 6, rmse(replay, truth, "--variable", "speed"), 1e-12);
  }

  @Test
  void speedAndHeadingComeFromVelocities() {
    assertEquals(
        1, rmse("time,vx,vy\n0,-3,4\n", "time,speed\n0,4\n", "--variable", "speed"), 1e-12);
    assertEquals(
        55,
        rmse("time,Vx m/s,Vy m/s\n0,-3,3\n", "time,COG_degrees\n0,10\n", "--variable", "heading"),
        1e-12);
  }

  @Test
  void identityComesFromProbabilitiesOrElseFromLabels() {
    String both = "obs,pred,p_cat,p_dog,p_fox\ncat,cat,0.7,0.2,0.1\ndog,Cat,0.5,0.4,0.1\n";
    Path file = Moe.write(folder, "both.csv", both);
    assertEquals(
        0.55,
        Moe.score("correct()", "--estimate", file, "--truth", file, "--column", "class=obs")
            .counts(2, 0, 0, 0)
            .moe(),
        1e-12);
    assertEquals(
        0.5,
        Moe.score(
                "correct()",
                "--estimate",
                file,
                "--truth",
                file,
                "--column",
                "truth.class=obs",
                "--column",
                "estimate.class=pred")
            .moe(),
        1e-12);
    score("correct()", both.replace("0.7", "0.9"), "class\ncat\ndog\n")
        .refuses("tracks.txt:2", "sum to 1.2");
  }

  @Test
  void rowsWithNoTimeArePairedByTheirIds() {
    assertEquals(
        1,
        score("correct()", "id,class\nb,dog\na,cat\n", "id,class\na,cat\nb,dog\nc,cat\n")
            .counts(2, 1, 0, 0)
            .says("paired by id")
            .moe());
  }

  @Test
  void aReferencesErrorMayComeFromItsOwnColumns() {
    String truth = "time,x,y,sdx,sdy,s [cm]\n0,0,0,4,0,400\n1,0,0,0,0,0\n";
    String tracks = "time,x,y\n0,0,0\n1,0,0\n";
    assertEquals(
        (0.6 + 1) / 2,
        score("gaussian(3)", tracks, truth, "--reference-error", "columns").moe(),
        1e-12);
    assertEquals(
        (0.36 + 1) / 2,
        score("gaussian(3)", tracks, truth, "--reference-error", "columns(s)").moe(),
        1e-12);
  }

  @Test
  void aWorkbooksSheetsDatesAndTitles() throws IOException {
    String head =
        row(1, text("A1", "River trial"))
            + row(3, text("A3", "Time") + text("B3", "x [m]") + text("C3", "y [m]"));
    // Day 45726.5 is noon on 10 March 2025.
    Path book =
        workbook(
            head
                + row(
                    4,
                    "<c r='A4' s='1'><v>45726.5</v></c><c r='B4'><f>1+2</f><v>3</v></c><c"
                        + " r='C4'><v>4</v></c>"),
            head
                + row(
                    5,
                    text("A5", "2025-03-10T12:00:00Z")
                        + "<c r='B5'><v>0</v></c>"
                        + text("C5", "0,0")));
    assertEquals(
        5,
        Moe.score("gaussian(1)", "--estimate", book + "#one", "--truth", book + "#two")
            .prints("workbook")
            .json()
            .number("rmse"),
        1e-12);
    Moe.score("gaussian(1)", "--estimate", book, "--truth", book).refuses("several sheets", "#one");
    Path broken = Moe.write(folder, "cut.xlsx", Arrays.copyOf(Files.readAllBytes(book), 200));
    Moe.score("gaussian(1)", "--estimate", broken, "--truth", broken).refuses("cut short");
    assertThrows(InputException.class, () -> Archives.requireUnpacksWithin(book, 100));
  }

  private static String row(int number, String cells) {
    return "<row r='" + number + "'>" + cells + "</row>";
  }

  private static String text(String place, String words) {
    return "<c r='" + place + "' t='inlineStr'><is><t>" + words + "</t></is></c>";
  }

  private Path workbook(String one, String two) throws IOException {
    String types = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                    + types
                    + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='"
                    + types
                    + "styles+xml'/></Types>",
            "xl/workbook.xml",
                "<workbook xmlns:r='"
                    + relations
                    + "'><sheets><sheet name='one' sheetId='1' r:id='a'/><sheet name='two'"
                    + " sheetId='2' r:id='b'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='one.xml'/><Relationship Id='b'"
                    + " Target='two.xml'/></Relationships>",
            "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
            "xl/one.xml", "<worksheet><sheetData>" + one + "</sheetData></worksheet>",
            "xl/two.xml", "<worksheet><sheetData>" + two + "</sheetData></worksheet>");
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("book.xlsx")))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return folder.resolve("book.xlsx");
  }
}
