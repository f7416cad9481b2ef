package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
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

/**
 * The two promises. The stored results are what the release of each format gave, so they guard
 * against change; other tests say whether they are right. Add to the stored files, and change none.
 */
class CompatibilityTest {
  private static final Path STORED = Moe.ROOT.resolve("tests/org.moeworkbench.tests/compatibility");

  @Test
  void aModelOfFormatOneOpensWholeAndGivesItsResults() {
    Path file = STORED.resolve("format-1/model.moe");
    Assessment model = ModelFiles.load(file);
    assertEquals(Moe.read(file), new String(ModelFiles.bytes(model), StandardCharsets.UTF_8));
    Tree results = Moe.run("evaluate", file, "--format", "json").json();
    List<String> rows = Moe.read(STORED.resolve("format-1/results.csv")).lines().skip(1).toList();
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
      List<String> keys = List.of("moe", "low", "high");
      for (int i = 0; i < keys.size(); i++) {
        assertEquals(
            cells[4 + i].isEmpty() ? Double.NaN : Double.parseDouble(cells[4 + i]),
            result.number(keys.get(i)),
            1e-6,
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
