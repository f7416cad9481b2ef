package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.Baseline;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.View;
import org.moeworkbench.model.meta.ModelQueries;
import org.moeworkbench.report.Reports;
import org.moeworkbench.report.analysis.AnalysisReport;
import org.moeworkbench.report.analysis.BaselineReport;
import org.moeworkbench.report.analysis.DecisionRecord;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.JsonReport;
import org.moeworkbench.report.folder.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code moe evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Rank a model's systems for each view, with the hierarchy's MOEs and the verdicts.",
    footer = {
      "  moe evaluate examples/sonar/sonar.moe --out results",
      "  moe evaluate examples/sonar/sonar.moe --runs 2000 --set sensor1.bearingSd=0.5",
      "  moe evaluate examples/procurement/procurement.moe --format json",
      "  moe evaluate examples/sonar/sonar.moe --baseline results/results.json --margin 0.02"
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
      names = "--analyses",
      paramLabel = "quick|all|none",
      description =
          "Whether the report of --out says what would change the winner and how robust it is:"
              + " where that takes a few seconds (the default), always, or never.")
  private DecisionRecord.Analyses analyses = DecisionRecord.Analyses.quick;

  @Mixin private FormatOption format = new FormatOption();
  @Mixin private SparkOption spark = new SparkOption();

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description =
          "An earlier results.json. The exit code is also 1 if an MOE has fallen by more than both"
              + " noise and the margin.")
  private @Nullable Path baselineFile;

  @Option(
      names = "--margin",
      paramLabel = "M",
      description =
          "How far an MOE may fall below the baseline; "
              + BaselineReport.USUAL_MARGIN
              + " by default.")
  private @Nullable Double margin;

  @Override
  boolean writesReport() {
    return out != null;
  }

  @Override
  public Integer call() throws IOException {
    return spark.run(options(), terminal(), this::evaluate);
  }

  private int evaluate(Options options) throws IOException {
    InputException.require(
        margin == null || baselineFile != null,
        "--margin goes with --baseline; give both or neither");
    Path file = baselineFile;
    Double stated = margin;
    double allowed = stated == null ? BaselineReport.USUAL_MARGIN : stated;
    Optional<Baseline> baseline =
        file == null ? Optional.empty() : Optional.of(Baseline.read(file));
    if (writesReport()) {
      OutputFolder.prepareInBackground();
    }
    Assessment assessment = load();
    String leading = view;
    if (leading != null) {
      assessment.setView(ModelQueries.find(assessment, View.class, "view", leading));
    }
    Findings findings = Findings.of(Engine.create().evaluate(assessment, options));
    Optional<BaselineReport> against =
        baseline.map(earlier -> new BaselineReport(earlier, findings, allowed));
    boolean holds = against.map(BaselineReport::holds).orElse(true);
    Json.Fields further = against.isPresent() ? against.get()::write : json -> {};
    Path folder = out;
    if (folder != null) {
      Path results = folder.resolve("results.json");
      InputException.require(
          holds
              || !Files.exists(results)
              || !Files.isSameFile(results, baseline.orElseThrow().file()),
          results
              + " is the baseline, and results that have fallen would overwrite it; copy it"
              + " elsewhere, or choose another folder");
      WhatIfStudy study = new WhatIfStudy(assessment, options, findings, this::showEvaluations);
      new OutputFolder(findings, changes())
          .write(
              folder,
              against.map(List::<AnalysisReport>of).orElse(List.of()),
              DecisionRecord.sections(study, analyses));
    }
    if (format.isJson()) {
      new JsonReport(findings, changes()).write(terminal().out(), further);
    } else {
      terminal()
          .out()
          .print(Reports.text(findings) + against.map(report -> "\n" + report.text()).orElse(""));
    }
    warn(findings);
    against.ifPresent(report -> terminal().warn(report.warnings()));
    if (folder != null) {
      terminal().note("The report is " + folder.resolve(OutputFolder.REPORT));
    }
    return findings.thresholdsMet() && holds ? Main.DONE : Main.NOT_MET;
  }
}
