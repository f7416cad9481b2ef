package org.moeworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Sensitivity, against closed forms and separate evaluations. */
class SensitivityTest extends ClosedFormStudies {
  @Test
  void theWinnerChangesWhereTheClosedFormsSay() {
    Tree found = json("sensitivity", model(), "--out " + folder).json();
    assertEquals("b", found.text("winner"));
    double ratio = Math.log(bell(2, 1) / bell(2, 2)) / Math.log(0.9 / 0.6);
    assertEquals(ratio, found.find("effects", "path", "cost.weight").number("boundary"), 1e-7);
    assertEquals(
        1 / ratio, found.find("effects", "path", "accuracy.weight").number("boundary"), 1e-7);
    // (s² + 4) / (s² + 1) = 1.5², and (w - 60) / (w - 90) = sqrt(8/5).
    assertEquals(
        Math.sqrt(1.4), found.find("effects", "path", "accuracy.u.s").number("boundary"), 1e-7);
    assertEquals(
        90 + 30 / (Math.sqrt(1.6) - 1),
        found.find("effects", "path", "cost.u.worst").number("boundary"),
        1e-5);
    assertEquals(
        Math.sqrt(bell(4, 2) * 0.9),
        found.find("effects", "path", "accuracy.u.s").number("moeAtDouble"),
        1e-9);
    assertTrue(Moe.read(folder.resolve("report.html")).contains("Chart: Lead of b"));
  }

  /** With 7, b wins once 1 / (8 - worst) is less than 0.1, which is below a worst of -2. */
  @ParameterizedTest
  @CsvSource({
    "h, 7, false",
    "h, 'normal(7, 1)', false",
    "dB, 7, true",
    "h, 'discrete(7: 0.98, -1: 0.02)', true"
  })
  void aRampsEndGoesBelowZeroOnlyIfTheQuantityCan(String unit, String value, boolean isProposed) {
    Path model =
        Moe.model(
            folder,
            """
        <variable id='x' unit='UNIT'/><variable id='y'/><user id='u'/>
        <goal id='top' rule='arithmetic'>
          <requirement id='rx' variable='x'><accept user='u' function='ramp(best=8, worst=4)'/></requirement>
          <requirement id='ry' variable='y'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        </goal>
        <system id='a'><fact variable='x' value='8'/><fact variable='y' value='0.5'/></system>
        <system id='b'><fact variable='x' value='VALUE'/><fact variable='y' value='0.6'/></system>
        <stated id='sheet'/>
        """
                .replace("UNIT", unit)
                .replace("VALUE", value));
    Tree effect =
        Moe.run("sensitivity", model, "--format", "json")
            .json()
            .find("effects", "path", "rx.u.worst");
    assertEquals(isProposed, effect.text("set") != null);
    assertTrue(!isProposed || effect.number("changesAt") < -2);
  }

  @ParameterizedTest
  @CsvSource({"procurement, --view operations", "sonar, --runs 3"})
  void eachReportedValueChangesTheWinner(String example, String options) {
    Tree found = json("sensitivity", Moe.example(example), options + " --most 16").json();
    List<Tree> flips =
        found.get("effects").items().stream().filter(effect -> effect.text("set") != null).toList();
    assertFalse(flips.isEmpty());
    for (Tree flip : flips) {
      Tree ranking =
          Moe.run(
                  "evaluate",
                  Moe.example(example),
                  List.of(options.split(" ")),
                  "--format",
                  "json",
                  "--set",
                  flip.text("set"))
              .json()
              .find("rankings", "view", found.text("view"));
      assertEquals(
          flip.text("newWinner"), ranking.get("systems").items().get(0).value(), flip.text("set"));
      assertNotEquals(found.text("winner"), flip.text("newWinner"));
    }
  }

  @Test
  void effectsOnStatedEvidenceEqualSeparateEvaluations() {
    Path model = Moe.example("procurement");
    String common = "--set board.order=1";
    List<Tree> effects = json("sensitivity", model, common).json().get("effects").items();
    assertEquals(22, effects.size());
    for (Tree effect : effects) {
      String path = effect.text("path");
      if (effect.text("kind").equals("weight") || path.matches(".*\\.[sa]")) {
        assertEquals(
            evaluated(
                model,
                common + " --set " + path + "=" + effect.number("value") / 2,
                "albatross",
                "board",
                "overall"),
            effect.number("moeAtHalf"),
            1e-12,
            path);
      }
    }
  }

  @Test
  void ordersAndDisagreementsAreReported() {
    // Users give a 1 and 0.2, and b 0.5 each: means 0.6 and 0.5, geometric means 0.447 and 0.5.
    Path model =
        Moe.model(
            folder,
            """
            <variable id='x'/><user id='u'/><user id='v'/>
            <goal id='top'><requirement id='r' variable='x'>
              <accept user='u' function='table(1: 1, 2: 0.5)'/><accept user='v' function='table(1: 0.2, 2: 0.5)'/>
            </requirement></goal>
            <system id='a'><fact variable='x' value='1'/></system><system id='b'><fact variable='x' value='2'/></system>
            <stated id='s'/>
            """);
    Tree found = json("sensitivity", model, "--view u").json();
    assertEquals("false", found.text("holdsAtEveryOrder"));
    assertEquals(
        0.6,
        found.find("orders", "order", "1").find("systems", "system", "a").number("moe"),
        1e-12);
    assertEquals(
        Math.sqrt(0.2),
        found.find("orders", "order", "2").find("systems", "system", "a").number("moe"),
        1e-12);
    assertEquals(
        0.8,
        found.find("disagreements", "goal", "r", "system", "a", "highest", "u").number("spread"),
        1e-12);
    Moe.run("sensitivity", model).prints("b at order all", "disagree most on r");
  }
}
