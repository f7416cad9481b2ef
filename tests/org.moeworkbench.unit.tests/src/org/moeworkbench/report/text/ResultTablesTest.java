package org.moeworkbench.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.file.ModelFiles;
import org.moeworkbench.model.meta.Setting;
import org.moeworkbench.tests.Moe;

/** The tables, on the procurement example. */
class ResultTablesTest {

  @Test
  void theRankingGoesByNameAndMarksWhoMissesAThreshold() {
    Assessment model = ModelFiles.load(Moe.example("procurement"));
    Setting.apply(model, "accuracy.threshold=0.6");
    Findings findings = Findings.of(Engine.create().evaluate(model, Options.defaults()));
    assertEquals(
        List.of("system", "Heron", "Wren (misses a threshold)", "Albatross (misses a threshold)")
            .stream()
            .sorted()
            .toList(),
        new ResultTables(findings)
            .ranking(findings.overall(), findings.view("survey")).stream()
                .map(row -> row.get(1))
                .sorted()
                .toList());
  }
}
