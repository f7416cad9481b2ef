package org.moeworkbench.cli.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.lots.Arithmetic;
import org.moeworkbench.engine.lots.LocalThreads;
import org.moeworkbench.engine.lots.TaskAnswer;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.report.Reports;
import org.moeworkbench.report.folder.OutputFolder;
import org.moeworkbench.tests.Moe;

/** All of a cluster's work but Spark's own part, which releng/checks/cluster tries. */
class ClusterRunnerTest {
  private static final String RECORDED =
      """
      <variable id='error' unit='m' measure='position'/><variable id='kind' measure='identity'/><user id='u'/>
      <goal id='top'>
        <requirement id='near' variable='error'><accept user='u' function='cauchy(3 m)'/></requirement>
        <requirement id='named' variable='kind'><accept user='u' function='classes(ship: 1, buoy: 0.3)'/></requirement>
      </goal>
      <system id='a'/>
      <recorded id='trial' truth='../truth.csv'><estimate system='a' file='runs/*.csv'/></recorded>
      """;

  private static final String EXECUTED =
      """
      <variable id='x'/><user id='u'/>
      <goal id='top'><requirement id='rx' variable='x'><accept user='u' function='ramp(best=1, worst=0)'/></requirement></goal>
      <system id='a'><parameter name='gain' value='0.4'/></system>
      <executed id='bench' command='python3 -S ${dir}/sim.py' runs='5'/>
      """;

  private static final String PREAMBLE =
      """
      import json, os, sys
      here = os.path.dirname(os.path.abspath(__file__))
      given = json.load(open("input.json"))
      def put(x):
          json.dump({"x": x}, open("output.json", "w"))
      """;

  @TempDir Path scratch;
  private Path folder;
  private BackwardCluster cluster;
  private Options onCluster;
  private final Options local = Options.defaults().allowingPrograms(command -> true);

  @BeforeEach
  void makeCluster() {
    folder = scratch.resolve("my models (old)");
    cluster = new BackwardCluster(scratch.resolve("workers"));
    onCluster =
        local.withLotRunner(new ClusterRunner(() -> cluster, new LocalThreads(1), note -> {}));
  }

  private static Findings evaluate(Assessment model, Options options) {
    return Findings.of(Engine.create().evaluate(model, options));
  }

  private String output(Assessment model, Options options) throws IOException {
    Path out = Files.createTempDirectory(scratch, "out");
    new OutputFolder(evaluate(model, options), List.of()).write(out, List.of(), List.of());
    return Moe.read(out.resolve("results.json")) + Moe.read(out.resolve("report.html"));
  }

  private static String refusal(Path model, Options options) {
    return assertThrows(InputException.class, () -> evaluate(ModelFiles.load(model), options))
        .getMessage();
  }

  @Test
  void aChangedSimulationGivesTheLocalReportWhileFewTasksWait() throws IOException {
    Assessment model = ModelFiles.load(Moe.ROOT.resolve("examples/sonar/sonar.moe"));
    Setting.apply(model, "sensor1.bearingSd=0.7000000000000001");
    Setting.apply(model, "sonar.frames=12");
    int runs = 32 * 66 + 5;
    assertEquals(
        output(model, local.withRuns(runs).withSeed(9)),
        output(model, onCluster.withRuns(runs).withSeed(9)));
    assertEquals(33, cluster.tasksDone());
    assertEquals(16, cluster.mostWaiting());
  }

  /** The model is named by a relative path, as its files then are in messages. */
  private Path recordings(int runs, String lastRows) {
    String header = "time [s],x [m],y [m],class";
    Moe.write(scratch, "truth.csv", Moe.rows(header, 9, time -> time + "," + time + ",0,ship\n"));
    for (int run = 1; run <= runs; run++) {
      int offset = run;
      Moe.write(
          folder,
          "runs/" + run + ".csv",
          Moe.rows(
                  header,
                  8,
                  time -> time + "," + (time + 0.3 * offset) + "," + time % 3 + ",ship\n")
              + (run == runs ? lastRows : ""));
    }
    return Path.of("").toAbsolutePath().relativize(Moe.model(folder, RECORDED));
  }

  @Test
  void whatOnlyALateRecordingShowsIsWarnedOfUnderTheDriversNames() throws IOException {
    Assessment model = ModelFiles.load(recordings(6, "7,0,0,ship\n8,8,1,whale\n"));
    String expected = output(model, local);
    String warnings = String.join("\n", evaluate(model, local).warnings());
    assertTrue(warnings.contains("whale") && warnings.contains("6.csv"), warnings);
    assertEquals(expected, output(model, onCluster));
    assertEquals(5, cluster.tasksDone());
  }

  @Test
  void anUnreadableRecordingIsRefusedAsItIsLocally() {
    Path model = recordings(5, "8,far,1,ship\n");
    assertTrue(refusal(model, local).contains("5.csv"));
    assertEquals(refusal(model, local), refusal(model, onCluster));
    assertEquals(4, cluster.tasksDone());
  }

  @Test
  void aFewRunsStayOnTheDriver() throws IOException {
    Assessment model = ModelFiles.load(recordings(3, ""));
    assertEquals(output(model, local), output(model, onCluster));
    assertEquals(0, cluster.tasksDone());
  }

  @Test
  void recordingsAreScoredOnWorkersBesideAScenarioWithAProgram() throws IOException {
    recordings(5, "");
    Moe.write(folder, "tools/sim.sh", "cp \"$1\" truth.csv; cp \"$1\" estimate.csv");
    Assessment model =
        ModelFiles.load(
            Moe.model(
                folder,
                RECORDED.replace("runs/*", folder + "/runs/*")
                    + "<executed id='bench' command='sh ${dir}/tools/sim.sh ${dir}/../truth.csv'"
                    + " files='tools' runs='2'/>"));
    assertEquals(output(model, onCluster), output(model, local));
    assertEquals(4 + 2, cluster.tasksDone());
  }

  private Path program(String body, String script) {
    Moe.write(folder, "sim.py", PREAMBLE + script);
    return Moe.model(folder, body);
  }

  @Test
  void aProgramGetsCopiesOfItsFilesButTheWorkersOwnInterpreter() {
    Path table = Moe.write(scratch, "elsewhere/table.txt", "0.5");
    Moe.write(folder, "lib/factor.txt", "0.25");
    Path model =
        program(
            EXECUTED.replace(
                "python3 -S ${dir}/sim.py'",
                "/usr/bin/env python3 -S ${dir}/sim.py --table=" + table + "' files='lib'"),
            """
            table = sys.argv[1].split("=")[1]
            assert "/workers/" in here and "/workers/" in table
            put(float(open(table).read()) * float(open(here + "/lib/factor.txt").read()))
            """);
    Findings findings = evaluate(ModelFiles.load(model), onCluster);
    assertTrue(Reports.text(findings).contains("0.125"), Reports.text(findings));
    // The program refuses to run from the driver's files, so this finds every run kept.
    assertEquals(Reports.text(findings), Reports.text(evaluate(ModelFiles.load(model), local)));
    try (Stream<Path> copies = Files.walk(scratch.resolve("workers"))) {
      assertTrue(copies.noneMatch(copy -> copy.endsWith("env")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theFilesOfASweepTravelOnce() {
    Assessment model = ModelFiles.load(program(EXECUTED, "put(given['parameters']['gain'])"));
    evaluate(model, onCluster);
    Setting.apply(model, "a.gain=0.9");
    assertTrue(Reports.text(evaluate(model, onCluster)).contains("0.9"));
    assertEquals(10, cluster.tasksDone());
    assertEquals(1, cluster.parcels().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"raise ValueError('no luck')", "put('garbage')", "print('nothing to say')"})
  void aBadRunIsToldAsItIsLocallyAndEarlierOnesAreKept(String fault) {
    Path model = program(EXECUTED, "if given['run'] == 3:\n  " + fault + "\nelse:\n  put(1)");
    String remote = refusal(model, onCluster);
    assertEquals(3, cluster.tasksDone());
    assertTrue(Files.exists(folder.resolve(".moe-runs/failed/bench-a-run-3/input.json")));
    List<Integer> done = new ArrayList<>();
    String expected =
        refusal(
            model, local.withThreads(1).withProgress((scenario, count, total) -> done.add(count)));
    assertEquals(2, done.get(0));
    assertEquals(expected, remote.replaceFirst("\n.* it ran on worker 0.*", ""));
  }

  @Test
  void aProgramThatAWorkerLacksIsNamed() {
    String text =
        refusal(program(EXECUTED.replace("python3", "no-such-interpreter"), ""), onCluster);
    assertTrue(
        text.contains("on a worker: the program 'no-such-interpreter' cannot be started"), text);
  }

  @Test
  void aProgramThatChangesItsCopyOfAFileIsRefused() {
    Moe.write(folder, "state.txt", "");
    Path model =
        program(
            EXECUTED.replace("runs=", "files='state.txt' runs="),
            "open(here + '/state.txt', 'a').write('x'); put(1)");
    assertTrue(
        refusal(model, onCluster)
            .contains(folder.resolve("state.txt") + " changed while the runs were being made"));
  }

  @Test
  void aWorkersOwnVersionOfAListedFileIsRefused() {
    Path table = Moe.write(folder, "table.txt", "1");
    cluster.afterSending(() -> Moe.write(folder, "table.txt", "2"));
    Path model = program(EXECUTED.replace("runs=", "files='table.txt' runs="), "put(1)");
    assertTrue(refusal(model, onCluster).contains("a worker has its own " + table));
  }

  @Test
  void aNamedFolderThatWouldStayBehindIsRefused() {
    Moe.write(folder, "tables/one.txt", "1");
    String body = EXECUTED.replace("sim.py", "sim.py ${dir}/tables");
    assertTrue(
        refusal(program(body, "put(1)"), onCluster)
            .contains("tables, of which the workers would get nothing"));
    evaluate(
        ModelFiles.load(program(body.replace("runs=", "files='tables' runs="), "put(1)")),
        onCluster);
    assertEquals(5, cluster.tasksDone());
  }

  @Test
  void aWorkerThatRoundsOtherwiseIsWarnedOfOnce() {
    List<String> notes = new ArrayList<>();
    WorkerLog log = new WorkerLog(notes::add);
    for (int difference : new int[] {0, 1, 2}) {
      log.add(
          "worker " + difference,
          new TaskAnswer(
              List.of(), List.of(), Optional.empty(), Arithmetic.fingerprint() + difference));
    }
    assertEquals(1, notes.size());
    assertTrue(notes.get(0).contains("worker 1"));
  }
}
