package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.ui.app.Welcome;
import org.moeworkbench.ui.wizards.ExampleWizard;

/** Decision matrices in and out, through the Welcome page and the File menu. */
class SpreadsheetTest extends Bench {
  /** A scores 0.75 * 0.8 + 0.25 * 0.1, and B 0.6. */
  private static final String SHEET =
      "Criterion,Weight,Best,Worst,A,B\n"
          + "Range,75%,100,0,80,60\n"
          + "Mass,25%,0,10,9,4\n"
          + "Total,,,,0.625,0.6\n";

  @TempDir Path folder;
  private final List<String> said = new ArrayList<>();

  /**
   * Opens GTK's file dialog, types a path into it, and closes the message that follows with a
   * button.
   */
  private void choose(Runnable open, String title, Path file, String button) {
    int before = said.size();
    Process typing =
        Hands.start(
            "sh",
            "-c",
            "xdotool search --sync --onlyvisible --name \"$1\" windowactivate --sync && xdotool"
                + " sleep 1 key ctrl+l ctrl+a sleep 0.3 type -- \"$2\" && xdotool sleep 0.7 key"
                + " Return",
            "sh",
            title,
            file.toString());
    answerAndNote(button);
    open.run();
    await(() -> said.size() > before && !typing.isAlive());
  }

  private void answerAndNote(String button) {
    answer(
        button,
        dialog -> {
          said.add(words(dialog));
          if (!button.equals("OK")) {
            dialog.addDisposeListener(event -> answerAndNote("OK"));
          }
        });
  }

  private Runnable fileMenu(String... keys) {
    return () ->
        Stream.concat(Stream.of("alt+f"), Stream.of(keys))
            .forEach(
                key -> {
                  hands.press(key);
                  hands.pause(300);
                });
  }

  @Test
  void theExampleComesWithItsModel() {
    answer("Finish", dialog -> clickOn(find(dialog, Button.class, "matrix")));
    new WizardDialog(shell, new ExampleWizard()).open();
    awaitWindow();
    assertEquals(0.6993125, moe("marlin"), 1e-12);
  }

  @Test
  void aSheetStartsAModelUpdatesItUndoablyAndIsExported() throws IOException {
    Path sheet = Files.writeString(folder.resolve("radios.csv"), SHEET);
    Welcome.open(page);
    settle();
    choose(
        () -> clickOn(find(shell, Button.class, "Start from a spreadsheet…")),
        "Import a spreadsheet",
        sheet,
        "OK");
    awaitWindow();
    assertTrue(
        said.get(0).contains("totals agree") && said.get(0).contains("would choose otherwise: B"),
        said.get(0));
    assertEquals(0.625, moe("a"), 1e-12);
    shows("A serves User best");

    String first = saved();
    Files.writeString(
        sheet, "Criterion,Weight,Best,Worst,A,B\nRange,50%,100,0,40,60\nMass,50%,0,10,9,4\n");
    choose(fileMenu("i", "s"), "Import a spreadsheet", sheet, "Take the sheet's values");
    await(() -> said.size() == 3);
    awaitWindow();
    assertTrue(said.get(1).contains("0 added, 1 changed"), said.get(1));
    assertEquals(0.25, moe("a"), 1e-12);
    press("ctrl+z");
    assertEquals(0.325, moe("a"), 1e-12);
    press("ctrl+z");
    assertEquals(first, saved());

    Path book = folder.resolve("out.xlsx");
    choose(fileMenu("e", "w"), "Export a workbook", book, "OK");
    awaitWindow();
    assertTrue(said.get(3).contains("gives the same MOEs") && Files.size(book) > 0, said.get(3));

    Files.writeString(sheet, SHEET.replace("80,60", "70,60").replace("9,4", "9 kg,4 h"));
    choose(fileMenu("i", "s"), "Import a spreadsheet", sheet, "OK");
    awaitWindow();
    assertTrue(said.get(4).contains("radios.csv, cell"), said.get(4));
    assertEquals(first, saved());
  }
}
