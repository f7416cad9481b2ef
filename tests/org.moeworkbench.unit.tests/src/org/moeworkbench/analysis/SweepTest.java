package org.moeworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Sweeps, against closed forms and separate evaluations. */
class SweepTest extends ClosedFormStudies {
  @Test
  void aSweepFollowsTheClosedFormInTheVariablesUnit() {
    List<Tree> points =
        json("sweep", model(), "--vary a.error.sd=50cm..2.5:5 --goal accuracy")
            .json()
            .get("points")
            .items();
    assertEquals(10, points.size());
    for (int i = 0; i < 5; i++) {
      assertEquals(0.5 + 0.5 * i, points.get(2 * i).number("value"));
      assertEquals(bell(2, 0.5 + 0.5 * i), points.get(2 * i).number("moe"), 1e-9);
      assertEquals(bell(2, 2), points.get(2 * i + 1).number("moe"), 1e-9);
    }
  }

  @Test
  void aGridKeepsItsAxesApart() {
    Tree grid =
        json(
                "sweep",
                model(),
                "--vary cost.weight=0..3:4 --vary accuracy.u.s=1..3:3 --out " + folder)
            .json();
    assertEquals(24, grid.get("points").items().size());
    assertEquals(
        Math.pow(bell(1, 1) * Math.pow(0.6, 3), 0.25),
        grid.find("points", "value", "3.0", "value2", "1.0", "system", "a").number("moe"),
        1e-9);
    assertTrue(Moe.read(folder.resolve("report.html")).contains("Chart: MOE of b"));
  }

  @Test
  void pointsOfASimulationEqualSeparateEvaluations() {
    Path sonar = Moe.example("sonar");
    Tree point =
        json(
                "sweep",
                sonar,
                "--runs 4 --vary heading.weight=1..2:2 --vary sensor1.bearingSd=0.5..1.5:3")
            .json()
            .find("points", "value", "2.0", "value2", "0.5", "system", "tracker2");
    assertEquals(
        evaluated(
            sonar,
            "--runs 4 --set heading.weight=2 --set sensor1.bearingSd=0.5",
            "tracker2",
            "both",
            "decision"),
        point.number("moe"),
        1e-12);
    assertTrue(point.number("low") < point.number("moe"));
  }
}
