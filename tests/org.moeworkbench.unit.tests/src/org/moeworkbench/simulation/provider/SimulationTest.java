package org.moeworkbench.simulation.provider;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** The simulated scenario as a whole. */
class SimulationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sonar.missing=skip",
        "sonar.missing=zero",
        "sonar.independentNoise=true",
        "sensor1.detectionProbability=0.15",
        "tracker1.coast=true"
      })
  void scoringTheWrittenFilesGivesTheSameMoes(String setting) {
    List<Object> options =
        List.of(Moe.example("sonar"), "--runs", "4", "--seed", "7", "--set", setting);
    assertEquals(0, Moe.run("simulate", options, "--out", folder).code());
    List<Tree> simulated =
        Moe.run("evaluate", options, "--format", "json").json().get("results").items();
    List<Tree> recorded =
        Moe.run("evaluate", folder.resolve("recorded.moe"), "--format", "json")
            .json()
            .get("results")
            .items();
    assertEquals(2 * 2 * 4 * 14, recorded.size());
    for (int i = 0; i < simulated.size(); i++) {
      assertEquals(simulated.get(i).number("moe"), recorded.get(i).number("moe"), 1e-9);
      assertEquals(simulated.get(i).number("low"), recorded.get(i).number("low"), 1e-9);
    }
  }

  @Test
  void theFilesHaveTheAgreedColumnsAndOldRunsAreNotMixedIn() {
    Moe.run("simulate", Moe.example("sonar"), "--runs", "2", "--out", folder);
    assertTrue(
        Moe.read(folder.resolve("run-0002/truth.csv"))
            .startsWith(
                "time [s],id,x [m],y [m],speed [m/s],heading [deg],class\n0,target1,-11000,8000,"));
    assertTrue(
        Moe.read(folder.resolve("run-0001/tracker2.csv"))
            .startsWith("time [s],id,x [m],y [m],speed [m/s],heading [deg],E,N,F\n"));
    assertEquals(
        Set.of("truth.csv", "bearings.csv", "plots.csv", "tracker1.csv", "tracker2.csv"),
        Set.of(folder.resolve("run-0001").toFile().list()));
    Moe.run("simulate", Moe.example("sonar"), "--runs", "1", "--out", folder).refuses("run-0002");
  }

  @Test
  void threadsChangeNothingAndTheSeedDoes() {
    List<Object> command =
        List.of("evaluate", Moe.example("sonar"), "--runs", "150", "--format", "json");
    String one = Moe.run(command, "--threads", "1").out();
    assertEquals(one, Moe.run(command, "--threads", "2").out());
    assertNotEquals(
        Tree.parse(one).get("results"), Moe.run(command, "--seed", "2").json().get("results"));
  }

  @Test
  void anInterruptStopsALongEvaluation() {
    Options options =
        Options.defaults()
            .withRuns(50_000_000)
            .withProgress((scenario, done, total) -> Thread.currentThread().interrupt());
    assertThrows(
        CancellationException.class,
        () -> Engine.create().evaluate(ModelFiles.load(Moe.example("sonar")), options));
    assertTrue(Thread.interrupted());
  }

  @Test
  void keptSamplesAreScoredAgainButNotUsedForAnotherTestBed() {
    Assessment model = ModelFiles.load(Moe.example("sonar"));
    Options keeping = Options.defaults().keepingSamples();
    Engine.create().evaluate(model, keeping);
    Object kept = keeping.keptSamples().orElseThrow().get("sonar");
    for (String setting : List.of("position.user1=cauchy(0.1)", "sensor1.bearingSd=2")) {
      Setting.apply(model, setting);
      Findings after = Findings.of(Engine.create().evaluate(model, keeping));
      assertEquals(
          Engine.create()
              .evaluate(model, Options.defaults())
              .moe(null, "tracker1", "both", "overall"),
          after.moe(null, "tracker1", "both", "overall"));
      assertEquals(
          setting.startsWith("position"), kept == keeping.keptSamples().orElseThrow().get("sonar"));
    }
  }
}
