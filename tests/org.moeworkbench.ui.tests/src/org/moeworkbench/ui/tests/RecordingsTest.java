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
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.editor.MoeEditor;
import org.moeworkbench.ui.widgets.Controls;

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
          await(
              () ->
                  all(dialog).anyMatch(control -> "chart".equals(control.getData(Controls.NAME))));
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
          Button copy = find(dialog, Button.class, "Copy the files into the assessment's folder");
          hands.click(copy.toDisplay(30, copy.getSize().y / 2));
          await(copy::getSelection);
        },
        "0\t4");
    assertEquals(List.of(0.75, 0.25), List.of(moe("near"), moe("far")));
    assertTrue(saved().contains("truth=\"recordings/truth.csv\""), saved());
  }
}
