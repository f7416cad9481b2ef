package org.moeworkbench.cli;

import java.io.IOException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.report.data.Json;
import org.moeworkbench.spreadsheet.ImportReport;
import org.moeworkbench.spreadsheet.MatrixImport;
import org.moeworkbench.spreadsheet.check.RuleCheck;
import org.moeworkbench.spreadsheet.matrix.Label;
import org.moeworkbench.spreadsheet.merge.MergeLog;

/** Prints what {@code moe import} has made of a decision matrix. */
record MatrixImportOutput(MatrixImport sheet, ImportReport report) {
  void print(Terminal terminal) {
    report.sentences().forEach(terminal::say);
    report.changeLines().forEach(line -> terminal.say("  " + line));
    if (report.keptDifferences()) {
      terminal.say(
          "To take the sheet's weights, functions, thresholds and rules, add --prefer-sheet.");
    }
  }

  void write(Json json) throws IOException {
    json.put("sheet", sheet.matrix().name())
        .put("criteria", sheet.matrix().top().criteria().count())
        .put("systems", sheet.matrix().systems().stream().map(Label::name).toList())
        .put("totals", sheet.totalsAgree().map(agree -> agree ? "agree" : "differ").orElse(null))
        .put("geometricBest", sheet.geometric().flatMap(RuleCheck::best).orElse(null))
        .put("geometricDiffers", sheet.geometric().filter(RuleCheck::differs).isPresent());
    for (MergeLog.Kind kind : MergeLog.Kind.values()) {
      json.put(Names.fold(kind.name()), report.log().count(kind));
    }
    json.list(
            "changes",
            report.log().changes().stream(),
            change ->
                json.put("kind", Names.fold(change.kind().name()))
                    .put("id", change.id())
                    .put("detail", change.detail()))
        .put("sentences", report.sentences())
        .put("warnings", report.warnings());
  }
}
