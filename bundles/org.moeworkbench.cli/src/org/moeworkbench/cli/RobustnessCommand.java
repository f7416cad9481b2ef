package org.moeworkbench.cli;

import java.io.IOException;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.analysis.robustness.Robustness;
import org.moeworkbench.analysis.robustness.WeightDoubt;
import org.moeworkbench.report.analysis.RobustnessReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe robustness}. */
@Command(
    name = "robustness",
    description =
        "Give each system's chance of each rank when the weights, the unknown figures and the noise"
            + " are drawn at once, and say which figure is most worth measuring.",
    footer = {
      "  moe robustness examples/procurement/procurement.moe --out robustness",
      "  moe robustness examples/procurement/procurement.moe --weights any --format json"
    })
final class RobustnessCommand extends AnalysisCommand {
  @Option(
      names = "--weights",
      paramLabel = "fixed|any|FACTOR",
      description =
          "How far the weights are in doubt: not at all, wholly, or each by up to a factor either"
              + " way; 2 by default.")
  private String weights = WeightDoubt.USUAL.toString();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "How many draws to make; by default "
              + Robustness.USUAL_DRAWS
              + ", or fewer where that would take long.")
  private @Nullable Integer draws;

  @Override
  public Integer call() throws IOException {
    WeightDoubt doubt = WeightDoubt.parse(weights);
    WhatIfStudy study = studyForReevaluation();
    QuestionFocus focus = focus(study, null);
    Integer asked = draws;
    Robustness robustness =
        Robustness.of(
            study,
            focus,
            doubt,
            asked == null ? Robustness.usualDraws(study.present(), focus.view()) : asked);
    show(study, new RobustnessReport(study.present(), robustness));
    return Main.DONE;
  }
}
