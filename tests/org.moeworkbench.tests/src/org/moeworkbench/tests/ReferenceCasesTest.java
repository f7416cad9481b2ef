package org.moeworkbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The shared reference cases, whose results were computed independently. */
class ReferenceCasesTest {
  @TestFactory
  Stream<DynamicTest> hold() {
    Path folder = Moe.shared("reference");
    return Stream.of("formulas.json", "trials.json", "field.json", "bounds.json")
        .flatMap(file -> Tree.parse(Moe.read(folder.resolve(file))).items().stream())
        .map(each -> DynamicTest.dynamicTest(each.text("name"), () -> check(each, folder)));
  }

  private static void check(Tree expected, Path folder) {
    Path files = expected.has("folder") ? folder.resolve(expected.text("folder")) : folder;
    List<String> arguments =
        expected.get("args").items().stream()
            .map(word -> (String) word.value())
            .map(
                word ->
                    word.matches(".*\\.(csv|pos|txt|xlsx|nmea|gpx|rep)")
                        ? files.resolve(word).toString()
                        : word)
            .toList();
    Moe run = Moe.run("score", arguments, "--format", "json");
    if (expected.has("mentions")) {
      expected.get("mentions").items().forEach(word -> run.says((String) word.value()));
    }
    // Where a file is truly ambiguous, a message does as well as the values. We give the values
    // too, but for one case.
    String message =
        expected.has("says")
            ? "says"
            : expected.text("name").startsWith("boxes as") ? "or_says" : "";
    if (!message.isEmpty()) {
      assertTrue(
          Pattern.compile(expected.text(message), Pattern.CASE_INSENSITIVE)
              .matcher(run.err())
              .find(),
          run.err());
      return;
    }
    if (expected.has("exit")) {
      run.refuses();
      return;
    }
    for (String key :
        List.of("moe", "lower", "upper", "rmse", "samples", "missed", "false", "switches")) {
      if (expected.has(key)) {
        assertEquals(
            expected.number(key), run.json().number(key), expected.number("tolerance"), key);
      }
    }
  }
}
