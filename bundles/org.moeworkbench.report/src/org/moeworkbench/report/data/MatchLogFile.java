package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.io.table.CsvOutput;

/**
 * {@code matches.csv}: a row for each pair, miss, false report and unscored report. Of a simulation
 * it holds the first run.
 */
public final class MatchLogFile {
  private MatchLogFile() {}

  /** Writes it, and leaves the stream open. */
  public static void write(Findings findings, OutputStream out) throws IOException {
    String units =
        findings.withTracks().stream()
            .map(scenario -> scenario.tracks().orElseThrow().settings().lengthUnit().symbol())
            .findFirst()
            .orElse("m");
    CsvOutput csv =
        new CsvOutput(
            out,
            "scenario",
            "system",
            "run",
            "time [s]",
            "outcome",
            "target",
            "track",
            "line",
            "distance [" + units + "]");
    for (ScenarioFindings found : findings.withTracks()) {
      found
          .tracks()
          .orElseThrow()
          .matches()
          .replay(
              entry ->
                  csv.row(
                      found.scenario().id(),
                      entry.system().id(),
                      entry.run(),
                      BigDecimal.valueOf(entry.time(), 9),
                      entry.outcome(),
                      entry.target(),
                      entry.track(),
                      entry.line() == 0 ? "" : entry.line(),
                      entry.distance()));
    }
    csv.finish();
  }
}
