package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    boolean hasBounds = findings.hasOpenFigures();
    List<String> header =
        new ArrayList<>(
            List.of(
                "scenario",
                "system",
                "view",
                "goal",
                "moe",
                "low",
                "high",
                "threshold",
                "system name",
                "goal name"));
    header.addAll(hasBounds ? List.of("lower", "upper") : List.of());
    CsvOutput csv = new CsvOutput(out, header.toArray(String[]::new));
    ResultCell.all(findings)
        .forEachOrdered(
            cell -> {
              for (AssessedSystem system : findings.model().systems()) {
                Score score = cell.score(system);
                Object[] row = {
                  Objects.requireNonNullElse(cell.scenario(), ""),
                  system.id(),
                  cell.view().id(),
                  cell.node().id(),
                  score.moe(),
                  score.lowest(),
                  score.highest(),
                  cell.node().threshold(),
                  system.label(),
                  cell.node().label(),
                  score.bounds().low(),
                  score.bounds().high()
                };
                csv.row(Arrays.copyOf(row, header.size()));
              }
            });
    csv.finish();
  }
}
