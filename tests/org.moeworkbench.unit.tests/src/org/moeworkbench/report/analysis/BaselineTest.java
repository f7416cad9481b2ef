package org.moeworkbench.report.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;

/** {@code moe evaluate --baseline}. */
class BaselineTest {
  @TempDir Path folder;

  private Path baseline(String example) {
    return Moe.write(
        folder,
        "results.json",
        Moe.run("evaluate", Moe.example(example), "--format", "json").out());
  }

  @Test
  void aStatedFallFailsOnlyBeyondTheMargin() {
    // The ramp runs over 100 kEUR, so 3 more cost 0.03.
    List<Object> dearer =
        List.of(
            "evaluate",
            Moe.example("starter"),
            "--set",
            "a.price=93",
            "--baseline",
            baseline("starter"));
    assertEquals(0, Moe.run(dearer, "--margin", 0.031).code());
    Moe fell =
        Moe.run(dearer, "--margin", 0.029, "--format", "json", "--out", folder.resolve("out"));
    assertEquals(1, fell.code());
    assertEquals(1, fell.json().get("fallen").items().size());
    assertEquals(
        0.57, fell.json().find("fallen", "system", "a", "goal", "cost").number("moe"), 1e-12);
    assertTrue(
        Moe.read(folder.resolve("out/junit.xml"))
            .contains("a on cost for operator fell from 0.600 to 0.570"));
    assertEquals(
        0,
        Moe.run(
                "evaluate",
                Moe.example("starter"),
                "--set",
                "a.price=50",
                "--baseline",
                baseline("starter"),
                "--margin",
                0)
            .code());
  }

  @Test
  void anotherSeedPassesAndAWorseSensorFails() {
    List<Object> again =
        List.of("evaluate", Moe.example("sonar"), "--baseline", baseline("sonar"), "--margin", 0);
    for (int seed = 2; seed < 6; seed++) {
      assertEquals(0, Moe.run(again, "--seed", seed).code());
    }
    assertEquals(
        1,
        Moe.run(again, "--set", "sensor1.bearingSd=2")
            .prints("tracker1 on position for both")
            .code());
  }

  @Test
  void aLostMoeFailsAndALostElementWarns() {
    Path baseline = baseline("starter");
    String starter = Moe.read(Moe.example("starter"));
    assertEquals(
        1,
        Moe.run(
                "evaluate",
                Moe.write(folder, "lost.moe", starter.replaceFirst("<figure.*", "")),
                "--baseline",
                baseline)
            .code());
    assertEquals(
        0,
        Moe.run(
                "evaluate",
                Moe.write(folder, "renamed.moe", starter.replace("\"cost\"", "\"money\"")),
                "--baseline",
                baseline)
            .says("not compared", "goal 'cost'")
            .code());
  }

  @Test
  void aBaselineThatCannotServeIsRefused() {
    List<Object> starter = List.of("evaluate", Moe.example("starter"), "--baseline");
    Moe.run(starter, baseline("procurement")).refuses("same model");
    Moe.run(starter, Moe.write(folder, "cut.json", Moe.read(baseline("starter")).substring(0, 400)))
        .refuses("cut short");
    Moe.run(starter, Moe.write(folder, "other.json", "[]")).refuses("no \"results\"");
    Moe.run(starter, Moe.write(folder, "odd.json", "{\"results\": [{\"moe\": 2}]}"))
        .refuses("odd.json:1");
    Moe.run(starter, baseline("starter"), "--margin", -1).refuses("from 0 to 1");
    String before = Moe.read(baseline("starter"));
    Moe.run(starter, baseline("starter"), "--set", "a.price=140", "--out", folder)
        .refuses("overwrite");
    assertEquals(before, Moe.read(folder.resolve("results.json")));
  }
}
