package org.moeworkbench.engine.executed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.cli.Main;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Programs that crash, hang or write nonsense, and campaigns that are cut short. */
class FailingProgramsTest {
  /** Starts a child, and an orphan in a session of its own; notes the three ids; and hangs. */
  private static final String FAMILY =
      """
      child = subprocess.Popen(['sleep', '300'])
      orphan = subprocess.run('sleep 300 >/dev/null 2>&1 & echo $!', shell=True, start_new_session=True, capture_output=True, text=True).stdout.strip()
      open(here + '/pids.new', 'w').write(f'{os.getpid()} {child.pid} {orphan}')
      os.rename(here + '/pids.new', here + '/pids')
      time.sleep(300)
      """;

  private Programs programs;

  @BeforeEach
  void makeAFolderWithSpaces(@TempDir Path folder) {
    programs = new Programs(folder);
  }

  @Test
  void aCrashStopsTheEvaluationAndSaysAllThatIsNeeded() {
    Path model =
        programs.model(
            "print('x' * 300000, file=sys.stderr)\n"
                + "put({'x': 1})\n"
                + "if given['run'] == 2: raise ValueError('out of cheese')");
    Moe run = Programs.evaluate(model, "--threads", 1);
    Path kept = programs.folder().resolve(".moe-runs/failed/bench-a-run-2");
    String seed = Tree.parse(Moe.read(kept.resolve("input.json"))).text("seed");
    run.refuses(
        "run 2 of 'a' (seed " + seed + ") failed with the exit code 1",
        "python3 -S \"" + programs.folder(),
        "ValueError: out of cheese",
        kept.toString());
    assertTrue(run.err().length() < 3000);
    assertEquals(3, programs.calls().size());
    Programs.evaluate(model, "--threads", 1).refuses("run 2 of 'a'");
    assertEquals(4, programs.calls().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "pass | output.json is missing",
        "open('output.json', 'w') | one object",
        "open('output.json', 'w').write('{\"x\": 0.') | not JSON",
        "open('output.json', 'wb').write(bytes(range(256))) | not JSON",
        "put({'x': float('nan')}) | finite number",
        "put({'x': None}) | 'null'",
        "put({'x': '0.5'}) | the text '0.5'",
        "put({'x': [1, [2]]}) | finite number",
        "put([1]) | one object",
        "put({'X': 1}) | no key 'x', only X",
        "open('output.json', 'w').write('{\"x\": 1, \"x\": 0}') | Duplicate",
        "open('output.json', 'w').write('{\"x\": 1}{\"x\": 0}') | more follows"
      })
  void nonsenseIsNeverKept(String script, String cause) {
    Path model = programs.model(script);
    Programs.evaluate(model, "--threads", 1).refuses("run 1 of 'a'", cause, "failed/bench-a-run-1");
    Programs.evaluate(model, "--threads", 1).refuses(cause);
    assertEquals(2, programs.calls().size());
  }

  @Test
  void aScriptThatChangesMidwayIsRefused() {
    Programs.evaluate(programs.model("put({'x': 1})\nopen(__file__, 'a').write('\\n')"))
        .refuses("changed while the runs were being made");
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertTrue(tries < 1200, "it did not happen within a minute");
      Thread.sleep(50);
    }
  }

  /** A process that has ended may linger as a zombie, which has no command. */
  private void assertTheFamilyEnds() throws InterruptedException {
    List<Long> ids =
        Stream.of(Moe.read(programs.folder().resolve("pids")).split(" "))
            .map(Long::valueOf)
            .toList();
    assertEquals(3, ids.size());
    await(
        () ->
            ids.stream()
                .flatMap(id -> ProcessHandle.of(id).stream())
                .allMatch(process -> process.info().command().isEmpty()));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aTimeoutEndsTheWholeTree() throws InterruptedException {
    Programs.evaluate(programs.model(FAMILY), "--threads", 1, "--set", "bench.timeout=3")
        .refuses("did not end within its timeout of 3 s");
    assertTheFamilyEnds();
  }

  private Process start(Path model) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "evaluate",
            model.toString(),
            "--allow-programs",
            "--threads",
            "1")
        .redirectErrorStream(true)
        .redirectOutput(programs.folder().resolve("said.txt").toFile())
        .start();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSignalToStopEndsTheWholeTree() throws Exception {
    Process moe = start(programs.model(FAMILY));
    await(() -> Files.exists(programs.folder().resolve("pids")));
    moe.destroy();
    moe.waitFor();
    assertTheFamilyEnds();
    assertTrue(Moe.read(programs.folder().resolve("said.txt")).contains("Stopped."));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aKilledCampaignGoesOnWhereItStopped() throws Exception {
    Path model =
        programs.model(
            """
            if given['run'] == 3 and not os.path.exists(here + '/killed'):
                put({'x': 0})
                open(here + '/killed', 'w')
                os.kill(os.getppid(), 9)
                sys.exit()
            put({'x': given['run'] / 4})
            """);
    assertEquals(137, start(model).waitFor());
    assertEquals(5, programs.calls().size());
    assertEquals(0.5, Programs.moe(Programs.evaluate(model), "a", "top"), 1e-12);
    assertEquals(7, programs.calls().size());
  }
}
