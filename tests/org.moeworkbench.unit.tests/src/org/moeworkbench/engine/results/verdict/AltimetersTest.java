package org.moeworkbench.engine.results.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;
import org.moeworkbench.tests.Tree;

/** Two altimeters over 400 s, in which a win is easy to come by unearned. */
class AltimetersTest {
  @TempDir Path folder;

  private Moe evaluate(String function, String first, String second) {
    Moe.write(folder, "truth.csv", Moe.rows("time,alt", 400, row -> row + ",100\n"));
    Moe.write(folder, "a.csv", first);
    Moe.write(folder, "b.csv", second);
    String model =
        """
        <variable id="error" measure="column" column="alt"/><user id="u"/>
        <goal id="top"><requirement id="r" variable="error"><accept user="u" function="%s"/></requirement></goal>
        <system id="a"/><system id="b"/>
        <recorded id="t" truth="truth.csv"><estimate system="a" file="a.csv"/><estimate system="b" file="b.csv"/></recorded>
        """;
    return Moe.run("evaluate", Moe.model(folder, model.formatted(function)), "--format", "json");
  }

  private static String log(double bias, IntPredicate reports) {
    Random random = new Random(1);
    return Moe.rows(
        "time,alt",
        400,
        row ->
            reports.test(row)
                ? row + "," + (100 + bias + 0.05 * random.nextGaussian()) + "\n"
                : "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ramp(best=0, worst=2) | a | false",
        "abs(ramp(best=0, worst=2)) | b | true",
        "table(-1: 1, 0: 1, 2: 0) | a | true"
      })
  void readingLowWinsSurelyOnlyIfThatIsMeant(String function, String best, String sure) {
    Tree verdict =
        evaluate(function, log(-1.5, row -> true), log(0.8, row -> true)).json().get("verdict");
    assertEquals(List.of(best, sure), List.of(verdict.text("best"), verdict.text("sure")));
  }

  /**
   * With misses at 0 they score 0.8 × 0.95 and 0.85; on one grid the second has only half of that.
   */
  @Test
  void aDropoutIsNotHiddenByARivalThatReportsRarely() {
    Moe result =
        evaluate(
            "abs(ramp(best=0, worst=4))",
            log(0.2, row -> row < 100 || row >= 180),
            log(0.6, row -> row % 2 == 0));
    assertEquals("false", result.json().get("verdict").text("sure"));
    result.prints("it misses 20% of the truth", "When misses and blanks score 0, b comes first");
  }
}
