package org.moeworkbench.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.report.data.JsonReport;
import org.moeworkbench.report.folder.OutputFolder;
import org.moeworkbench.report.text.TextReport;

/** Renders the {@link Results} that the engine gave. None of it needs a display or a network. */
public final class Reports {
  private Reports() {}

  /** Returns the ranking, the verdicts and the hierarchy as plain text. */
  public static String text(Results results) {
    Findings findings = Findings.of(results);
    return new TextReport(findings).write(findings.model().leadingView());
  }

  /** Writes the content of {@code results.json}, and leaves the stream open. */
  public static void json(Results results, OutputStream out) throws IOException {
    new JsonReport(Findings.of(results), List.of()).write(out, json -> {});
  }

  /**
   * Writes {@code report.html}, {@code results.json}, {@code results.csv}, {@code junit.xml} and,
   * where there are tracks, {@code matches.csv}. If it fails, the folder's earlier files stay
   * whole.
   *
   * @throws InputException if the folder cannot be written
   */
  public static void write(Results results, Path folder) {
    new OutputFolder(Findings.of(results), List.of()).write(folder, List.of(), List.of());
  }
}
