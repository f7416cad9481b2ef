package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.edit.Labels;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.commands.ManualHandler;
import org.moeworkbench.ui.grid.Position;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.session.Workspaces;
import org.moeworkbench.ui.widgets.Controls;

/** What is seen round the editor, and how results and problems look. */
class WindowTest extends Bench {
  @TempDir Path folder;

  /** Returns the red of a control's darkest pixel on the screen. */
  private int darkest(Control control) {
    hands.pause(200);
    Rectangle box = shell.getDisplay().map(control.getParent(), null, control.getBounds());
    Image image = new Image(shell.getDisplay(), box.width, box.height);
    GC screen = new GC(shell.getDisplay());
    screen.copyArea(image, box.x, box.y);
    ImageData pixels = image.getImageData();
    screen.dispose();
    image.dispose();
    return IntStream.range(0, box.width * box.height)
        .map(i -> pixels.palette.getRGB(pixels.getPixel(i % box.width, i / box.width)).red)
        .min()
        .orElseThrow();
  }

  private Tree problems() {
    return (Tree)
        all(shell)
            .filter(
                control ->
                    control instanceof Tree tree
                        && tree.getColumnCount() > 0
                        && tree.getColumn(0).getText().matches("Description"))
            .findFirst()
            .orElseThrow();
  }

  @Test
  void theOutlineKeepsEveryElementOnceWhenAUserIsAdded() {
    open(Examples.SONAR, folder);
    turnTo(Pages.USERS);
    click("Add user");
    keys("Pilot\n");
    assertEquals(
        session().assessment().eContents().stream().map(Labels::text).sorted().toList(),
        Stream.of(find(shell, Tree.class, "outline").getItems())
            .map(TreeItem::getText)
            .sorted()
            .toList());
    assertEquals("Pilot", element("pilot").getName());
  }

  @Test
  void anOldRankingIsFaintUntilItHoldsAgain() {
    open(Examples.STARTER, folder);
    turnTo(Pages.RESULTS);
    Supplier<IntStream> inks =
        () ->
            Stream.of("verdict", "bars For Operator")
                .mapToInt(name -> darkest(find(Control.class, name)));
    assertTrue(inks.get().allMatch(ink -> ink < 100));
    session().edit("Break", () -> ((Variable) element("price")).setUnit("nm"));
    settle();
    assertTrue(inks.get().allMatch(ink -> ink > 150));
    press("ctrl+z");
    assertTrue(inks.get().allMatch(ink -> ink < 100));
  }

  @Test
  void caveatsAreFoldedAndTablesAndChartsAreCopied() {
    open(Examples.PROCUREMENT, folder);
    turnTo(Pages.RESULTS);
    String caveat = session().results().findings().orElseThrow().verdict("board").caveats().get(0);
    assertFalse(pageWords().contains(caveat));
    click("Caveats");
    shows(caveat);
    List<Control> links =
        all(editor().getActivePageInstance().getPartControl())
            .filter(
                control ->
                    control instanceof Link
                        && String.valueOf(control.getData(Controls.NAME)).startsWith("Copy "))
            .toList();
    clickOn(links.get(0));
    assertTrue(
        new String(hands.pasteElsewhere("UTF8_STRING"), StandardCharsets.UTF_8)
            .startsWith("rank\tsystem\tMOE"));
    clickOn(links.get(links.size() - 1));
    assertEquals(
        1040, new ImageData(new ByteArrayInputStream(hands.pasteElsewhere("image/png"))).width);
  }

  @Test
  void aProblemShowsItsRowLeadsToItsCellAndIsFixedByAKey() throws IOException {
    Path model = Examples.STARTER.copyTo(folder);
    String good = Files.readString(model);
    Workspaces.open(page, Files.writeString(model, good.replace("gaussian(2 m)", "gausian(2 m)")));
    await(
        () ->
            problems().getItemCount() == 1
                && problems()
                    .getItem(0)
                    .getText()
                    .startsWith("Requirement 'Accuracy', user function of Operator"));
    hands.click(
        Hands.centre(shell.getDisplay().map(problems(), null, problems().getItem(0).getBounds(0))),
        1,
        2);
    await(
        () ->
            find(Canvas.class, "grid").isFocusControl()
                && grid().cursor().equals(new Position(1, 3)));
    assertEquals(
        "Change to 'gaussian(2 m)'",
        IDE.getMarkerHelpRegistry().getResolutions(markers()[0])[0].getLabel());
    press("ctrl+1");
    assertEquals(good, saved());
  }

  @Test
  void aRefusalMovesNoFieldAndADataSheetHasNoPlantNoise() {
    open(Examples.STARTER, folder);
    turnTo(Pages.SYSTEMS);
    select("a");
    assertFalse(find(Text.class, "plantNoise").isVisible());
    Point place = Hands.centre(find(Text.class, "id"));
    type("id", "b");
    assertTrue(note().contains("is taken"), note());
    assertEquals(place, Hands.centre(find(Text.class, "id")));
  }

  @Test
  void theManualIsInTheProductAndARecentFileOpensFromTheMenu() throws IOException {
    assertTrue(Files.readString(ManualHandler.firstPage()).contains("href=\"decisions.html"));
    open(Examples.STARTER, folder);
    press("ctrl+w");
    for (String key : List.of("alt+f", "r", "1")) {
      hands.press(key);
      hands.pause(300);
    }
    await(() -> shell.getText().equals("My assessment – MOE Workbench"));
  }
}
