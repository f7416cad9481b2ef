package org.moeworkbench.tracks.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tests.Moe;

/**
 * However a file was saved, it gives the clean file's result or a message that names the ambiguity.
 */
class UntidyFilesTest {
  /** Errors of 5, 0 and 2.5 under cauchy(5). */
  private static final double EXPECTED = (0.5 + 1 + 0.8) / 3;

  private static final String TRUTH = "time,id,x [m],y [m]\n0,é,0,0\n1,é,1000.5,0\n2,é,2000,0\n";
  private static final String CLEAN = "time,id,x,y\n0,é,3,4\n1,é,1000.5,0\n2,é,2001.5,-2\n";

  @TempDir Path folder;

  private Moe score(byte[] tracks, String truth, Object... options) {
    return Moe.score(
        "cauchy(5 m)",
        "--estimate",
        Moe.write(folder, "tracks.dat", tracks),
        "--truth",
        Moe.write(folder, "truth.csv", truth),
        "--associate",
        "label",
        List.of(options));
  }

  private Moe score(String tracks, Object... options) {
    return score(tracks.getBytes(StandardCharsets.UTF_8), TRUTH, options);
  }

  private Moe timed(String header, String times, String truthTimes, Object... options) {
    return score(
        retimed(CLEAN, header, times).getBytes(StandardCharsets.UTF_8),
        retimed(TRUTH, "time", truthTimes),
        options);
  }

  private static String retimed(String text, String header, String times) {
    String[] firsts = (header + ";" + times).split(";");
    List<String> lines = text.lines().toList();
    return IntStream.range(0, firsts.length)
        .mapToObj(i -> firsts[i] + lines.get(i).substring(lines.get(i).indexOf(',')))
        .collect(Collectors.joining("\n"));
  }

  static Stream<String> layouts() {
    return Stream.of(
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.strip(),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(',', '|'),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(',', ';').replace('.', ','),
        "sep=;\n" + CLEAN.replace(',', ';'),
        CLEAN.replace(',', '\t').replace('.', ','),
        CLEAN.replaceAll("[^,\n]+", "\"$0\""),
        "Trial 3, time and position\nExported 2025-01-01\n\n" + CLEAN,
        "# columns: time, id, x, y\n" + CLEAN.replace("\n1", "\n# halfway\n\n,,,\n1"),
        "# " + CLEAN,
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("time,id,x,y", "TIME (S),ID,X (M),Y (M)"),
        CLEAN.replace("time,id,x,y", "Timestamp [s],Track_ID,Easting_m,Northing (metres)"),
        CLEAN.replace("time,id,x,y", "time [s],id,x [m],y [m]").replace(',', ' '),
        CLEAN.replace("x,y\n", "x,y\ns,,m,m\n"),
        CLEAN.replace("\n2,", "\ntime,id,x,y\n2,"),
        CLEAN.replace("-2", "−2").replace("2001.5", "2.0015E+03").replace("é", "e\u0301"),
        CLEAN.replace("1000.5", "\"1,000.5\"").replace("2001.5", "\"2,001.5\""),
        "time;id;x;y\n0;é;3;4\n1;é;1.000,5;0\n2;é;2.001,5;-2\n",
        "y,note,x [km],id,t\n-2,\"a, \"\"b\"\"\",2.0015,é,2\n4,,0.003,é,0\n0,,1.0005,é,1\n");
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutDoesNotMatter(String tracks) {
    assertEquals(EXPECTED, score(tracks).counts(3, 0, 0, 0).moe(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void encodingAndGzipDoNotMatter(String charset, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\uFEFF" : "") + CLEAN).getBytes(charset);
    assertEquals(EXPECTED, score(bytes, TRUTH).moe(), 1e-12);
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    assertEquals(EXPECTED, score(zipped.toByteArray(), TRUTH).prints("gzipped").moe(), 1e-12);
    score(Arrays.copyOf(zipped.toByteArray(), zipped.size() - 12), TRUTH).refuses("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time            | 1741647599;1741647600;1741647601
          time            | 1741647599000;1741647600000;1741647601000
          timestamp [ns]  | 1741647599000000001;1741647600000000001;1741647601000000001
          time            | 1.741647599e18;1.7416476e18;1.741647601e18
          time            | 2025-03-10 22:59:59;2025/03/10 23:00;10 Mar 2025 23:00:01.000
          time            | 2025-03-11T00:59:59+02:00;2025-03-10 18:00:00 -0500;20250310T230001Z
          time            | 10.03.2025 22:59:59;10.03.2025 11:00:00 PM;10.03.25 23:00:01 UTC
          time [UTC+1]    | 2025-03-10 23:59:59;2025-03-11 00:00:00;2025-03-11 00:00:01
          time (GPST)     | 2025-03-10 23:00:17;2025-03-10 23:00:18;2025-03-10 23:00:19
          date,time       | 2025-03-10,22:59:59;2025-03-10,23:00:00;2025-03-10,23:00:01
          GPS week,TOW    | 2357,169217;2357,169218;2357,169219
          """)
  void everyClockGivesTheSameInstant(String header, String times) {
    assertEquals(
        EXPECTED,
        timed(header, times, "2025-03-10T22:59:59Z;2025-03-10T23:00:00Z;2025-03-10T23:00:01Z")
            .counts(3, 0, 0, 0)
            .moe(),
        1e-6);
  }

  @Test
  void microsecondsOfUnixTimeKeepTheirOrder() {
    String times = "1741647599.000000001;1741647599.000001102;1741647599.000002203";
    assertEquals(EXPECTED, timed("time", times, times).counts(3, 0, 0, 0).moe(), 1e-12);
  }

  @Test
  void anAmbiguousDateNamesItsOptionUnlessAnotherRowSettlesIt() {
    String truth = "2025-04-03;2025-04-04;2025-04-05";
    timed("time", "03/04/2025;04/04/2025;05/04/2025", truth)
        .refuses("tracks.dat:2", "03/04/2025", "--date-order");
    assertEquals(
        EXPECTED,
        timed("time", "04/03/2025;04/04/2025;04/05/2025", truth, "--date-order", "mdy").moe(),
        1e-12);
    assertEquals(
        EXPECTED,
        timed("time", "11/04/2025;12/04/2025;13/04/2025", "2025-04-11;2025-04-12;2025-04-13").moe(),
        1e-12);
    timed("time", "2025-04-03 00:00 CST", truth).refuses("time zone 'CST'");
  }

  @Test
  void anAmbiguousNumberNamesItsOption() {
    String tracks = "time;id;x;y\n0;é;3;4\n2;é;2,000;0\n";
    score(tracks).refuses("tracks.dat:3", "'2,000' is ambiguous", "--decimal");
    assertEquals(0.75, score(tracks, "--decimal", "point").moe(), 1e-12);
    assertEquals(
        (0.5 + 25 / (25 + 1998.0 * 1998)) / 2, score(tracks, "--decimal", "comma").moe(), 1e-12);
  }

  @Test
  void unitsThatCouldMisleadAreRefused() {
    score(CLEAN.replace("x,y", "x [M],y [M]")).refuses("'M' is ambiguous");
    score(CLEAN.replace("x,y", "x [s],y [s]")).refuses("units do not match");
    score(CLEAN.replace("x,y", "x [km],y [km]").getBytes(StandardCharsets.UTF_8), CLEAN)
        .refuses("truth.csv", "has no unit");
    score(CLEAN.replace("x,y", "lon,lat")).refuses("latitude and longitude");
  }

  @ParameterizedTest
  @ValueSource(strings = {"abc", "1d", "0x1p3", "inf", "1e999", "N/A", "1.2.3", "--1"})
  void aNonNumberIsAnErrorWithFileLineAndColumn(String cell) {
    score(CLEAN.replace("1000.5", cell)).refuses("tracks.dat:3, column 'x'", cell);
  }

  @Test
  void aBrokenFileIsRefusedWithItsCause() {
    score("").refuses("empty");
    score(CLEAN.replace("1000.5", "1000,5")).refuses("tracks.dat:3", "5 cells");
    score(CLEAN.replace("0,é", "0,\"é")).refuses("tracks.dat:2", "quote");
    score(CLEAN.replace("x,y", "x,x")).refuses("both called");
    score(CLEAN.replace("x,y", "a,b")).refuses("no column holds x", "--column estimate.x=");
    score(CLEAN, "--column", "x=xx").refuses("'xx'", "did you mean 'x'");
    score(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1, 2}, TRUTH).refuses("not a text file");
    score("x".repeat(3 << 20)).refuses("longer than the limit");
  }

  @Test
  void columnsCanBeMappedByNameOrNumber() {
    assertEquals(
        EXPECTED,
        score(CLEAN.replace("x,y", "a,b"), "--column", "x=A", "--column", "estimate.y=b").moe(),
        1e-12);
    assertEquals(
        EXPECTED,
        score(
                CLEAN.substring(12),
                "--column",
                "estimate.time=1",
                "--column",
                "estimate.id=2",
                "--column",
                "estimate.x=3",
                "--column",
                "estimate.y=4")
            .moe(),
        1e-12);
  }

  @Test
  void aStrayByteDoesNotChangeHowTheRestIsRead() {
    byte[] bytes = ("# at 20 ?C\n" + CLEAN).getBytes(StandardCharsets.UTF_8);
    bytes[8] = (byte) 0xB0;
    assertEquals(EXPECTED, score(bytes, TRUTH).moe(), 1e-12);
  }

  @Test
  void clocksAnHourApartAreTakenForTimeZones() {
    timed("time", "3601;3602;3603", "0;1;2").refuses("time zones", "-3600 s");
    timed("time", "3301;3302;3303", "0;1;2").refuses("starts should line up", "-3301 s");
  }
}
