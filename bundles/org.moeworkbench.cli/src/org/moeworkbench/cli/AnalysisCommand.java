package org.moeworkbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.report.analysis.AnalysisReport;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.folder.OutputFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that asks what would change one MOE. */
abstract class AnalysisCommand extends ModelCommand {
  /** What {@code --vary} may name. */
  static final String PATHS =
      "Any number that --set can change, such as sensor1.bearingSd, cost.weight, position.user1.s"
          + " or a.error.sd. The ends may have units.";

  @Option(
      names = "--goal",
      paramLabel = "ID",
      description = "The goal or requirement; by default the top goal.")
  private @Nullable String goal;

  @Option(
      names = "--view",
      paramLabel = "ID",
      description = "The user or group; by default the model's.")
  private @Nullable String view;

  @Option(
      names = "--scenario",
      paramLabel = "ID",
      description = "One scenario, in place of the mean over all.")
  private @Nullable String scenario;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Also write what 'moe evaluate --out' does, with this answer and its charts in"
              + " report.html and results.json.")
  private @Nullable Path out;

  @Mixin private FormatOption format = new FormatOption();

  @Override
  boolean writesReport() {
    return out != null;
  }

  WhatIfStudy study() {
    return new WhatIfStudy(load(), options(), this::showEvaluations);
  }

  WhatIfStudy studyForReevaluation() {
    return WhatIfStudy.forReevaluation(load(), options(), this::showEvaluations);
  }

  QuestionFocus focus(WhatIfStudy study, @Nullable String system) {
    return QuestionFocus.of(study.present(), scenario, view, goal, system);
  }

  /** Prints an answer, and writes it with the findings of the unchanged model. */
  void show(WhatIfStudy study, AnalysisReport analysis) throws IOException {
    List<String> further = analysis.warnings();
    Path folder = out;
    if (folder != null) {
      new OutputFolder(study.present(), changes()).write(folder, List.of(analysis), List.of());
    }
    if (format.isJson()) {
      Json.object(
          terminal().out(),
          json -> {
            analysis.write(json);
            json.put(
                "warnings",
                Stream.concat(study.present().warnings().stream(), further.stream()).toList());
          });
    } else {
      terminal().out().print(analysis.text());
    }
    warn(study.present());
    terminal().warn(further);
    if (folder != null) {
      terminal().note("The report is " + folder.resolve(OutputFolder.REPORT));
    }
  }
}
