package org.moeworkbench.engine.score;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.tests.Moe;

class PerfectScoreTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3, skip", "7, zero", "10, skip", "49, skip", "49, zero", "93, skip"})
  void aSystemWithNoErrorScoresExactlyOne(int targets, String missing) {
    String rows =
        Moe.rows(
            "time,id,x,y",
            300 * targets,
            row -> row / targets + "," + row % targets + "," + 100 * (row % targets) + ",5\n");
    Moe run =
        Moe.run(
            List.of("score", "--accept", "gaussian(1)", "--associate", "label", "--format", "json"),
            List.of("--missing", missing),
            List.of("--estimate", Moe.write(folder, "tracks.csv", rows)),
            List.of("--truth", Moe.write(folder, "truth.csv", rows)));
    assertEquals(1, run.moe());
  }
}
