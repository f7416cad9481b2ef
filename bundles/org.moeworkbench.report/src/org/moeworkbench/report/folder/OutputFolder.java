package org.moeworkbench.report.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.io.file.AtomicFiles;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.report.analysis.AnalysisReport;
import org.moeworkbench.report.analysis.LeadReport;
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

  /** Starts what can be done for a report before its findings are known. */
  public static void prepareInBackground() {
    HtmlReport.prepareInBackground();
  }

  /**
   * Writes all files or none.
   *
   * @param answers to what was asked, which follow the verdict
   * @param record what the report says after why the best system comes first
   */
  public void write(Path folder, List<AnalysisReport> answers, List<Section> record) {
    List<JUnitReport.Case> cases = answers.stream().flatMap(each -> each.tests().stream()).toList();
    List<Section> sections = new ArrayList<>();
    answers.forEach(answer -> sections.addAll(answer.sections()));
    LeadReport.of(findings, findings.overall(), findings.model().leadingView())
        .ifPresent(sections::add);
    sections.addAll(record);
    Json.Fields fields =
        json -> {
          for (AnalysisReport each : answers) {
            each.write(json);
          }
        };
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
    FutureTask<String> page =
        new FutureTask<>(() -> new HtmlReport(findings, changes).write(sections));
    Tasks.start(page);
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
          out -> out.write(Tasks.await(page).getBytes(StandardCharsets.UTF_8)));
      Cancellation.proceed();
      files.commit();
    } finally {
      page.cancel(true);
    }
  }
}
