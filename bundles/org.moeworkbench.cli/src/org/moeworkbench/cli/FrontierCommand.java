package org.moeworkbench.cli;

import java.io.IOException;
import org.moeworkbench.analysis.Frontier;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.report.analysis.FrontierReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe frontier}. */
@Command(
    name = "frontier",
    description =
        "Set each system's MOE against its cost, mark the dominated systems, and price each step"
            + " up.",
    footer =
        "  moe frontier examples/procurement/procurement.moe --cost price --goal quality --out"
            + " frontier")
final class FrontierCommand extends AnalysisCommand {
  @Option(
      names = "--cost",
      paramLabel = "VARIABLE",
      required = true,
      description = "The id of the variable that is the cost.")
  private String cost = "";

  @Override
  public Integer call() throws IOException {
    WhatIfStudy study = study();
    show(
        study,
        new FrontierReport(
            study.present(), Frontier.of(study.present(), focus(study, null), cost)));
    return Main.DONE;
  }
}
