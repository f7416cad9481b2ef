package org.moeworkbench.spreadsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Results;
import org.moeworkbench.tests.Moe;

/** Imports sheets into a model in a scratch folder. */
abstract class MatrixCase {
  /**
   * By hand: A scores 0.8, 0.5 and 0.25, which makes 0.575; B 0.5, 0.75 and 0.875, which makes
   * 0.6625.
   */
  static final String PLAIN =
      """
      Criterion,Unit,Weight,Best,Worst,A,B
      Range,km,50%,100,0,80,50
      Mass,kg,20%,2,12,7,4.5
      Price,EUR,30%,1000,5000,4000,1500
      """;

  @TempDir Path folder;

  Path model() {
    return folder.resolve("model.moe");
  }

  Moe importing(String sheet, Object... options) {
    return importing(Moe.write(folder, "sheet.csv", sheet), options);
  }

  Moe importing(Path sheet, Object... options) {
    return Moe.run("import", sheet, "--into", model(), List.of(options));
  }

  /**
   * Asserts the top goal's MOE of each system in turn, in the leading view. NaN stands for none.
   */
  void gives(Moe run, double... expected) {
    assertEquals(0, run.code(), run.err());
    Results results = Engine.create().evaluate(model());
    assertEquals(expected.length, results.systems().size(), run.out());
    for (int system = 0; system < expected.length; system++) {
      assertEquals(
          expected[system],
          results
              .moe(
                  null,
                  results.systems().get(system),
                  results.leadingView(),
                  results.goals().get(0))
              .value()
              .orElse(Double.NaN),
          1e-12,
          run.out() + run.err());
    }
  }

  void edit(String old, String replacement) {
    String text = Moe.read(model());
    assertEquals(true, text.contains(old), text);
    Moe.write(folder, "model.moe", text.replace(old, replacement));
  }

  void modelHas(String... texts) {
    String text = Moe.read(model());
    Stream.of(texts)
        .forEach(
            wanted -> assertEquals(true, text.contains(wanted), wanted + " is not in " + text));
  }
}
