package org.moeworkbench.engine.results.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Figures that are not known, through the hierarchy to the thresholds and the verdict. */
class OpenFiguresTest {
  /** Each value is its own score. System b has 0.5 on both. */
  private static final String MODEL =
      """
      <variable id='x' name='Range'/><variable id='y'/><user id='u'/>
      <goal id='top'>
        <requirement id='rx' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
        <requirement id='ry' variable='y'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
      </goal>
      <system id='a'><fact variable='x' value='interval(0.4, 0.9)'/><fact variable='y' value='0.9'/></system>
      <system id='b'><fact variable='x' value='0.5'/><fact variable='y' value='0.5'/></system>
      <stated id='s'/>
      """;

  @TempDir Path folder;

  private Moe evaluate(String... settings) {
    return Moe.run(
        "evaluate",
        Moe.model(folder, MODEL),
        "--format",
        "json",
        Stream.of(settings).map(setting -> List.of("--set", setting)).toList());
  }

  private static Tree top(Moe run, String system) {
    return run.json().find("results", "scenario", null, "system", system, "goal", "top");
  }

  private static void assertVerdict(Moe run, String best, boolean sure) {
    assertEquals(best, run.json().get("verdict").text("best"));
    assertEquals(
        Boolean.toString(sure),
        run.json().get("verdict").text("sure"),
        run.json().get("verdict").toString());
  }

  @Test
  void aWinIsSureWhenItsLowerBoundPassesTheRival() {
    Moe run = evaluate();
    assertEquals(0.6, top(run, "a").number("lower"), 1e-12);
    assertEquals(Math.sqrt(0.65 * 0.9), top(run, "a").number("moe"), 1e-12);
    assertEquals(0.9, top(run, "a").number("upper"), 1e-12);
    assertEquals(0.5, top(run, "b").number("lower"), 1e-12);
    assertVerdict(run, "a", true);
  }

  @Test
  void overlappingBoundsLeaveItOpen() {
    Moe run =
        evaluate("a.x.low=0.1").prints("either may be the better", "Find out Range of a first");
    assertVerdict(run, "a", false);
    assertEquals("false", run.json().find("comparisons", "goal", "top").text("significant"));
    assertVerdict(evaluate("b.x=interval(0.1, 0.8)"), "a", false);
    assertVerdict(evaluate("b.x=0.6", "b.y=0.6"), "a", false);
  }

  @Test
  void aThresholdIsJudgedOnTheLowerBound() {
    Moe run =
        evaluate("rx.threshold=0.45")
            .prints("a lower bound of 0.400", "may meet it once its figures are known");
    assertEquals(1, run.code());
    assertVerdict(run, "b", false);
    assertEquals(0, evaluate("rx.threshold=0.4").code());
  }

  @Test
  void anUnknownValueThatCouldOverturnTheLeadLeavesItOpen() {
    assertVerdict(
        evaluate("a.x=unknown(discrete(0.1: 0.3, 1: 0.7))")
            .prints("could be lost to the unknown figures"),
        "a",
        false);
    assertVerdict(evaluate("a.x=discrete(0.1: 0.3, 1: 0.7)"), "a", true);
    assertVerdict(evaluate("a.x=unknown(normal(0.7, 0.05))"), "a", true);
  }

  @Test
  void aFigureThatFeedsTwoRequirementsGetsSafeBoundsAndANote() {
    Moe run =
        evaluate("ry.variable=x", "ry.u=ramp(best=0, worst=1)").prints("safe, but may be wide");
    assertEquals(Math.sqrt(0.4 * 0.1), top(run, "a").number("lower"), 1e-12);
  }

  @Test
  void theJointRuleAndJointDistributionsRefuseThem() {
    evaluate("top.rule=joint", "rx.weight=2").refuses("joint rule", "model.moe:7");
    Moe.run(
            "evaluate",
            Moe.model(
                folder,
                MODEL.replace(
                    "variable='x' value='interval(0.4, 0.9)'",
                    "value='unknown(normal([1], 1, axes=[x]))'")))
        .refuses("joint distribution");
  }

  @Test
  void aBoundedFactBesideSamplesGivesTheMoesOfItsEnds() {
    Path model = Moe.example("sonar");
    Function<String, Results.Moe> priced =
        price -> {
          Assessment assessment = ModelFiles.load(model);
          assessment.getSystems().get(0).getFacts().get(0).setValue(price);
          Results results = Engine.create().evaluate(assessment, Options.defaults().withRuns(5));
          return results.moe(null, results.systems().get(0), "user1", results.goals().get(0));
        };
    Results.Moe bounded = priced.apply("interval(120, 380)");
    assertEquals(priced.apply("380").value().orElseThrow(), bounded.lower().orElseThrow(), 1e-12);
    assertEquals(priced.apply("120").value().orElseThrow(), bounded.upper().orElseThrow(), 1e-12);
    assertTrue(bounded.upper().orElseThrow() > bounded.lower().orElseThrow() + 0.05);
  }

  @Test
  void theyNeedTheSecondFormat() {
    assertTrue(
        new String(
                ModelFiles.bytes(ModelFiles.load(Moe.model(folder, MODEL))), StandardCharsets.UTF_8)
            .contains("formatVersion=\"2\""));
  }
}
