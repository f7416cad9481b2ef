package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.io.table.CsvOutput;

/** {@code results.csv}: a row for each MOE. The mean over scenarios has an empty scenario. */
public final class CsvReport {
  private CsvReport() {}

  /** Writes it, and leaves the stream open. */
  public static void write(Findings findings, OutputStream out) throws IOException {
    CsvOutput csv =
        new CsvOutput(
            out,
            "scenario",
            "system",
            "view",
            "goal",
            "moe",
            "low",
            "high",
            "threshold",
            "system name",
            "goal name");

    ResultCell.all(findings)
        .forEachOrdered(
            cell -> {
              for (AssessedSystem system : findings.model().systems()) {
                Score score = cell.score(system);
                csv.row(
                    Objects.requireNonNullElse(cell.scenario(), ""),
                    system.id(),
                    cell.view().id(),
                    cell.node().id(),
                    score.moe(),
                    score.lowest(),
                    score.highest(),
                    cell.node().threshold(),
                    system.label(),
                    cell.node().label());
              }
            });
    csv.finish();
  }
}
