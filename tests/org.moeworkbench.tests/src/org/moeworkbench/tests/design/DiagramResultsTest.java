package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.design.services.ResultServices;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Fact;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.SimulatedScenario;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.tests.Moe;

/** The services of the results layer. */
class DiagramResultsTest {
  private static final String RAMP =
      """
      <variable id='x'/><user id='u' name='U'/><user id='v' name='V'/>
      <goal id='top'><requirement id='r' name='R' variable='x' threshold='0.5'>
      <accept user='u' function='ramp(best=0, worst=100)'/></requirement></goal>
      <system id='a' name='A'><fact variable='x' value='25'/></system>
      <system id='b' name='B'><fact variable='x' value='50.004'/></system>
      <stated id='s'/>
      """;

  @TempDir Path folder;
  private final ScriptedPrompts prompts = new ScriptedPrompts();
  private final Semaphore refreshes = new Semaphore(0);
  private final ResultServices results =
      new ResultServices(prompts, diagram -> refreshes.release());
  private Assessment model;

  private Node load(Path file, String id) {
    model = ModelFiles.load(file);
    return (Node) model.eResource().getEObject(id);
  }

  /** Waits for the refresh at the start and for the one at the end. */
  private void evaluate() throws InterruptedException {
    refreshes.drainPermits();
    results.evaluateFor(model, model);
    assertTrue(refreshes.tryAcquire(2, 2, TimeUnit.MINUTES));
  }

  private int fill(Node node) {
    return results.resultRed(node) << 16
        | results.resultGreen(node) << 8
        | results.resultBlue(node);
  }

  @Test
  void boxesShowTheChosenSystemAndView() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    assertEquals("R\nnot evaluated", results.resultLabel(node));
    assertTrue(results.resultCaption(model).startsWith("Not evaluated"));
    evaluate();
    assertEquals("R\nMOE 0.750", results.resultLabel(node));
    assertEquals(MoeColours.fill(0.75), fill(node));
    assertFalse(results.missesThreshold(node));
    assertEquals(
        "A, as seen by U\n"
            + "A serves U best (0.750), as the only system that meets every threshold.\n"
            + "1 note: point here to read",
        results.resultCaption(model));
    assertTrue(results.resultNotes(model).startsWith("User 'V'"));

    prompts.answer("b", "v");
    results.chooseSystem(node, model);
    assertEquals("R\nMOE 0.49996\nmisses its threshold", results.resultLabel(node));
    assertTrue(results.missesThreshold(node));
    results.chooseView(node, model);
    assertEquals("R\nnot judged in this view", results.resultLabel(node));
    assertFalse(results.missesThreshold(node));
    assertTrue(results.resultCaption(model).startsWith("B, as seen by V"));
    assertEquals(2, refreshes.availablePermits());
  }

  @Test
  void anEditMakesResultsStaleUntilItIsUndone() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    evaluate();
    Fact fact = model.getSystems().get(0).getFacts().get(0);
    assertEquals("R\nMOE 0.750", results.resultLabel(node));
    fact.setValue("10");
    assertEquals("R\nstale: was 0.750", results.resultLabel(node));
    assertEquals(MoeColours.fill(Double.NaN), fill(node));
    assertTrue(results.resultCaption(model).contains("STALE"));
    fact.setValue("25");
    assertEquals("R\nMOE 0.750", results.resultLabel(node));
  }

  @Test
  void aChangedDataFileMakesResultsStale() throws Exception {
    model = ModelFiles.load(Examples.TRIAL.copyTo(folder));
    evaluate();
    assertTrue(
        results.resultLabel(model.getRoot()).matches(".*\nMOE [.0-9]+ \\([.0-9]+ to [.0-9]+\\)"));
    Files.writeString(folder.resolve("steady.csv"), "\n", StandardOpenOption.APPEND);
    Thread.sleep(RefreshCache.LIFE.toMillis() + 50);
    assertTrue(results.resultLabel(model.getRoot()).contains("stale"));
  }

  @Test
  void aFailedEvaluationLeavesNoNumberAndSaysWhy() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    evaluate();
    node.setWeight(-1);
    evaluate();
    assertEquals("R\nnot evaluated", results.resultLabel(node));
    assertTrue(results.resultCaption(model).startsWith("Cannot be evaluated: 1 error"));
    assertTrue(results.resultNotes(model).contains("Weight: must be at least 0"));
    node.setWeight(1);
    assertTrue(results.resultCaption(model).startsWith("Changed since"));
  }

  @Test
  void aNewEvaluationCancelsTheOneUnderWay() throws InterruptedException {
    Node node = load(Moe.example("sonar"), "heading");
    SimulatedScenario scenario = (SimulatedScenario) model.getScenarios().get(0);
    scenario.setRuns(1_000_000);
    results.evaluateFor(model, model);
    assertEquals("Evaluating...", results.resultCaption(model));
    Thread.sleep(500);
    scenario.setRuns(3);
    evaluate();
    Results.Moe expected =
        Engine.create()
            .evaluate(model, Options.defaults())
            .moe(null, "tracker1", "both", "heading");
    assertEquals(
        String.format(
            Locale.ROOT,
            "Heading\nMOE %.3f (%.3f to %.3f)",
            expected.value().orElseThrow(),
            expected.low().orElseThrow(),
            expected.high().orElseThrow()),
        results.resultLabel(node));
  }
}
