package org.moeworkbench.report.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.data.CsvReport;
import org.moeworkbench.report.data.JUnitReport;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.data.JsonReport;
import org.moeworkbench.report.data.MatchLogFile;
import org.moeworkbench.report.html.HtmlReport;

/**
 * The files of {@code --out}.
 *
 * @param changes how the evaluated model differs from its file
 */
public record OutputFolder(Findings findings, List<String> changes) {
  /** The report's file name. */
  public static final String REPORT = "report.html";

  /** Writes all files or none, with further test cases, JSON fields and sections of the report. */
  public void write(
      Path folder, List<JUnitReport.Case> cases, Json.Fields fields, List<Section> sections) {
    Path matches = folder.resolve("matches.csv");
    for (DataFile input : findings.provenance().dataFiles()) {
      InputException.require(
          Stream.of(matches, folder.resolve("results.csv"))
              .noneMatch(
                  file ->
                      file.toAbsolutePath()
                          .normalize()
                          .equals(input.path().toAbsolutePath().normalize())),
          input.path() + " is an input and would be overwritten; choose another folder");
    }
    try (AtomicFiles files = new AtomicFiles()) {
      files.stage(
          folder.resolve("results.json"),
          out -> new JsonReport(findings, changes).write(out, fields));
      files.stage(folder.resolve("results.csv"), out -> CsvReport.write(findings, out));
      files.stage(folder.resolve("junit.xml"), out -> JUnitReport.write(findings, cases, out));
      if (!findings.withTracks().isEmpty()) {
        files.stage(matches, out -> MatchLogFile.write(findings, out));
      }
      files.stage(
          folder.resolve(REPORT),
          out ->
              out.write(
                  new HtmlReport(findings, changes)
                      .write(sections)
                      .getBytes(StandardCharsets.UTF_8)));
      Cancellation.proceed();
      files.commit();
    }
  }
}
