package org.moeworkbench.report.data;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.io.table.CsvOutput;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;

/**
 * {@code matches.csv}: a row for each pair, miss, false report and unscored report. Of a simulation
 * it holds the first run.
 */
final class MatchLogFile {
  private MatchLogFile() {}

  static void write(Findings findings, OutputStream out) throws IOException {
    String units =
        findings.details().values().stream()
            .map(detail -> detail.averaging().source().lengthUnit().symbol())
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
    List<String> systems = findings.systems();
    for (TrackDetail detail : findings.details().values()) {
      String scenario = detail.averaging().scenario().name().id();
      List<String> runs =
          detail.averaging().source() instanceof TrackSource.Files files
              ? files.runNames()
              : List.of("");
      for (int run = 0; run < runs.size(); run++) {
        String name = runs.get(run).isEmpty() ? "1" : runs.get(run);
        (run == 0 ? detail.first() : detail.evidence().run(run))
            .samplesBySystem()
            .forEach(
                (system, systemSamples) -> {
                  Recording estimate = systemSamples.trial().estimate();
                  List<String> targets = systemSamples.trial().truth().recording().ids();
                  systemSamples
                      .trial()
                      .log(
                          (outcome, time, target, row, distance) ->
                              csv.row(
                                  scenario,
                                  systems.get(system),
                                  name,
                                  BigDecimal.valueOf(time, 9),
                                  Names.fold(outcome.name()),
                                  target < 0 ? "" : targets.get(target),
                                  row < 0 ? "" : estimate.ids().get(estimate.rows().tracks()[row]),
                                  row < 0 ? "" : estimate.rows().lines()[row],
                                  distance));
                });
      }
    }
    csv.finish();
  }
}
