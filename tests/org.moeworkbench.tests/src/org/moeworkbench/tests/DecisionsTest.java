package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sweeps, balancing, allocation and sensitivity against closed forms. For gaussian(s) and normal(0,
 * σ) the MOE is s / sqrt(s² + σ²).
 */
class DecisionsTest {
  /** Accuracy is 2/√5 for a and 1/√2 for b; cost is 0.6 for a and 0.9 for b. So b wins. */
  private static final String TWO =
      """
      <variable id='error' unit='m'/><variable id='price' unit='kEUR'/>
      <user id='u'/>
      <goal id='top'>
        <requirement id='accuracy' variable='error'><accept user='u' function='gaussian(2 m)'/></requirement>
        <requirement id='cost' variable='price'><accept user='u' function='ramp(best=50, worst=150)'/></requirement>
      </goal>
      <system id='a'><fact variable='price' value='90'/><fact variable='error' value='normal(0, 1)'/></system>
      <system id='b'><fact variable='price' value='60'/><fact variable='error' value='normal(0, 2)'/></system>
      <stated id='s'/>
      """;

  @TempDir Path folder;

  private Path model() {
    return Moe.model(folder, TWO);
  }

  private static double bell(double width, double sd) {
    return width / Math.hypot(width, sd);
  }

  private static Moe json(String command, Path model, String options) {
    return Moe.run(command, model, "--format", "json", List.of(options.split(" ")));
  }

  private static double evaluated(
      Path model, String options, String system, String view, String goal) {
    return json("evaluate", model, options)
        .json()
        .find("results", "scenario", null, "system", system, "view", view, "goal", goal)
        .number("moe");
  }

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

  @Test
  void balanceAgreesWithTheClosedForm() {
    // sqrt(0.6 M) = 0.6 needs M = 0.6, and 2 / sqrt(4 + σ²) = 0.6 needs σ = 8/3.
    Tree found =
        json("balance", model(), "--vary a.error.sd=0.1..9 --system a --target 0.6").json();
    assertEquals(8.0 / 3, found.number("value"), 1e-5);
    assertEquals(
        0.6, evaluated(model(), "--set a.error.sd=" + found.text("value"), "a", "u", "top"), 1e-6);
    Moe.run(
            "balance",
            model(),
            "--vary",
            "a.error.sd=0.1..9",
            "--system",
            "a",
            "--goal",
            "accuracy",
            "--target",
            0.8)
        .prints("a.error.sd may be at most 1.5 m");
    Moe.run(
            "balance",
            model(),
            "--vary",
            "accuracy.u.s=0.1..9",
            "--system",
            "a",
            "--goal",
            "accuracy",
            "--target",
            0.6)
        .prints("accuracy.u.s must be at least 0.75 m");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBalancedSensorGivesTheTargetWhenEvaluated(boolean independent) {
    Path sonar = Moe.example("sonar");
    String common = "--runs 6 --set sonar.independentNoise=" + independent;
    Tree found =
        json(
                "balance",
                sonar,
                common
                    + " --vary sensor1.bearingSd=0.1..3 --goal overall --system tracker2 --view"
                    + " user1 --target 0.6")
            .json();
    double again =
        evaluated(
            sonar,
            common + " --set sensor1.bearingSd=" + found.text("value"),
            "tracker2",
            "user1",
            "overall");
    assertEquals(0.6, again, 0.002);
    assertEquals(found.number("moe"), again);
  }

  @Test
  void aRangeWithNoAnswerGivesItsBest() {
    Moe missed =
        json(
            "balance",
            model(),
            "--vary a.error.mean=-3..4.3 --system a --goal accuracy --target 0.95 --set"
                + " a.error.mean=9");
    assertEquals(1, missed.code());
    assertEquals(bell(2, 1), missed.moe(), 1e-9);
    assertEquals(0, missed.json().number("value"), 1e-4);
    assertEquals(
        1,
        json("balance", model(), "--vary a.error.sd=0.1..1 --system a --target 0.1")
            .prints("Widen the range to find the limit")
            .code());
    json("balance", model(), "--vary b.error.sd=0.1..1 --system a --target 0.9")
        .prints("throughout");
  }

  @Test
  void twoAnswersBetweenScannedValuesAreBothFound() {
    // 2/√5 exp(-μ²/10) = 0.89, with scanned values 5 apart.
    Moe both =
        json(
                "balance",
                model(),
                "--vary a.error.mean=-98..102 --system a --goal accuracy --target 0.89 --set"
                    + " a.error.mean=9")
            .prints("several answers");
    double edge = Math.sqrt(10 * Math.log(bell(2, 1) / 0.89));
    assertEquals(-edge, both.json().find("answers", "bound", "at least").number("value"), 1e-6);
    assertEquals(edge, both.json().find("answers", "bound", "at most").number("value"), 1e-6);
  }

  @Test
  void theEdgesOfPlateausAndJumpsAreFound() {
    assertEquals(
        50,
        json("balance", model(), "--vary a.price=3..140 --system a --goal cost --target 1")
            .json()
            .number("value"));
    assertEquals(
        77,
        json(
                "balance",
                model(),
                "--set cost.u=window(0,77) --vary a.price=3..140 --system a --goal cost --target"
                    + " 0.5")
            .prints("jumps past")
            .json()
            .number("value"));
    assertEquals(
        0,
        json(
                "balance",
                model(),
                "--set cost.u=window(0,77) --vary a.price=-3..14 --system a --goal cost --target"
                    + " 0.5")
            .json()
            .number("value"),
        1e-12);
  }

  @Test
  void allocationFollowsTheRule() {
    Tree shares = json("balance", model(), "--system b --target 0.8").json();
    assertEquals(0.8, shares.number("value"));
    assertEquals(
        2 / 1.5,
        shares.find("requirements", "goal", "accuracy", "remedy", "shrink").number("factor"),
        1e-6);
    assertEquals("met", shares.find("requirements", "goal", "cost").text("remedy"));
    assertEquals(Math.sqrt(0.8 * 0.9), shares.number("reached"), 1e-6);
    Tree product =
        json("balance", model(), "--system a --target 0.64 --set top.rule=product").json();
    assertEquals(0.8, product.number("value"), 1e-12);
    assertEquals(90.0 / 70, product.find("requirements", "goal", "cost").number("factor"), 1e-6);
  }

  @Test
  void whereMoreIsBetterValuesMustGrow() {
    Tree share =
        json("balance", model(), "--system b --target 0.8 --set cost.u=ramp(best=150,worst=50)")
            .json()
            .find("requirements", "goal", "cost", "remedy", "grow");
    assertEquals(130.0 / 60, share.number("factor"), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gaussian(cov=[[4,1],[1,2]])",
        "window([-1,-2],[2,1])",
        "cauchy(1)",
        "abs(ramp(best=1,worst=4))",
        "window(0,2)"
      })
  void errorsDividedByTheFactorReachTheShare(String function) {
    String common =
        "--set error.kind=vector --set accuracy.u="
            + function
            + " --set b.error=normal([0,0],1) --set a.error=normal([0,0],";
    double factor =
        json("balance", model(), common + "3) --system a --goal accuracy --target 0.8")
            .json()
            .find("requirements")
            .number("factor");
    assertEquals(0.8, evaluated(model(), common + 3 / factor + ")", "a", "u", "accuracy"), 1e-5);
  }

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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sweep | --vary cost.weight | FROM..TO",
        "sweep | --vary cost.wieght=1..2 | did you mean",
        "sweep | --vary top.rule=1..2 | not a number",
        "sweep | --vary a.error=1..2 | a.error.sd",
        "sweep | --vary cost.weight=-1..2 | at least 0",
        "sweep | --vary a.error.sd=1..2kg | units do not match",
        "sweep | --vary cost.weight=1..2:1 | from 2",
        "sweep | --vary cost.weight=1..1 | equal",
        "sweep | --vary accuracy.u.s=0..1 | with accuracy.u.s=0",
        "sweep | --vary cost.weight=1..2 --vary cost.weight=1..3 | twice",
        "sweep | --vary cost.weight=1..2:999 --vary a.price=1..3:999 | limit",
        "balance | --vary cost.weight=1..2 | no threshold",
        "balance | --target 80 | at most 1",
        "balance | --target NaN | above 0",
        "balance | --target 0.5 --system c | unknown system",
        "sensitivity | --most 0 | at least 1"
      })
  void badQuestionsAreRefused(String command, String options, String words) {
    json(command, model(), options).refuses(words);
  }
}
