package org.moeworkbench.math.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

/** The notation {@code >= x} and {@code <= x}. */
class HardLimitTest {
  @TempDir Path folder;

  /** The chances are from tables of the normal distribution, and from lengths of intervals. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ">= 8 h | 480 min | 1",
        ">= 8 h | 479 min | 0",
        "≤5 kg | 5000 g | 1",
        "<= 5 | 5.01 | 0",
        ">= 1 | normal(0, 1) | 0.158655",
        "<= -1 | normal(0, 1) | 0.158655",
        "abs(<= 1) | normal(0, 1) | 0.682689",
        "≥ 8 | uniform(6, 11) | 0.6",
        "<= 1 | rayleigh(1) | 0.393469",
        "<= 1 | normal([0, 0], 1) | 0.393469",
        ">= 1 | normal([0, 0], 1) | 0.606531",
        ">= 3 | lognormal(median=3, sigma=1) | 0.5",
        "<= 1 | triangular(0, 2, 4) | 0.125"
      })
  void itAcceptsOneSideAndTheLimitItself(String function, String observed, double moe) {
    assertEquals(moe, Moe.score(function, "--observed", observed).moe(), 1e-6);
  }

  @Test
  void twoUsersLimitsCombine() {
    assertEquals(
        0.682689,
        Moe.score(">= -1", "--accept", "<= 1", "--order", "all", "--observed", "normal(0, 1)")
            .moe(),
        1e-6);
  }

  @Test
  void whatIsNoLimitIsRefused() {
    Moe.score("> 8", "--observed", "9").refuses("write it with >=");
    Moe.score(">= many", "--observed", "9").refuses("expected a number");
    Moe.score(">= 8", "--observed", ">= 9").refuses("not what a system has");
    Moe.score(">= 8", "--observed", "uniform(1, 9)", "--coverage").refuses("window(low, high)");
  }

  @Test
  void aModelWithOneIsOfTheSecondFormatAndItsLimitCanBeBalanced() {
    Path file = Examples.STARTER.copyTo(folder);
    Assessment model = ModelFiles.load(file);
    Setting.apply(model, "cost.operator=<= 70");
    ModelFiles.save(model, file);
    assertTrue(Moe.read(file).contains("formatVersion=\"2\""));
    Moe.run(
            "balance",
            file,
            "--vary",
            "cost.operator.limit=0..200",
            "--system",
            "a",
            "--goal",
            "cost",
            "--target",
            "1")
        .prints("must be at least 90");
    Moe.run("sensitivity", file).prints("cost.operator");
  }
}
