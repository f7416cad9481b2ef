package org.moeworkbench.cli;

import java.nio.file.Path;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.reqif.Exporter;
import org.moeworkbench.spreadsheet.write.ExportedWorkbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code moe export}. */
@Command(
    name = "export",
    description =
        "Evaluate a model, and write it with its results as a workbook that imports back, or as"
            + " ReqIF.",
    footer = {
      "  moe export examples/procurement/procurement.moe --out procurement.xlsx",
      "  moe export examples/procurement/procurement.moe --out procurement.reqif"
    })
final class ExportCommand extends ModelCommand {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A *.xlsx or *.reqif file, or *.reqifz for an archive.")
  private Path out = Path.of("");

  @Override
  public Integer call() {
    InputException.require(
        ExportedWorkbook.isWorkbook(out) || Exporter.isReqif(out),
        out
            + ": the name says what is written; end it in .xlsx for a workbook, or in .reqif or"
            + " .reqifz for ReqIF");
    Assessment assessment = load();
    Findings findings = Findings.of(Engine.create().evaluate(assessment, options()));
    if (ExportedWorkbook.isWorkbook(out)) {
      ExportedWorkbook.write(assessment, findings, out).forEach(terminal()::say);
    } else {
      Exporter.write(assessment, findings, out);
      terminal()
          .say("Wrote " + Numbers.count(findings.goals().size(), "object") + " to " + out + ".");
    }
    warn(findings);
    return Main.DONE;
  }
}
