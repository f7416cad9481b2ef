package org.moeworkbench.analysis.robustness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Rank chances and gains against closed forms. */
class RobustnessTest {
  /** Each value is its own score. With a weight w on x, a has w and b has 0.6 (1 - w). */
  private static final String MODEL =
      """
      <variable id='x'/><variable id='y'/><user id='u'/>
      <goal id='top' rule='arithmetic'>
        <requirement id='rx' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='ry' variable='y'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
      </goal>
      <system id='a'><fact variable='x' value='1'/><fact variable='y' value='0'/></system>
      <system id='b'><fact variable='x' value='0'/><fact variable='y' value='0.6'/></system>
      <stated id='s'/>
      """;

  @TempDir Path folder;

  private Moe run(String command, String model, String weights, String... settings) {
    return Moe.run(
        command,
        Moe.model(folder, model),
        "--format",
        "json",
        weights.isEmpty() ? List.of() : List.of("--weights", weights),
        Stream.of(settings).map(setting -> List.of("--set", setting)).toList());
  }

  private Tree robustness(String weights, String... settings) {
    return run("robustness", MODEL, weights, settings).json();
  }

  private static double chance(Tree result, String system, int rank) {
    return Double.parseDouble(
        (String)
            result.find("ranks", "system", system).get("chances").items().get(rank - 1).value());
  }

  private static double gain(Tree result, String system, String variable) {
    return result.find("information", "system", system, "variable", variable).number("gain");
  }

  @Test
  void anyWeightsAreUniformOnTheSimplex() {
    Tree result = robustness("any");
    assertEquals(1 - 0.375, chance(result, "a", 1), 0.01);
    assertEquals(0.375, chance(result, "a", 2), 0.01);
    assertEquals(0.375, chance(result, "b", 1), 0.01);
  }

  @Test
  void byDefaultTheLogarithmOfTwoWeightsRatioIsTriangular() {
    double reach = 2 * Math.log(2);
    assertEquals(
        Math.pow(reach + Math.log(0.6), 2) / (2 * reach * reach),
        chance(robustness(""), "b", 1),
        0.01);
  }

  @Test
  void theWeightsThatAreOfferedMakeTheRivalWin() {
    Tree rival = robustness("").find("ranks", "system", "b");
    assertEquals("true", rival.text("winsWithWeights"));
    String[] weights =
        rival.get("winningWeights").items().stream().map(Tree::value).toArray(String[]::new);
    assertEquals("b", run("evaluate", MODEL, "", weights).json().get("verdict").text("best"));
  }

  @Test
  void goalsCombineBeforeScenariosAverage() {
    // Under the geometric rule a has (0.04^w + 0.04^(1-w))/2, which is 0.2 at w = ½, although both
    // its means are 0.52.
    String model =
        MODEL
            .replace("arithmetic", "geometric")
            .replaceFirst("<system id='a'>.*", "<system id='a'/>")
            .replace(
                "<stated id='s'/>",
                """
                <stated id='s'><figure system='a' variable='x' value='1'/><figure system='a' variable='y' value='0.04'/></stated>
                <stated id='t'><figure system='a' variable='x' value='0.04'/><figure system='a' variable='y' value='1'/></stated>\
                """);
    assertEquals(1, chance(run("robustness", model, "1.2", "b.x=0.4", "b.y=0.4").json(), "b", 1));
  }

  @Test
  void theMethodsExampleGainsAFifth() {
    Tree result =
        robustness("fixed", "ry.weight=0", "a.x=unknown(discrete(0: 0.5, 1: 0.5))", "b.x=0.6");
    assertEquals(0.5, chance(result, "a", 1), 1e-9);
    assertEquals(0.2, gain(result, "a", "x"), 1e-9);
  }

  @Test
  void eachFigureHasItsOwnGain() {
    // a has (x + y)/2 against 0.5. Knowing x, even from 0 to 1, adds E max(x - ½, 0)/2; knowing y
    // adds σ/√(2π)/2.
    Tree result =
        robustness(
            "fixed", "a.x=interval(0, 1)", "a.y=unknown(normal(0.5, 0.1))", "b.x=0.5", "b.y=0.5");
    assertEquals(1.0 / 16, gain(result, "a", "x"), 5e-4);
    assertEquals(0.05 / Math.sqrt(2 * Math.PI), gain(result, "a", "y"), 5e-4);
    assertEquals(0.5, chance(result, "a", 1), 0.01);
  }

  @Test
  void aFigureThatCannotChangeTheChoiceGainsNothing() {
    assertEquals(0, gain(robustness("fixed", "a.y=fuzzy(0, 0.5, 1)"), "a", "y"));
  }

  @Test
  void aDistributionOfOutcomesIsNotDrawn() {
    Tree result = robustness("fixed", "a.x=uniform(0.3, 1)");
    assertEquals(1, chance(result, "a", 1));
    assertEquals(List.of(), result.get("information").items());
  }

  @Test
  void tiedSystemsShareTheirRanks() {
    Tree result = robustness("any", "b.x=1", "b.y=0");
    assertEquals(0.5, chance(result, "a", 1), 1e-12);
    assertEquals(0.5, chance(result, "a", 2), 1e-12);
  }

  @Test
  void aSystemThatMissesAThresholdInADrawRanksBehind() {
    // a meets it three times in four, and then has (1 + y)/2 with y even from 0.25 to 1, against
    // b's 0.3.
    Tree result = robustness("fixed", "a.y=interval(0, 1)", "ry.threshold=0.25");
    assertEquals(0.75, chance(result, "a", 1), 0.005);
    assertEquals(0.75 * (0.8125 - 0.3), gain(result, "a", "y"), 0.002);
  }

  @Test
  void withFixedWeightsTheNoiseGivesTheChanceThatTheVerdictsTestDoes() {
    List<String> options =
        List.of(
            "--runs",
            "6",
            "--set",
            "tracker2.plantNoise=0.017",
            "--set",
            "tracker2.price=148",
            "--set",
            "detection.threshold=",
            "--format",
            "json");
    Tree test =
        Moe.run("evaluate", Moe.example("sonar"), options)
            .json()
            .find("comparisons", "scenario", null, "view", "both", "goal", "decision");
    double p = test.number("p");
    assertTrue(p > 0.05 && p < 0.9, "p is " + p);
    Tree result = Moe.run("robustness", Moe.example("sonar"), options, "--weights", "fixed").json();
    assertEquals(
        1 - p / 2,
        chance(result, test.number("difference") > 0 ? "tracker1" : "tracker2", 1),
        0.01);
  }

  @Test
  void threadsChangeNothing() {
    List<Object> command =
        List.of(
            "robustness",
            Moe.example("procurement"),
            "--set",
            "heron.price=interval(30, 90)",
            "--draws",
            "1100",
            "--format",
            "json");
    assertEquals(
        Moe.run(command, "--threads", "1").out(), Moe.run(command, "--threads", "3").out());
  }

  @Test
  void nonsenseIsRefused() {
    run("robustness", MODEL, "0.5").refuses("factor from 1");
    run("robustness", MODEL, "some").refuses("fixed, any");
    Moe.run("robustness", Moe.example("starter"), "--draws", "0").refuses("from 1");
  }
}
