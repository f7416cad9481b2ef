package org.moeworkbench.cli;

import java.nio.file.Path;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.reqif.Exporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe export}. */
@Command(
    name = "export",
    description =
        "Evaluate a model, and write its hierarchy with functions, MOEs and verdicts as ReqIF.",
    footer = "  moe export examples/procurement/procurement.moe --out procurement.reqif")
final class ExportCommand extends ModelCommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A *.reqif file, or *.reqifz for an archive.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    Assessment assessment = load();
    Findings findings = Findings.of(Engine.create().evaluate(assessment, options()));
    Exporter.write(assessment, findings, out);
    terminal()
        .say("Wrote " + Numbers.count(findings.goals().size(), "object") + " to " + out + ".");
    warn(findings);
    return Main.DONE;
  }
}
