package org.moeworkbench.cli;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.Sensitivity;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.report.analysis.SensitivityReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe sensitivity}. */
@Command(
    name = "sensitivity",
    description =
        "Show what each weight and each function's width does to the result, where the winner"
            + " changes, and where the users disagree.",
    footer = {
      "  moe sensitivity examples/procurement/procurement.moe --out sensitivity",
      "  moe sensitivity examples/sonar/sonar.moe --goal overall --view user2 --format json"
    })
final class SensitivityCommand extends AnalysisCommand {
  @Option(
      names = "--most",
      paramLabel = "N",
      description =
          "How many weights and widths to examine at most, from the top down. By default "
              + Sensitivity.USUAL_MOST
              + ", and for stated figures every weight of the hierarchy besides.")
  private @Nullable Integer most;

  @Override
  public Integer call() throws IOException {
    WhatIfStudy study = studyForReevaluation();
    Integer asked = most;
    QuestionFocus focus = focus(study, null);
    Sensitivity sensitivity =
        asked == null ? Sensitivity.of(study, focus) : Sensitivity.of(study, focus, asked);
    show(study, new SensitivityReport(study.present(), sensitivity, UnaryOperator.identity()));
    if (sensitivity.leftOut() > 0) {
      terminal()
          .note(
              "To examine them all, give --most "
                  + (sensitivity.effects().size() + sensitivity.leftOut())
                  + ".");
    }
    return Main.DONE;
  }
}
