package org.moeworkbench.tracks.match;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/**
 * Frames, interpolation, and that no row vanishes. Counts are samples, missed, false and unscored.
 */
class FramesTest {
  @TempDir Path folder;

  /** Each word is a row: its time, and then perhaps its id and its x. By default x is the time. */
  private static String rows(String words) {
    return Stream.of(words.split(" "))
        .filter(word -> !word.isEmpty())
        .map(word -> word.split(":"))
        .map(
            parts ->
                parts[0]
                    + ","
                    + (parts.length > 1 ? parts[1] : "a")
                    + ","
                    + (parts.length > 2 ? parts[2] : parts[0])
                    + ",0\n")
        .collect(Collectors.joining("", "time,id,x,y\n", ""));
  }

  private Moe score(String tracks, String truth, Object... options) {
    return Moe.score(
        "cauchy(1)",
        "--estimate",
        Moe.write(folder, "tracks.csv", rows(tracks)),
        "--truth",
        Moe.write(folder, "truth.csv", rows(truth)),
        List.of(options));
  }

  @Test
  void silencesAndBothEndsAreFilledWithFrames() {
    assertEquals(1, score("2.5 3.5 4.5 7.5", "0 2 4 6 8 10").counts(4, 6, 0, 0).moe(), 1e-12);
    assertEquals(0.4, score("2.5 3.5 4.5 7.5", "0 2 4 6 8 10", "--missing", "zero").moe(), 1e-12);
  }

  @Test
  void withFewerThanTwoReportsTheFramesAreTheTruths() {
    score("1", "0 1 2 3").counts(1, 3, 0, 0);
    assertEquals(Double.NaN, score("", "0 1 2 3").counts(0, 4, 0, 0).moe());
    assertEquals(0, score("", "0 1 2 3", "--missing", "zero").moe());
  }

  @Test
  void truthIsNeitherExtrapolatedNorCarriedAcrossALongGap() {
    String truth = "1 2 3 4 11 12";
    String tracks = "0 1 2 3 4 5 6 7 8 9 10 11 12 13";
    score(tracks, truth).counts(6, 0, 0, 8).says("8 of its 14 reports are unscored");
    score(tracks, truth, "--max-gap", "7").counts(12, 0, 0, 2);
    score("0.9999995 2.0000005", "1 2").counts(2, 0, 0, 0);
  }

  @Test
  void aRequiredPeriodTakesEachTracksNearestReport() {
    assertEquals(
        1,
        score("0.1 1.6:a:99 1.9 2.3:a:99 6", "0 2 4 6", "--period", "2").counts(3, 1, 0, 2).moe(),
        1e-12);
    score("0 9", "0 1 2 3 4 5 6 7 8 9").counts(2, 0, 0, 0).says("looks complete", "--period");
  }

  @Test
  void tracksOnTheirOwnClocksNeedAPeriod() {
    String truth = "0:a 0:b 3:a 3:b";
    String tracks = "0:a 0.3:b 1:a 1.3:b 2:a 2.3:b";
    score(tracks, truth, "--associate", "label").says("different times", "--period");
    assertEquals(
        1,
        score(tracks, truth, "--associate", "nearest", "--gate", "0.01", "--period", "1")
            .counts(6, 2, 0, 0)
            .moe(),
        1e-12);
  }

  @Test
  void repeatsAndGapsAreNamed() {
    assertEquals(
        1,
        score("0 1:a:50 1 2:a:NaN 3", "0 1:a:nan 2 3")
            .counts(3, 1, 0, 0)
            .says(
                "tracks.csv: 1 row (line 3 for 4)",
                "tracks.csv: 1 row (line 5)",
                "truth.csv: 1 row (line 3)")
            .moe(),
        1e-12);
  }

  @Test
  void clocksThatDoNotMeetAreBothShown() {
    score("100:a:0 101:a:1", "0 1")
        .refuses("100 s to 101 s", "0 s to 1 s", "--time-offset", "-100 s");
    assertEquals(1, score("100:a:0 101:a:1", "0 1", "--time-offset", "-100").moe());
  }

  @Test
  void anEmptyGateGivesTheNearestDistanceAndATightOneAWarning() {
    score("0:a:70 1:a:61", "0 1", "--associate", "nearest", "--gate", "5")
        .counts(0, 2, 2, 0)
        .says("the nearest is 60 m");
    score("0 1", "0 1", "--associate", "nearest", "--gate", "1").says("still accepted at 0.50");
    score("0 1", "0 1", "--associate", "nearest").refuses("--gate");
  }

  @Test
  void idsThatMatchProveNothing() {
    score("0:a 0:b", "0:a 0:b").refuses("--associate");
    score("0:c 0:d", "0:a 0:b", "--associate", "label").counts(0, 2, 2, 0).says("none of its ids");
  }

  @Test
  void equalPairingAndGospaStandBesideTheResult() {
    String truth = "0:p:0 0:q:3 0:r:100";
    Tree result =
        score("0:a:1 0:b:50", truth, "--associate", "nearest", "--gate", "10")
            .counts(1, 2, 1, 0)
            .json();
    assertEquals(Math.sqrt(1 + 3 * 50), result.number("gospa"), 1e-12);
    double equal =
        DoubleStream.of(1, 2, 99, 50, 47, 50).map(d -> 1 / (1 + d * d)).average().orElseThrow();
    assertEquals(equal, result.number("moeUnderEqual"), 1e-12);
    assertEquals(equal, score("0:a:1 0:b:50", truth, "--associate", "equal").moe(), 1e-12);
    assertEquals(0, result.number("doubtful"));
    assertEquals(
        1,
        score("0:a:1.4", truth, "--associate", "nearest", "--gate", "10")
            .says("nearly as good")
            .json()
            .number("doubtful"));
  }

  @Test
  void aWildTimeIsRefusedQuickly() {
    score("0 0.001", "0 1700000000").refuses("limit of 50000000 frames");
  }
}
