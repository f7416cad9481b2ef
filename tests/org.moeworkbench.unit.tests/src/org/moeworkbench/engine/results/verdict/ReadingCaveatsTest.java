package org.moeworkbench.engine.results.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.TrialPair;

class ReadingCaveatsTest {
  @TempDir Path folder;

  /** System a is 3 m off to the east with little noise, and b is unbiased with more. */
  private Results evaluate(String scenario, String ofA, boolean forward) {
    Random random = new Random(1);
    Map.of("truth", new double[] {0, 0}, "a", new double[] {3, 0.1}, "b", new double[] {0, 1})
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            file ->
                Moe.write(
                    folder,
                    file.getKey() + ".csv",
                    TrialPair.table(
                        "time,x,y,z",
                        200,
                        i ->
                            TrialPair.row(
                                i,
                                30 * Math.sin(0.1 * i)
                                    + file.getValue()[0]
                                    + file.getValue()[1] * random.nextGaussian(),
                                forward ? 0 : i,
                                forward ? i : 0))));
    return evaluate(
        "<recorded id='trial' truth='truth.csv' "
            + scenario
            + "><estimate system='a' file='a.csv' "
            + ofA
            + "/><estimate system='b' file='b.csv'/></recorded>");
  }

  private Results evaluate(String scenario) {
    Path model =
        Moe.model(
            folder,
            "<variable id='e' measure='position'/><user id='u'/><goal id='top'><requirement id='r'"
                + " variable='e'><accept user='u'"
                + " function='gaussian(1)'/></requirement></goal><system id='a'/><system id='b'/>"
                + scenario);
    return Engine.create().evaluate(ModelFiles.load(model), Options.defaults());
  }

  private static void assertVerdict(Results results, String best, boolean sure, String words) {
    Results.Verdict verdict = results.verdict("u");
    assertEquals(
        List.of(best, sure),
        List.of(verdict.best().orElseThrow(), verdict.isSure()),
        verdict.caveats().toString());
    assertTrue(
        verdict.caveats().stream().anyMatch(caveat -> caveat.contains(words)),
        verdict.caveats().toString());
  }

  @Test
  void aShiftThatExplainsALosersErrorIsACaveat() {
    assertVerdict(evaluate("", "", false), "b", true, "may be unfair to a: a shift of 3");
  }

  @Test
  void aFitForAllFlattersAll() {
    assertVerdict(
        evaluate("align='rigid'", "", false), "a", true, "flatters them: a by a shift of");
  }

  @Test
  void aFitThatOnlyTheWinnerHasEarnsNoSureWin() {
    assertVerdict(evaluate("", "align='rigid'", false), "a", false, "b had less freedom than a");
    assertVerdict(
        evaluate("align='rigid'", "align='none'", false), "b", false, "a had less freedom than b");
  }

  @Test
  void aDoubtKeepsTheVerdictOpenUntilItIsSettled() {
    assertVerdict(evaluate("", "", true), "b", false, "truth.csv may be misread");
    assertTrue(evaluate("axes='camera'", "", true).verdict("u").isSure());
  }

  @Test
  void aSystemThatStopsEarlyMissesASurveyedPoint() {
    Moe.write(folder, "point.csv", "x,y\n0,0\n");
    Moe.write(folder, "a.csv", TrialPair.table("time,x,y", 10, i -> i + ",0,0"));
    Moe.write(folder, "b.csv", TrialPair.table("time,x,y", 40, i -> i + ",0,0"));
    Results results =
        evaluate(
            "<recorded id='trial' truth='point.csv' missing='zero'><estimate system='a'"
                + " file='a.csv'/><estimate system='b' file='b.csv'/></recorded>");
    assertEquals(0.25, results.moe(null, "a", "u", "top").value().orElseThrow(), 1e-12);
  }
}
