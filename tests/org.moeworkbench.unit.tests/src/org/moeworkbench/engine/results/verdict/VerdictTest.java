package org.moeworkbench.engine.results.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Models in which a wrong or unearned winner is easy to name. The MOEs come with the cases. */
class VerdictTest {
  @TempDir Path folder;

  private static Results evaluate(Path file, String... settings) {
    Assessment model = ModelFiles.load(file);
    Stream.of(settings).forEach(setting -> Setting.apply(model, setting));
    return Engine.create().evaluate(model, Options.defaults());
  }

  private static Results evaluate(String name, String... settings) {
    return evaluate(Moe.verdictCase(name), settings);
  }

  private static void assertMoes(Results results, double a, double b) {
    assertEquals(a, results.moe(null, "a", "u", "top").value().orElseThrow(), 1e-3);
    assertEquals(b, results.moe(null, "b", "u", "top").value().orElseThrow(), 1e-3);
  }

  private static void assertUnsure(Results results, String... wordsOfWorstCaveat) {
    Results.Verdict verdict = results.verdict(results.leadingView());
    assertFalse(verdict.isSure(), verdict.summary());
    for (String words : wordsOfWorstCaveat) {
      assertTrue(verdict.caveats().get(0).contains(words), verdict.caveats().toString());
    }
  }

  private static Results.Difference lead(Results results) {
    return results.difference(null, "u", "top", "a", "b");
  }

  @Test
  void aClearLeadIsSureAndEveryOutputSaysTheSame() {
    String headline = "Tracker 1 serves both users best (0.642), 0.054 ahead of Tracker 2.";
    Moe.run("evaluate", Moe.example("sonar"), "--out", folder).prints(headline);
    Moe.run("export", Moe.example("sonar"), "--out", folder.resolve("out.reqif"));
    for (String file : List.of("report.html", "results.json", "junit.xml", "out.reqif")) {
      assertTrue(Moe.read(folder.resolve(file)).contains(headline), file);
    }
    Tree verdict = Tree.parse(Moe.read(folder.resolve("results.json"))).get("verdict");
    assertEquals(
        List.of("both", "tracker1", "true"),
        List.of(verdict.text("view"), verdict.text("best"), verdict.text("sure")));
    assertEquals(List.of(), verdict.get("caveats").items());
  }

  @Test
  void emptyingTheWorstRunGainsNothing() {
    Results results = evaluate("silent-run/model.moe");
    assertMoes(results, 0.684646, 0.684646);
    assertUnsure(results);
    assertTrue(results.warnings().toString().contains("scores 0 in those runs"));
  }

  @Test
  void runsArePairedWithTheirLike() {
    Results results = evaluate("unequal-runs/model.moe");
    assertEquals(Optional.of("a"), results.verdict("u").best());
    assertTrue(lead(results).value().orElseThrow() > 0);
  }

  @Test
  void aBlankScoresZeroUnderZeroAndIsCounted() {
    assertMoes(evaluate("blank-speed/model.moe"), 0.519, 0.4697);
    Tree evidence =
        Moe.run("evaluate", Moe.verdictCase("blank-speed/model.moe"), "--format", "json")
            .json()
            .find("evidence", "system", "b");
    assertEquals(5, evidence.find("blanks", "variable", "spd").number("count"));
    assertEquals(0, evidence.find("blanks", "variable", "pos").number("count"));
  }

  @Test
  void aLeadFromBlanksIsNotSureUnderSkip() {
    Results results = evaluate("blank-speed/model.moe", "trial.missing=skip");
    assertMoes(results, 0.519, 0.911);
    assertUnsure(results, "leaves 5 cells blank", "0.519 against 0.470", "zero");
  }

  @Test
  void aLeadFromReportingRarelyIsNotSure() {
    assertUnsure(evaluate("rare-reporter/model.moe"), "only every 50 s", "period");
    Results.Verdict settled = evaluate("rare-reporter/model.moe", "trial.period=1").verdict("u");
    assertEquals(Optional.of("a"), settled.best());
    assertTrue(settled.isSure());
  }

  @Test
  void oneWaitEachProvesNothing() {
    Results results = evaluate("first-track/model.moe");
    assertTrue(lead(results).p().isEmpty());
    assertUnsure(results, "cannot be tested");
  }

  @Test
  void twoRunsWithoutScatterProveNothing() {
    assertFalse(lead(evaluate("no-scatter/model.moe")).isSignificant());
  }

  @Test
  void twoRunsSpeakForThemselvesOnly() {
    Results results = evaluate("two-runs/model.moe");
    assertUnsure(results, "could be chance");
    String second = results.verdict("u").caveats().get(1);
    assertTrue(
        second.contains("on these recordings it is clearly better")
            && second.contains("too few to speak for other runs"),
        second);
  }

  private static Tree classifier(Path rows) {
    return Moe.score(
            "correct()",
            "--estimate",
            rows,
            "--truth",
            rows,
            "--column",
            "truth.class=actual",
            "--column",
            "estimate.class=predicted")
        .json();
  }

  @Test
  void twentyOfTwentyIsNotCertainty() {
    // The exact binomial limit: 0.025 to the power 1/20.
    assertEquals(0.8315665, classifier(Moe.verdictCase("no-scatter/rows.csv")).number("low"), 1e-6);
  }

  @Test
  void theOrderOfRowsWithNoTimeChangesNothingAndOneRowHasNoLimits() {
    Tree sorted =
        classifier(
            Moe.write(
                folder,
                "sorted.csv",
                Moe.rows("actual,predicted", 5000, row -> row < 500 ? "cat,dog\n" : "cat,cat\n")));
    Tree mixed =
        classifier(
            Moe.write(
                folder,
                "mixed.csv",
                Moe.rows(
                    "actual,predicted", 5000, row -> row % 10 == 0 ? "cat,dog\n" : "cat,cat\n")));
    assertEquals(sorted.number("low"), mixed.number("low"), 1e-12);
    // SciPy's binomtest(4500, 5000).proportion_ci().
    assertEquals(0.891350, sorted.number("low"), 1e-5);
    assertEquals(
        Double.NaN,
        classifier(Moe.write(folder, "one.csv", "actual,predicted\ncat,cat\n")).number("low"));
  }

  @Test
  void aCostLeavesAJointGoalJoint() {
    Results recorded = evaluate("joint-with-cost/cost.moe");
    assertMoes(recorded, 0.223, 0.569);
    assertMoes(evaluate("joint-with-cost/stated.moe"), 0.223, 0.569);
    // Ten frames with the same product are no certainty.
    assertTrue(lead(recorded).margin().orElseThrow() > 0.1);
  }

  @Test
  void integrationErrorIsNoLead() {
    Results results = evaluate("stated-tie/mirror4.moe");
    assertFalse(lead(results).isSignificant());
    assertUnsure(results, "does not tell a and b apart");
  }

  @Test
  void aFactThatEscapesTheReferenceErrorIsNamed() {
    assertUnsure(evaluate("fact-and-reference/model.moe"), "is a fact of a");
  }

  @Test
  void aClockThatIsShiftedForOneSystemIsNamed() {
    assertTrue(
        evaluate("two-runs/one.moe", "trial.b.timeOffset=0.001")
            .verdict("u")
            .caveats()
            .toString()
            .contains("b by 0.001 s"));
  }

  @Test
  void theBestMeetsTheThresholds() {
    Results.Verdict verdict =
        evaluate(Moe.example("procurement"), "accuracy.threshold=0.6").verdict("board");
    assertEquals(Optional.of("heron"), verdict.best());
    assertTrue(
        verdict.caveats().get(0).startsWith("Albatross has a higher MOE"),
        verdict.caveats().get(0));
    Results.Verdict none =
        evaluate(Moe.example("procurement"), "accuracy.threshold=0.99").verdict("board");
    assertEquals(Optional.of("albatross"), none.best());
    assertTrue(none.caveats().get(0).startsWith("No system meets every threshold"));
  }

  @Test
  void sensitivityStartsFromTheSameWinnerAndFindsWhereAThresholdUnseatsIt() {
    Tree answer =
        Moe.run(
                "sensitivity",
                Moe.example("procurement"),
                "--set",
                "accuracy.threshold=0.6",
                "--format",
                "json")
            .json();
    assertEquals("heron", answer.text("winner"));
    Tree width = answer.find("effects", "path", "accuracy.survey.s");
    Tree changed =
        Moe.run(
                "evaluate",
                Moe.example("procurement"),
                "--set",
                "accuracy.threshold=0.6",
                "--set",
                width.text("set"),
                "--format",
                "json")
            .json();
    assertEquals(width.text("newWinner"), changed.get("verdict").text("best"));
  }

  @Test
  void aCollapseFailsTheGate() {
    Moe.run("evaluate", Moe.verdictCase("collapse/old.moe"), "--out", folder);
    assertEquals(
        1,
        Moe.run(
                "evaluate",
                Moe.verdictCase("collapse/new.moe"),
                "--baseline",
                folder.resolve("results.json"))
            .code());
    // A baseline that knows next to nothing does not let it through either.
    Moe.write(
        folder,
        "vague.json",
        Moe.read(folder.resolve("results.json")).replaceAll("\"low\": [\\d.]+", "\"low\": 0.1"));
    assertEquals(
        1,
        Moe.run(
                "evaluate",
                Moe.verdictCase("collapse/new.moe"),
                "--baseline",
                folder.resolve("vague.json"))
            .says("too little evidence")
            .code());
  }

  @Test
  void aWeightThatCanHaveNoEffectIsNamed() {
    Results example = evaluate(Moe.example("procurement"));
    assertEquals(List.of(), example.warnings());
    assertNotEquals(
        example.moe(null, "wren", "board", "overall"),
        evaluate(Moe.example("procurement"), "board.finance=5")
            .moe(null, "wren", "board", "overall"));
    assertTrue(
        evaluate(Moe.example("procurement"), "board.order=2")
            .warnings()
            .toString()
            .contains("Surveyors, Operators and Finance have no effect"));
    assertEquals(
        2,
        evaluate("two-runs/one.moe", "position.weight=3", "trial.weight=2").warnings().stream()
            .filter(warning -> warning.contains("has no effect"))
            .count());
  }

  @Test
  void aVariableThatOneRunLeavesBlankScoresZeroThereUnderSkip() {
    Moe.write(folder, "truth.csv", "time,x,y,speed\n0,0,0,1\n1,1,0,1\n");
    Moe.write(folder, "a-1.csv", "time,x,y,speed\n0,0,0,1\n1,1,0,1\n");
    Moe.write(folder, "a-2.csv", "time,x,y,speed\n0,0,0,\n1,1,0,\n");
    Results results =
        evaluate(
            Moe.model(
                folder,
                """
                <variable id='p' measure='position'/><variable id='s' measure='speed'/><user id='u'/><system id='a'/>
                <goal id='top' rule='arithmetic'><requirement id='rp' variable='p'><accept user='u' function='gaussian(1)'/></requirement>
                <requirement id='rs' variable='s'><accept user='u' function='gaussian(1)'/></requirement></goal>
                <recorded id='t' truth='truth.csv'><estimate system='a' file='a-*.csv'/></recorded>
                """));
    assertEquals(0.5, results.moe(null, "a", "u", "rs").value().orElseThrow(), 1e-12);
    assertEquals(0.75, results.moe(null, "a", "u", "top").value().orElseThrow(), 1e-12);
  }
}
