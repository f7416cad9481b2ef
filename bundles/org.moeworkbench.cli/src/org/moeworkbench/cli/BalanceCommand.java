package org.moeworkbench.cli;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.analysis.Allocation;
import org.moeworkbench.analysis.Balance;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.QuestionFocus;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.report.analysis.AllocationReport;
import org.moeworkbench.report.analysis.BalanceReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe balance}. */
@Command(
    name = "balance",
    description =
        "Find the value at which a goal reaches a target, or without --vary, what each requirement"
            + " under it must reach.",
    footer = {
      "  moe balance examples/sonar/sonar.moe --vary sensor1.bearingSd=0.1..3 --goal overall \\",
      "      --system tracker1 --view both --target 0.6",
      "  moe balance examples/sonar/sonar.moe --goal overall --system tracker1 --target 0.7",
      "",
      "The exit code is 1 if the range holds no answer."
    })
final class BalanceCommand extends AnalysisCommand {
  @Option(
      names = "--vary",
      paramLabel = "ID.ATTRIBUTE=FROM..TO",
      description = "What to vary; add :STEPS for a finer first scan. " + PATHS)
  private @Nullable String range;

  @Option(
      names = "--system",
      paramLabel = "ID",
      description = "The system; by default the best on the goal.")
  private @Nullable String system;

  @Option(
      names = "--target",
      paramLabel = "M",
      description = "The MOE to reach; by default the goal's threshold.")
  private @Nullable Double target;

  @Override
  public Integer call() throws IOException {
    WhatIfStudy study = study();
    QuestionFocus focus = focus(study, system);
    String varied = range;
    if (varied == null) {
      show(study, new AllocationReport(study.present(), Allocation.of(study, focus, target)));
      return Main.DONE;
    }
    Balance balance = Balance.of(study, focus, ParameterRange.parse(study, varied), target);
    show(study, new BalanceReport(balance, UnaryOperator.identity()));
    return balance.answers().isEmpty() ? Main.NOT_MET : Main.DONE;
  }
}
