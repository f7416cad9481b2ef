package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shared real recordings, against the figures in their SOURCE.md. */
class RealDataTest {
  @Test
  void theReceiversRankingFlipsWithTheRuleForMissesAndIsWithinNoise(@TempDir Path folder) {
    Path model =
        Moe.model(
            folder,
            """
            <variable id='error' measure='position'/><user id='driver'/><user id='surveyor'/><system id='rtk'/><system id='spp'/>
            <goal id='top'><requirement id='position' variable='error'>
              <accept user='driver' function='gaussian(10 m)'/><accept user='surveyor' function='gaussian(0.5 m)'/></requirement></goal>
            <recorded id='drive' truth='%1$s/reference_1Hz.pos'>
              <estimate system='rtk' file='%1$s/rover_1Hz_rtk.pos'/><estimate system='spp' file='%1$s/rover_1Hz_spp.pos'/></recorded>
            """
                .formatted(Moe.shared("data/gnss")));
    Moe.run("evaluate", model, "--out", folder)
        .prints(
            "no clear winner",
            "could be chance",
            "times as long would decide",
            "misses 57% of the truth",
            "independent stretches")
        .says(
            "flips",
            "when they are left out it is rtk 0.813, spp 0.793",
            "when they score 0 it is spp 0.354, rtk 0.351");
    assertTrue(Moe.read(folder.resolve("report.html")).contains("flips"));
    Tree results = Tree.parse(Moe.read(folder.resolve("results.json")));
    assertEquals(
        0.342362, results.find("results", "system", "rtk", "view", "surveyor").number("moe"), 1e-5);
    assertEquals("false", results.find("comparisons", "view", "driver").text("significant"));
  }

  @ParameterizedTest
  @CsvSource({"0.5, skip, 0.442998", "3, zero, 0.577021", "10, skip, 0.783818"})
  void theFiveHertzSolution(double width, String missing, double expected) {
    Moe run =
        Moe.score(
                "gaussian(" + width + ")",
                "--estimate",
                Moe.shared("data/gnss/rover_rtk.pos"),
                "--truth",
                Moe.shared("data/gnss/reference.csv"),
                "--missing",
                missing)
            .counts(5395, 756, 0, 0);
    assertEquals(expected, run.moe(), 1e-5);
    assertEquals(13.9898, run.json().number("rmse"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "ais-uav/UAV_Rot.csv, 965 rows of 1 id",
    "debrief/sen_tracks.rep, 328 rows of 2 ids",
    "debrief/uk_track.rep, 402 rows of 1 id",
    "debrief/rep_test1.rep, 8 rows of 2 ids",
    "gnss/reference_1Hz.pos, 1231 rows of 1 id"
  })
  void everyTrajectoryReadsWhole(String name, String count) {
    Path file = Moe.shared("data/" + name);
    Moe run =
        Moe.score("gaussian(1 mm)", "--estimate", file, "--truth", file, "--associate", "label")
            .prints(count);
    assertEquals(1, run.moe());
    assertEquals(count.split(" ")[0], run.json().text("samples"));
  }

  @Test
  void theAisLogAgainstItself() {
    Path file = Moe.shared("data/ais-uav/SolentAIS_20160112_130211.csv");
    List<Object> files = List.of("--estimate", file, "--truth", file, "--associate", "label");
    Moe run =
        Moe.run("score", "--format", "json", "--accept", "gaussian(1 mm)", files, "--period", "10")
            .prints("18623 rows of 91 ids")
            .says("3 rows", "same id and time", "wild position", "245188000");
    assertEquals(1, run.moe());
    assertEquals(18_620, run.json().number("samples") + run.json().number("unscored"));
    Moe.run("score", "--accept", "gaussian(1)", files).says("different times");
    Moe.run("score", "--accept", "gaussian(1)", files, "--period", "10", "--variable", "heading")
        .says("1027 rows", "not available");
  }
}
