package org.moeworkbench.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.moeworkbench.analysis.ParameterRange;
import org.moeworkbench.analysis.ParameterSweep;
import org.moeworkbench.analysis.WhatIfStudy;
import org.moeworkbench.engine.Options;
import org.moeworkbench.report.analysis.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code moe sweep}. */
@Command(
    name = "sweep",
    description = "Show every system's MOE against one or two numbers of the model.",
    footer = {
      "  moe sweep examples/sonar/sonar.moe --vary sensor1.bearingSd=0.2..2:10 --out sweep",
      "  moe sweep examples/starter/starter.moe --vary cost.weight=0..4:9 --vary 'a.error.sd=50"
          + " cm..3 m'"
    })
final class SweepCommand extends AnalysisCommand {
  @Option(
      names = "--vary",
      paramLabel = "ID.ATTRIBUTE=FROM..TO:STEPS",
      required = true,
      description =
          "Once for a curve, twice for a heat map. STEPS is the number of values; 11 by default. "
              + PATHS)
  private List<String> ranges = new ArrayList<>();

  @Mixin private SparkOption spark = new SparkOption();

  @Override
  public Integer call() throws IOException {
    return spark.run(options(), terminal(), this::sweep);
  }

  private int sweep(Options options) throws IOException {
    WhatIfStudy study = new WhatIfStudy(load(), options, this::showEvaluations);
    ParameterSweep sweep =
        ParameterSweep.of(
            study,
            focus(study, null),
            ranges.stream().map(range -> ParameterRange.parse(study, range)).toList());
    show(study, new SweepReport(study.present(), sweep, UnaryOperator.identity()));
    return Main.DONE;
  }
}
