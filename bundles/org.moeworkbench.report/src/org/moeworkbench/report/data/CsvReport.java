package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.io.table.CsvOutput;

/** {@code results.csv}: a row for each MOE. The mean over scenarios has an empty scenario. */
final class CsvReport {
  private CsvReport() {}

  static void write(Findings findings, OutputStream out) throws IOException {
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
    List<ElementName> systems = findings.plan().systems();
    ResultCell.all(findings)
        .forEachOrdered(
            cell -> {
              for (int system = 0; system < systems.size(); system++) {
                Score score = cell.score(system);
                csv.row(
                    Objects.requireNonNullElse(cell.scenario(), ""),
                    systems.get(system).id(),
                    cell.viewId(),
                    cell.node().name().id(),
                    score.moe(),
                    score.lowest(),
                    score.highest(),
                    cell.node().threshold(),
                    systems.get(system).label(),
                    cell.node().name().label());
              }
            });
    csv.finish();
  }
}
