package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The shared reference cases, whose results were computed independently. */
class ReferenceCasesTest {
  @TestFactory
  Stream<DynamicTest> hold() {
    Path folder = Moe.shared("reference");
    return Stream.of("formulas.json", "trials.json")
        .flatMap(file -> Tree.parse(Moe.read(folder.resolve(file))).items().stream())
        .map(each -> DynamicTest.dynamicTest(each.text("name"), () -> check(each, folder)));
  }

  private static void check(Tree expected, Path folder) {
    List<String> arguments =
        expected.get("args").items().stream()
            .map(word -> (String) word.value())
            .map(word -> word.matches(".*\\.(csv|pos)") ? folder.resolve(word).toString() : word)
            .toList();
    Moe run = Moe.run("score", arguments, "--format", "json");
    if (expected.has("mentions")) {
      expected.get("mentions").items().forEach(word -> run.says((String) word.value()));
    }
    if (expected.has("exit")) {
      run.refuses();
      return;
    }
    for (String key : List.of("moe", "rmse", "samples", "missed", "false", "switches")) {
      if (expected.has(key)) {
        assertEquals(
            expected.number(key), run.json().number(key), expected.number("tolerance"), key);
      }
    }
  }
}
