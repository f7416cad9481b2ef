package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.run.DefaultEngine;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.View;
import org.moeworkbench.model.meta.Models;
import org.moeworkbench.report.Reports;
import org.moeworkbench.report.data.JsonReport;
import org.moeworkbench.report.data.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Rank a model's systems for each view, with the hierarchy's MOEs and the verdicts.",
    footer = {
      "  moe evaluate examples/sonar/sonar.moe --out results",
      "  moe evaluate examples/sonar/sonar.moe --runs 2000 --set sensor1.bearingSd=0.5",
      "  moe evaluate examples/procurement/procurement.moe --format json"
    })
final class EvaluateCommand extends ModelCommand {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Also write report.html, results.json, results.csv, junit.xml and, for tracks,"
              + " matches.csv.")
  private @Nullable Path out;

  @Option(
      names = "--view",
      paramLabel = "ID",
      description =
          "The user or group on which the answer and the hierarchy rest, in place of the model's.")
  private @Nullable String view;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "What to print; text by default.")
  private Format format = Format.text;

  @Override
  public Integer call() throws IOException {
    Assessment assessment = load();
    String leading = view;
    if (leading != null) {
      assessment.setView(Models.find(assessment, View.class, "view", leading));
    }
    Findings findings = new DefaultEngine().evaluate(assessment, options());
    Path folder = out;
    if (folder != null) {
      new OutputFolder(findings, changes()).write(folder, List.of(), json -> {}, List.of());
    }
    if (format == Format.json) {
      new JsonReport(findings, changes()).write(terminal().out(), json -> {});
    } else {
      terminal().out().print(Reports.text(findings));
    }
    warn(findings);
    if (folder != null) {
      terminal().note("The report is " + folder.resolve(OutputFolder.REPORT));
    }
    return findings.thresholdsMet() ? Main.DONE : Main.NOT_MET;
  }
}
