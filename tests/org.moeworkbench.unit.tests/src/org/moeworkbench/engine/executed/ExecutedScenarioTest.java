package org.moeworkbench.engine.executed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Candidate;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.simulation.KalmanTracker;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** What a program is given, and what is made of its outputs. */
class ExecutedScenarioTest {
  private static final String BY_RUN =
      "put({'x': given['parameters']['gain'] + given['run'] / 10, 'other': [None]})";

  private Programs programs;

  @BeforeEach
  void makeAFolderWithSpaces(@TempDir Path folder) {
    programs = new Programs(folder);
  }

  @Test
  void eachSystemGetsTheSameSeedsInAnEmptyFolder() {
    Moe run = Programs.evaluate(programs.model(BY_RUN));
    assertEquals(0.6, Programs.moe(run, "a", "top"), 1e-12);
    assertEquals(0.4, Programs.moe(run, "b", "top"), 1e-12);
    List<Tree> calls = programs.calls();
    assertEquals(6, calls.size());
    assertEquals(3, calls.stream().map(call -> call.text("seed")).distinct().count());
    assertEquals(
        3,
        calls.stream().map(call -> call.text("run") + " " + call.text("seed")).distinct().count());
    assertTrue(
        calls.stream()
            .allMatch(
                call ->
                    call.text("scenario").equals("bench")
                        && call.get("files").items().equals(List.of(new Tree("input.json")))));
  }

  @Test
  void theVerdictIsPaired() {
    // The runs vary far more than the systems differ. The differences are 0.2 × (0.1, 0.2, .. 0.5),
    // with a standard error of 0.2 × √0.005.
    Moe run =
        Programs.evaluate(
            programs.model(
                "put({'x': 0.7 * (given['run'] % 2) + given['parameters']['gain'] * given['run'] /"
                    + " 10})"),
            "--runs",
            5);
    Tree pair = run.json().find("comparisons", "goal", "top");
    assertEquals(0.06, pair.number("difference"), 1e-12);
    assertEquals(2.776445105 * 0.2 * Math.sqrt(0.005), pair.number("margin"), 1e-8);
    run.prints("\"sure\": true");
    assertEquals(5, run.json().find("scenarios", "id", "bench").number("runs"));
  }

  @Test
  void oneRunHasNoLimitsAndNoSureWinner() {
    Moe run =
        Programs.evaluate(programs.model(BY_RUN), "--runs", 1)
            .prints("\"sure\": false", "cannot be tested");
    assertEquals(Double.NaN, run.json().find("results", "goal", "top").number("low"));
  }

  @Test
  void nothingStartsWithoutConsent() {
    Path model = programs.model(BY_RUN);
    Moe.run("evaluate", model).refuses("--allow-programs", "sim.py");
    Moe.run("sweep", model, "--vary", "a.gain=0..1").refuses("--allow-programs");
    Moe.run("export", model, "--out", programs.folder().resolve("x.reqif"))
        .refuses("--allow-programs");
    assertThrows(InputException.class, () -> Engine.create().evaluate(model));
    Moe.run("validate", model).prints("valid");
    assertEquals(List.of(), programs.calls());
    assertFalse(Files.exists(programs.folder().resolve(".moe-runs")));
  }

  @Test
  void onlyWhatHasChangedRunsAgain() {
    Path model = programs.model(Programs.MODEL.replace(" runs=", " files='data' runs="), BY_RUN);
    Moe.write(programs.folder(), "data/deep/table.txt", "1");
    Programs.evaluate(model).prints(".moe-runs; delete that folder");
    assertEquals(
        0.3, Programs.moe(Programs.evaluate(model, "--set", "rx.u.best=2"), "a", "top"), 1e-12);
    assertEquals(6, programs.calls().size());
    Programs.evaluate(model, "--runs", 4);
    assertEquals(8, programs.calls().size());
    assertEquals(
        0.3, Programs.moe(Programs.evaluate(model, "--set", "a.gain=0.1"), "a", "top"), 1e-12);
    assertEquals(11, programs.calls().size());
    Moe.write(programs.folder(), "data/deep/table.txt", "2");
    Programs.evaluate(model);
    assertEquals(17, programs.calls().size());
    assertEquals(1, Programs.moe(Programs.evaluate(programs.model("put({'x': 1})")), "a", "top"));
    Programs.evaluate(model, "--seed", 2);
    assertEquals(29, programs.calls().size());
  }

  @Test
  void batchesGiveTheSameInFewerStarts() {
    Path model =
        programs.model(
            """
            for folder in given['runs']:
                one = json.load(open(folder + '/input.json'))
                json.dump({'x': one['parameters']['gain'] + one['run'] / 10}, open(folder + '/output.json', 'w'))
            """);
    assertEquals(
        0.7,
        Programs.moe(Programs.evaluate(model, "--runs", 5, "--set", "bench.batch=4"), "a", "top"),
        1e-12);
    assertEquals(4, programs.calls().size());
  }

  @Test
  void samplesClassesVectorsAndFormulasAreScored() {
    String body =
        Programs.MODEL
            .replace(
                "<user ",
                "<variable id='y'/><variable id='sum' formula='gain * (x + y)'/><variable id='v'"
                    + " kind='vector'/><variable id='c' kind='class'/><user ")
            .replace(
                "</goal>",
                """
                <goal id='both' rule='joint'>
                  <requirement id='jx' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
                  <requirement id='jy' variable='y'><accept user='u' function='ramp(best=1, worst=0)'/></requirement>
                </goal>
                <requirement id='rs' variable='sum'><accept user='u' function='window(0.48, 0.48)'/></requirement>
                <requirement id='rv' variable='v'><accept user='u' function='ramp(best=0, worst=10)'/></requirement>
                <requirement id='rc' variable='c'><accept user='u' function='classes(ok: 1, bad: 0)'/></requirement></goal>\
                """);
    Moe run =
        Programs.evaluate(
            programs.model(
                body,
                "put({'x': [1, 0.2], 'y': [0.2, 1], 'v': [[3, 4], [0, 0]], 'c': ['ok', 'OK', 'ok',"
                    + " 'bad']})"),
            "--out",
            programs.folder().resolve("out"));
    assertEquals(0.6, Programs.moe(run, "a", "rx"), 1e-12);
    assertEquals(Math.sqrt(0.2), Programs.moe(run, "a", "both"), 1e-12);
    assertEquals(1, Programs.moe(run, "a", "rs"), 1e-12);
    assertEquals(0.75, Programs.moe(run, "a", "rv"), 1e-12);
    assertEquals(0.75, Programs.moe(run, "a", "rc"), 1e-12);
    Programs.evaluate(
            programs.model(body, "put({'x': [1, 0.2], 'y': [0, 0, 1], 'v': [3, 4], 'c': 'ok'})"))
        .refuses("lists of different lengths");
  }

  @Test
  void aRunWithNoSampleScoresNothing() {
    Moe run =
        Programs.evaluate(programs.model("put({'x': [] if given['run'] == 2 else [0.9]})"))
            .says("no sample of 'x' in some runs");
    assertEquals(0.6, Programs.moe(run, "a", "top"), 1e-12);
  }

  @Test
  void recordingsAreScoredBesideOutputs() {
    String body =
        Programs.MODEL
            .replace("<user ", "<variable id='error' measure='position'/><user ")
            .replace(
                "</goal>",
                "<requirement id='near' variable='error'><accept user='u' function='ramp(best=0,"
                    + " worst=2)'/></requirement></goal>");
    Path model =
        programs.model(
            body,
            """
            open('truth.csv', 'w').write('time,x,y\\n' + ''.join(f'{t},{t},0\\n' for t in range(10)))
            open('estimate.csv', 'w').write('time,x,y\\n' + ''.join(f"{t},{t},{given['parameters']['gain']}\\n" for t in range(10)))
            put({'x': 0.2})
            """);
    for (int runs = 1; runs <= 4; runs++) {
      assertEquals(
          0.4,
          Programs.moe(
              Programs.evaluate(model, "--runs", runs, "--out", programs.folder().resolve("out")),
              "a",
              "top"),
          1e-12);
    }
  }

  @Test
  void sweepsBalancingAndRobustnessReachTheProgram() {
    Path model = programs.model(BY_RUN);
    Tree balance =
        Moe.run(
                "balance",
                model,
                "--allow-programs",
                "--system",
                "b",
                "--vary",
                "b.gain=0..0.6",
                "--target",
                "0.55",
                "--format",
                "json")
            .json();
    assertEquals(0.35, balance.number("value"), 1e-3);
    assertEquals(
        3, programs.calls().stream().filter(call -> call.text("system").equals("a")).count());
    assertEquals(
        0.7,
        Moe.run("sweep", model, "--allow-programs", "--vary", "a.gain=0..0.5:2", "--format", "json")
            .json()
            .find("points", "system", "a", "value", "0.5")
            .number("moe"),
        1e-12);
    assertEquals(
        0.6,
        Moe.run("robustness", model, "--allow-programs", "--draws", 50, "--format", "json")
            .json()
            .find("ranks", "system", "a")
            .number("expectedMoe"),
        1e-12);
    // With 'useless at' halfway to the best value, a's runs of 0.5, 0.6 and 0.7 score 0, 0.2 and
    // 0.4.
    assertEquals(
        0.2,
        Moe.run("sensitivity", model, "--allow-programs", "--format", "json")
            .json()
            .find("effects", "path", "rx.u.worst")
            .number("moeAtHalf"),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "python3 sim.py # write ${dir}/sim.py", "python3 ${dir}/sim.py > out.txt # no shell",
            "python3 \"${dir}/sim.py # quote is not closed",
        "python3 ${dir}/sim.py ${seed} # there is only ${dir}",
            "no-such-program # cannot be started", "${dir}/sim.py # through its interpreter"
      })
  void aMistakeInTheCommandIsExplained(String command, String advice) {
    Programs.evaluate(programs.model(BY_RUN), "--set", "bench.command=" + command).refuses(advice);
  }

  @Test
  void aProgramThatWrapsOurTrackerGivesItsMoes() {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Stream.of(WrappedKalman.class, KalmanTracker.class, InputException.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .map(location -> Path.of(URI.create(location.toString())).toString())
            .collect(Collectors.joining(File.pathSeparator));
    Assessment model = ModelFiles.load(Examples.SONAR.copyTo(programs.folder()));
    Options options = Options.defaults().withRuns(4).allowingPrograms(command -> true);
    Results builtIn = Engine.create().evaluate(model, options);
    Candidate wrapped = model.getSystems().get(0);
    wrapped.setPlantNoise(null);
    wrapped.setCommand(
        "'" + java + "' -cp '" + classPath + "' " + WrappedKalman.class.getName() + " 0.015");
    Results results = Engine.create().evaluate(model, options);
    for (String view : results.views()) {
      for (String goal : results.goals()) {
        assertEquals(
            builtIn.moe(null, "tracker1", view, goal).value().orElseThrow(),
            results.moe(null, "tracker1", view, goal).value().orElseThrow(),
            1e-9,
            goal);
      }
    }
    assertEquals(builtIn.verdict("both").summary(), results.verdict("both").summary());
  }
}
