package org.moeworkbench.model.edit.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.Results;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Association;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.tests.Moe;

/** A trial joins a study of stated figures. */
class RecordedTrialTest {
  @TempDir Path folder;

  @Test
  void theStatedFiguresStillCountBesideIt() {
    Assessment model = ModelFiles.load(Examples.STARTER.copyTo(folder));
    Moe.write(folder, "truth.csv", Moe.rows("t,x,y", 20, i -> i + "," + 10 * i + ",0\n"));
    Moe.write(folder, "a.csv", Moe.rows("t,x,y", 20, i -> i + "," + 10 * i + ",1\n"));
    Moe.write(folder, "b.csv", Moe.rows("t,x,y", 20, i -> i + "," + 10 * i + ",3\n"));
    new RecordedTrial(
            "truth.csv",
            Map.of("system a", "a.csv", "System B", "b.csv"),
            Map.of(),
            List.of(
                new RecordedTrial.Judged(
                    "Position error", Measure.POSITION, "", "m", "ramp(best=0, worst=4)")),
            Association.SINGLE,
            "")
        .addTo(model);
    Results results = Engine.create().evaluate(model, Options.defaults());
    assertEquals(
        List.of(List.of("a", "b"), List.of("trial")),
        List.of(results.systems(), results.scenarios()));
    // The fourth root of (2 / sqrt(5))² × 0.6 × 0.75.
    assertEquals(
        Math.pow(0.36, 0.25),
        results.moe(null, "a", "operator", "overall").value().orElseThrow(),
        1e-9);
  }
}
