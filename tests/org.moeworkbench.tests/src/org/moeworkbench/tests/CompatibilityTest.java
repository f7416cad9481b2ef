package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.check.Validator;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.file.MoeResourceFactory;
import org.moeworkbench.report.Reports;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.simulation.spi.TrackerRun;
import org.moeworkbench.tracks.spi.RecordingFile;
import org.moeworkbench.tracks.spi.RecordingFormat;
import org.moeworkbench.tracks.spi.RecordingTable;

/**
 * The two promises. The stored results are what the release of each format gave, so they guard
 * against change; other tests say whether they are right. Add to the stored files, and change none.
 */
class CompatibilityTest {
  private static final Path STORED = Moe.ROOT.resolve("tests/org.moeworkbench.tests/compatibility");

  private static final int KEY_COLUMNS = 4;

  /** It runs a copy, since programs keep their runs beside the model. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2/figures", "format-2/tracks", "format-2/boxes"})
  void aStoredModelOpensWholeAndGivesItsResults(String name, @TempDir Path folder)
      throws IOException {
    try (Stream<Path> stored = Files.list(STORED.resolve(name))) {
      for (Path each : stored.toList()) {
        Files.copy(each, folder.resolve(each.getFileName()));
      }
    }
    Path file = folder.resolve("model.moe");
    Assessment model = ModelFiles.load(file);
    assertEquals(Moe.read(file), new String(ModelFiles.bytes(model), StandardCharsets.UTF_8));
    Tree results = Moe.run("evaluate", file, "--allow-programs", "--format", "json").json();
    List<String> lines = Moe.read(folder.resolve("results.csv")).lines().toList();
    String[] keys = lines.get(0).split(",");
    List<String> rows = lines.subList(1, lines.size());
    assertEquals(rows.size(), results.get("results").items().size());
    for (String row : rows) {
      String[] cells = row.split(",", -1);
      Tree result =
          results.find(
              "results",
              "scenario",
              cells[0].isEmpty() ? null : cells[0],
              "system",
              cells[1],
              "view",
              cells[2],
              "goal",
              cells[3]);
      for (int i = KEY_COLUMNS; i < keys.length; i++) {
        assertEquals(
            cells[i].isEmpty() ? Double.NaN : Double.parseDouble(cells[i]),
            result.number(keys[i]),
            keys[i].equals("moe") ? 1e-9 : 1e-6,
            row);
      }
    }
  }

  @Test
  void allOfTheReleasedApiIsStillThere() {
    Set<String> lost = new TreeSet<>(Moe.read(STORED.resolve("api.txt")).lines().toList());
    assertTrue(lost.size() > 300);
    lost.removeAll(present());
    assertEquals(Set.of(), lost);
  }

  @Test
  void allOfTheReleasedJsonKeysAreStillThere() {
    Set<String> lost = new TreeSet<>(Moe.read(STORED.resolve("json-keys.txt")).lines().toList());
    assertTrue(lost.size() > 150);
    lost.removeAll(presentKeys());
    assertEquals(Set.of(), lost);
  }

  /** Returns the path of each key that the commands print for some examples. */
  static Set<String> presentKeys() {
    Path drones = Moe.example("procurement");
    Path trial = Moe.example("trial");
    Path recording = trial.resolveSibling("steady.csv");
    List<Object> bounded = List.of(drones, "--set", "heron.setUpTime=interval(2, 30)");
    Set<String> keys = new TreeSet<>();
    for (List<?> command :
        List.<List<?>>of(
            List.of("evaluate", trial),
            List.of("evaluate", bounded),
            List.of("score", "--accept", "cauchy(3)", "--observed", "interval(1, 2)"),
            List.of(
                "score",
                "--accept",
                "cauchy(3 m)",
                "--estimate",
                recording,
                "--truth",
                trial.resolveSibling("reference.csv"),
                "--align",
                "rigid",
                "--reference-error",
                "normal(0, 0.1 m)"),
            List.of("inspect", recording),
            List.of(
                "sweep", drones, "--vary", "cost.weight=1..2:2", "--vary", "wren.price=80..90:2"),
            List.of(
                "balance",
                drones,
                "--vary",
                "wren.price=10..200",
                "--system",
                "wren",
                "--target",
                0.7),
            List.of("balance", drones, "--target", 0.8),
            List.of("sensitivity", drones),
            List.of("robustness", bounded, "--draws", 250),
            List.of("frontier", drones, "--cost", "price", "--goal", "quality"))) {
      addKeys(command.get(0) + " ", Moe.run(command, "--format", "json").json(), keys);
    }
    return keys;
  }

  /** Some objects have a model's ids as their keys, and those are as lasting as the examples. */
  private static void addKeys(String path, Tree tree, Set<String> keys) {
    if (tree.value() instanceof Map<?, ?> object) {
      object.forEach(
          (key, value) -> {
            keys.add(path + key);
            addKeys(path + key + ".", (Tree) value, keys);
          });
    } else if (tree.value() instanceof List) {
      tree.items().forEach(item -> addKeys(path, item, keys));
    }
  }

  /** Returns the public signatures, and the commands' flags. */
  static Set<String> present() {
    List<Class<?>> types =
        new ArrayList<>(
            List.of(
                Engine.class,
                Options.class,
                Options.Progress.class,
                Results.class,
                Results.Moe.class,
                Results.Difference.class,
                Results.Verdict.class,
                RecordingFile.class,
                RecordingFormat.class,
                RecordingTable.class,
                RecordingTable.Rows.class,
                Plot.class,
                Tracker.class,
                TrackerRun.class,
                Reports.class,
                ModelFiles.class,
                MoeResourceFactory.class,
                Validator.class,
                Problem.class,
                ModelException.class,
                InputException.class,
                MoeFactory.class));
    MoePackage.eINSTANCE.getEClassifiers().forEach(type -> types.add(type.getInstanceClass()));
    Set<String> signatures = new TreeSet<>();
    for (Class<?> type : types) {
      Stream.of(type.getDeclaredMethods(), type.getDeclaredConstructors(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(member -> java.lang.reflect.Modifier.isPublic(member.getModifiers()))
          .map(
              member ->
                  member
                      .toString()
                      .replaceAll(
                          "org\\.moeworkbench\\.|java\\.(lang|util)\\.|public |abstract |final ",
                          ""))
          .forEach(signatures::add);
    }
    for (String command :
        List.of(
            "evaluate",
            "score",
            "validate",
            "init",
            "simulate",
            "sweep",
            "balance",
            "sensitivity",
            "inspect",
            "robustness",
            "frontier",
            "import",
            "export",
            "ide")) {
      Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)")
          .matcher(Moe.run(command, "--help").out())
          .results()
          .forEach(flag -> signatures.add("moe " + command + " " + flag.group(1)));
    }
    return signatures;
  }
}
