package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.pages.Pages;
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

  @Test
  void anAnswerOutlastsSavingAndNamesTheSavedFile() throws IOException, NoSuchAlgorithmException {
    Path model = open(Examples.STARTER, folder);
    clickCell(2, 5);
    keys("95\n");
    turnTo(Pages.WHAT_IF);
    click("Work it out");
    press("ctrl+s");
    assertFalse(editor().isDirty());
    Path out = Files.createDirectory(folder.resolve("out"));
    CompletableFuture<Void> chooser = FileChooser.chooseFolder("Choose a folder", out);
    answer("Close", dialog -> {});
    click("Export with the report…");
    await(() -> chooser.isDone() && Files.exists(out.resolve("report.html")));
    awaitWindow();
    String report = Files.readString(out.resolve("report.html"));
    assertTrue(report.contains("nearest change of winner"));
    assertTrue(
        report.contains(
            HexFormat.of()
                .formatHex(
                    MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(model)))));
    assertFalse(report.contains("unsaved changes"));
  }
}
