package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.pages.ReqifExchange;
import org.moeworkbench.ui.pages.SpreadsheetExchange;
import org.moeworkbench.ui.results.ReportExport;
import org.moeworkbench.ui.session.Session;

/** Exports of a model that has just been edited. */
class ExportTest extends Bench {
  @TempDir Path folder;

  @Test
  void eachWarnsOfARefusedEntry() {
    open(Examples.STARTER, folder);
    clickCell(2, 5);
    keys("dear\n");
    for (Consumer<Session> export :
        List.<Consumer<Session>>of(
            ReportExport::ask, SpreadsheetExchange::askToExport, ReqifExchange::askToExport)) {
      List<String> said = new ArrayList<>();
      answer("Cancel", dialog -> said.add(words(dialog)));
      export.accept(session());
      awaitWindow();
      assertTrue(
          said.toString().contains("will lack what is not in the model: 'dear'"), said.toString());
    }
  }
}
