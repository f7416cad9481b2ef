package org.moeworkbench.report.analysis;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.report.chart.Section;
import org.moeworkbench.report.data.JUnitReport;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.report.text.TextTable;

/** The answer to a question about what would change a decision. */
public interface AnalysisReport {
  /** Returns it for people. */
  List<Section> sections();

  /** Writes it for programs. */
  void write(Json json) throws IOException;

  /** Returns its warnings, beyond those of the unchanged model. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns what it passes or fails, as tests. */
  default List<JUnitReport.Case> tests() {
    return List.of();
  }

  /** Returns its sentences and tables as plain text. */
  default String text() {
    return sections().stream()
        .map(
            section ->
                Stream.concat(Stream.of(section.title()), section.sentences().stream())
                        .map(line -> Names.printable(line) + "\n")
                        .collect(Collectors.joining())
                    + (section.table().isEmpty() ? "" : "\n" + TextTable.of(section.table())))
        .collect(Collectors.joining("\n"));
  }
}
