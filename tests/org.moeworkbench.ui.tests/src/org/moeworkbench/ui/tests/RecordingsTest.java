package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.edit.FormWording;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Workspaces;

/** The wizard for recordings. */
class RecordingsTest extends Bench {
  /**
   * With a mouse, GTK's dialog takes a click for each of three files and one on Open. Its rows
   * cannot be found from here, so keys stand in.
   */
  private static final int CLICKS_IN_THE_FILE_DIALOG = 4;

  @TempDir Path folder;

  private void compare(Path data, Consumer<Shell> onFirstPage, String ends) {
    CompletableFuture<Void> chooser = FileChooser.chooseAll("Choose the truth", data);
    answer(
        "Finish",
        dialog -> {
          await(() -> find(dialog, Button.class, "Next >").isEnabled());
          settle();
          onFirstPage.accept(dialog);
          clickOn(find(dialog, Button.class, "Next >"));
          assertFalse(find(dialog, Button.class, "Finish").isEnabled());
          keys(ends);
        });
    ToolItem tool =
        all(shell)
            .filter(ToolBar.class::isInstance)
            .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()))
            .filter(item -> item.getText().startsWith("Compare recordings"))
            .findFirst()
            .orElseThrow();
    hands.click(Hands.centre(shell.getDisplay().map(tool.getParent(), null, tool.getBounds())));
    await(
        () ->
            page.getActiveEditor() instanceof MoeEditor
                && session().results().isFresh()
                && !session().assessment().getSystems().isEmpty());
    await(chooser::isDone);
    awaitWindow();
  }

  @Test
  void twoRealReceiversAreComparedInEightClicksAtMost() throws IOException {
    Assumptions.assumeTrue(System.getenv("MOE_SHARED") != null, "needs the shared data");
    Path data = Files.createDirectory(folder.resolve("data"));
    for (String name : List.of("reference.csv", "rover_1Hz_rtk.pos", "rover_1Hz_spp.pos")) {
      Files.copy(Path.of(System.getenv("MOE_SHARED"), "data/gnss", name), data.resolve(name));
    }
    open(Examples.EMPTY, folder);
    compare(data, dialog -> assertTrue(words(dialog).contains("RTKLIB"), words(dialog)), "0.5\t5");
    assertTrue(hands.clicks() + CLICKS_IN_THE_FILE_DIALOG <= 8, hands.clicks() + " clicks");
    assertEquals("RESULTS", editor().getActivePageInstance().getId());
    assertTrue(moe("rtk") > moe("spp"));
    shows("rtk");
  }

  private void writeLog(String name, String header, String values) throws IOException {
    Files.writeString(
        folder.resolve(name + ".csv"),
        IntStream.range(0, 30)
            .mapToObj(i -> i + "," + values)
            .collect(Collectors.joining("\n", "t," + header + "\n", "\n")));
  }

  @Test
  void heightsAreComparedWhateverTheyAreCalled() throws IOException {
    writeLog("truth", "Altitude MSL (m),Fix", "100,RTK");
    writeLog("low", "temp_C,alt_m", "11,97");
    writeLog("baro", "Baro [cm]", "10100");
    compare(
        folder,
        dialog -> {
          Combo height = find(dialog, Combo.class, "baro.csv height");
          clickOn(find(dialog, Button.class, "Next >"));
          assertTrue(words(dialog).contains("baro.csv has Baro [cm]"), words(dialog));
          assertFalse(find(dialog, Button.class, "Finish").isEnabled());
          clickOn(find(dialog, Button.class, "< Back"));
          height.setFocus();
          press("Down");
        },
        "0\t4");
    assertEquals(List.of(0.75, 0.25), List.of(moe("baro"), moe("low")));
    assertTrue(saved().contains("<column role=\"height\" name=\"Baro [cm]\"/>"), saved());
  }

  @Test
  void aColumnOfNumbersThatAllHaveIsOfferedInTheTruthsUnit() throws IOException {
    writeLog("truth", "state,Depth (m)", "ok,100");
    writeLog("near", "state,depth_m", "ok,99");
    writeLog("far", "state,depth [cm]", "ok,10300");
    compare(folder, dialog -> {}, "0\t4");
    assertEquals(List.of(0.75, 0.25), List.of(moe("near"), moe("far")));
  }

  @Test
  void withNoModelOpenTheFilesAreCopiedIntoANewOne() throws IOException {
    for (Map.Entry<String, Integer> file :
        Map.of("truth", 0, "unit-near", 1, "unit-far", 3).entrySet()) {
      Files.writeString(
          folder.resolve(file.getKey() + ".csv"),
          IntStream.range(0, 30)
              .mapToObj(i -> i + "," + 10 * i + "," + file.getValue())
              .collect(Collectors.joining("\n", "t,x,y\n", "\n")));
    }
    compare(
        folder,
        dialog -> {
          assertTrue(find(dialog, Canvas.class, "chart").isVisible());
          Button copy = find(dialog, Button.class, "Copy the files into the assessment's folder");
          hands.click(copy.toDisplay(30, copy.getSize().y / 2));
          await(copy::getSelection);
        },
        "0\t4");
    assertEquals(List.of(0.75, 0.25), List.of(moe("near"), moe("far")));
    assertTrue(saved().contains("truth=\"recordings/truth.csv\""), saved());
  }

  @Test
  void aLateClockLeadsToItsOffsetAndABareRampIsOfferedTheErrorsSize() throws IOException {
    writeLog("truth", "alt", "100");
    Files.writeString(folder.resolve("late.csv"), "t,alt\n100,97\n101,97\n");
    Workspaces.open(
        page,
        Files.writeString(
            folder.resolve("logs.moe"),
            """
        <moe:Assessment xmlns:moe="http://moeworkbench.org/moe" formatVersion="1">
          <variable id="alt" unit="m" measure="column" column="alt"/>
          <user id="user"/>
          <goal id="overall">
            <requirement id="near" variable="alt"><accept user="user" function="ramp(best=0, worst=4)"/></requirement>
          </goal>
          <system id="late"/>
          <recorded id="trial" truth="truth.csv"><estimate system="late" file="late.csv"/></recorded>
        </moe:Assessment>
        """));
    settle();
    Diagnostic problem = session().results().problems().get(0);
    session().goTo(FormWording.place(problem));
    settle();
    assertTrue(find(Text.class, "timeOffset").isFocusControl());
    keys("-100 s\n");
    double heedingTheSign = moe("late");
    turnTo(Pages.STUDY);
    clickCell(1, 3);
    press("ctrl+1");
    assertEquals(List.of("0", "4"), cells(1).subList(3, 5));
    assertEquals(heedingTheSign / 4, moe("late"), 1e-12);
    assertTrue(heedingTheSign > 0);
  }
}
