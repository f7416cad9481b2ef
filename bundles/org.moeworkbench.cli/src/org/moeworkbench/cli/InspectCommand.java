package org.moeworkbench.cli;

import java.io.IOException;
import java.util.Map;
import org.moeworkbench.engine.authoring.FileInspection;
import org.moeworkbench.math.InputException;
import org.moeworkbench.report.inspection.InspectionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code moe inspect}. */
@Command(
    name = "inspect",
    description = "Show how a recording is read, before anything is scored.",
    footer = {
      "  moe inspect rover.nmea",
      "  moe inspect log.csv --column 'lat=lat [1e-7 deg]' --column 'lon=lon [1e-7 deg]'"
    })
final class InspectCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An estimate's or a truth's file.")
  private String file = "";

  @Mixin private ReadingOptions reading = new ReadingOptions();

  @Mixin private FormatOption format = new FormatOption();

  @Override
  public Integer call() throws IOException {
    FileInspection inspection;
    try {
      inspection = FileInspection.ofOnly(reading.scenario(Map.of("file", file, "truth", file)));
    } catch (InputException e) {
      throw OptionWording.reworded(e);
    }
    InspectionReport report = new InspectionReport(inspection, OptionWording::instruction);
    if (format.isJson()) {
      report.writeJson(terminal().out());
    } else {
      report.lines().forEach(terminal()::say);
    }
    terminal().warn(report.warnings());
    report.faults().forEach(terminal()::error);
    return report.faults().isEmpty() ? Main.DONE : Main.BAD_INPUT;
  }
}
