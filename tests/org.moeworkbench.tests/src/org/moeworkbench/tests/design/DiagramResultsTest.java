package org.moeworkbench.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.design.RefreshCache;
import org.moeworkbench.design.results.DiagramEvaluation;
import org.moeworkbench.design.results.ResultTiles;
import org.moeworkbench.design.results.Tile;
import org.moeworkbench.design.services.ResultServices;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.model.Assessment;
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

  private Assessment model;
  private final Semaphore changes = new Semaphore(0);

  private Node load(Path file, String id) {
    model = ModelFiles.load(file);
    DiagramEvaluation.of(model).onChange(changes::release);
    return (Node) model.eResource().getEObject(id);
  }

  private void evaluate() throws InterruptedException {
    changes.drainPermits();
    DiagramEvaluation.of(model).keepUp(model);
    assertTrue(changes.tryAcquire(2, TimeUnit.MINUTES));
  }

  private static List<String> cells(Node node) {
    return ResultTiles.cells(node).stream().map(Tile::text).toList();
  }

  private String verdict() {
    return ResultTiles.legend(model).get(0).text();
  }

  @Test
  void allSystemsStandSideBySideAndAClickChoosesTheView() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    assertEquals(List.of("A", "–", "B", "–"), cells(node));
    evaluate();
    assertEquals(List.of("A", "0.750", "B", "0.500 !"), cells(node));
    assertEquals(MoeColours.fill(0.75), ResultTiles.cells(node).get(1).fill());
    assertEquals("B: MOE 0.49996; misses its least MOE", ResultTiles.cells(node).get(3).tooltip());
    assertTrue(
        verdict()
            .startsWith(
                "A serves U best (0.750), as the only system that meets every threshold. 1 note"),
        verdict());
    assertTrue(verdict().contains("User 'V'"));

    ResultTiles.legend(model).stream()
        .filter(tile -> tile.text().equals("V"))
        .findAny()
        .orElseThrow()
        .onClick()
        .orElseThrow()
        .run();
    assertEquals(List.of("A", "n/a", "B", "n/a"), cells(node));
    prompts.answer("u");
    new ResultServices(prompts).chooseView(node);
    assertEquals("0.750", cells(node).get(1));
  }

  @Test
  void anEditMakesResultsStaleUntilTheyFollowButARenameDoesNot() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    evaluate();
    model.getSystems().get(0).setName("Alpha");
    node.setText("Described");
    assertEquals(List.of("Alpha", "0.750"), cells(node).subList(0, 2));

    model.getSystems().get(0).getFacts().get(0).setValue("10");
    assertEquals("(0.750)", cells(node).get(1));
    assertEquals(MoeColours.fill(Double.NaN), ResultTiles.cells(node).get(1).fill());
    assertTrue(verdict().startsWith("Evaluating"));
    evaluate();
    assertEquals("0.900", cells(node).get(1));
    assertTrue(verdict().startsWith("Alpha serves"));
  }

  @Test
  void aChangedDataFileMakesResultsStale() throws Exception {
    Node top = load(Examples.TRIAL.copyTo(folder), "speed");
    evaluate();
    assertTrue(
        ResultTiles.cells(top)
            .get(1)
            .tooltip()
            .matches(".*: MOE [.0-9]+ \\([.0-9]+ to [.0-9]+\\)"));
    Files.writeString(folder.resolve("steady.csv"), "\n", StandardOpenOption.APPEND);
    Thread.sleep(RefreshCache.LIFE.toMillis() + 50);
    assertTrue(cells(top).get(1).startsWith("("));
  }

  @Test
  void aFailedEvaluationLeavesNoNumberAndSaysWhyInTheLegend() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP), "r");
    evaluate();
    node.setWeight(-1);
    evaluate();
    assertEquals("–", cells(node).get(1));
    assertTrue(
        verdict().matches("(?s)No results: 1 error.*Weight: must be at least 0.*"), verdict());
  }

  @Test
  void aToolTipHasTheBoundsOfAnInterval() throws InterruptedException {
    Node node = load(Moe.model(folder, RAMP.replace("'25'", "'interval(20, 40)'")), "r");
    evaluate();
    assertEquals("A: MOE 0.700 (bounds 0.600 to 0.800)", ResultTiles.cells(node).get(1).tooltip());
  }

  @Test
  void noProgramIsStartedAndTheLegendSaysSo() throws InterruptedException {
    String executed =
        RAMP.replaceAll("<fact [^>]*>", "")
            .replace(
                "<stated id='s'/>",
                "<executed id='bench' command='touch ${dir}/started' runs='2'/>");
    Node node = load(Moe.model(folder, executed), "r");
    evaluate();
    assertFalse(Files.exists(folder.resolve("started")));
    assertEquals("–", cells(node).get(1));
    assertTrue(verdict().contains("'bench' needs a program, and a diagram starts none"), verdict());
  }

  @Test
  void aNewEvaluationCancelsTheOneUnderWay() throws InterruptedException {
    Node node = load(Moe.example("sonar"), "heading");
    SimulatedScenario scenario = (SimulatedScenario) model.getScenarios().get(0);
    scenario.setRuns(10_000_000);
    DiagramEvaluation.of(model).keepUp(model);
    Thread.sleep(500);
    scenario.setRuns(3);
    evaluate();
    assertEquals(
        String.format(
            Locale.ROOT,
            "%.3f",
            Engine.create()
                .evaluate(model, Options.defaults())
                .moe(null, "tracker1", "both", "heading")
                .value()
                .orElseThrow()),
        cells(node).get(1));
  }
}
