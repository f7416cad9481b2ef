package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.grid.Position;
import org.moeworkbench.ui.pages.Pages;

/**
 * Grids behave as a spreadsheet's do. The starter's study has Accuracy in row 1 and Cost in row 2,
 * and its systems in columns 5 and 6.
 */
class GridTest extends Bench {
  @TempDir Path folder;
  private String start;

  @BeforeEach
  void openTheStarter() {
    open(Examples.STARTER, folder);
    start = saved();
  }

  @Test
  void textRefusedOnOnePageBlocksNothingOnAnother() {
    turnTo(Pages.USERS);
    clickCell(1, 1);
    keys("nonsense\n");
    turnTo(Pages.SYSTEMS);
    clickCell(2, 3);
    keys("77\n");
    assertEquals(List.of("Price", "kEUR", "90", "77"), cells(2));
    assertEquals(start.replace("\"60\"", "\"77\""), saved());
    assertTrue(saveDespiteWarning().contains("'nonsense'"));
    assertFalse(editor().isDirty());
    click("drafts");
    assertEquals(
        List.of("USERS", new Position(1, 1), "nonsense"),
        List.of(editor().getActivePageInstance().getId(), grid().cursor(), cell(1, 1)));
    assertTrue(note().contains("The model keeps 'gaussian(2 m)'"), note());
  }

  @Test
  void escapeDropsWhatIsTypedAndThenWhatWasRefused() {
    clickCell(2, 5);
    keys("12");
    press("Escape");
    assertEquals("90", cell(2, 5));
    assertFalse(editor().isDirty());
    keys("dear\t");
    assertEquals(List.of("dear", new Position(2, 6)), List.of(cell(2, 5), grid().cursor()));
    press("Left Escape");
    assertEquals("90", cell(2, 5));
    turnTo(Pages.REQUIREMENTS);
    select("cost");
    fill(find(Text.class, "weight"), "7");
    press("Escape");
    assertEquals("1", find(Text.class, "weight").getText());
    type("weight", "heavy");
    press("Escape");
    assertEquals("1", find(Text.class, "weight").getText());
    assertEquals(start, saved());
  }

  @Test
  void tabEnterAndTheArrowsMoveOn() {
    clickCell(1, 5);
    keys("1.2\t6.5\n80");
    press("Right");
    keys("70");
    press("Up");
    assertEquals(
        List.of("1.2", "6.5", "80", "70"), List.of(cell(1, 5), cell(1, 6), cell(2, 5), cell(2, 6)));
    press("F2 Left Left 1 Return");
    assertEquals("61.5", cell(1, 6));
    hands.click(Hands.centre(grid().bounds(new Position(2, 5))), 1, 2);
    keys("0");
    clickCell(1, 0);
    assertEquals("800", cell(2, 5));
  }

  @Test
  void aBlockIsPastedAsOneUndoAndAddsWhatItNeeds() {
    clickCell(2, 5);
    hands.copyElsewhere("1,5\t2\t3\r\n4\tlots\t6\r\n");
    press("ctrl+v");
    assertEquals(List.of("1.5", "2", "3"), cells(2).subList(5, 8));
    assertEquals(List.of("4", "lots", "6"), cells(3).subList(5, 8));
    assertTrue(note().contains("Not in the model, and marked: 1"), note());
    press("ctrl+z");
    assertEquals(start, saved());
    assertEquals(List.of(), session().drafts().all());
  }

  @Test
  void aRangeIsCopiedToAnotherProgramAndCleared() {
    clickCell(1, 0);
    keys("=1+1\n");
    hands.drag(
        Hands.centre(grid().bounds(new Position(1, 0))),
        Hands.centre(grid().bounds(new Position(2, 1))));
    press("shift+Right ctrl+c");
    assertEquals(
        "'=1+1\t2\tm\nCost\t1\tkEUR",
        new String(hands.pasteElsewhere("UTF8_STRING"), StandardCharsets.UTF_8));
    press("ctrl+z");
    clickCell(2, 5);
    press("shift+Right Delete");
    assertFalse(saved().contains("<fact"));
    press("ctrl+z");
    assertEquals(start, saved());
  }

  @Test
  void theWholeStudyComesBackFromASpreadsheetInAnyOrder() {
    press("ctrl+a ctrl+c ctrl+v");
    assertTrue(note().startsWith("Pasted 14 cells."), note());
    assertEquals(start, saved());
    hands.copyElsewhere("Criterion\tSystem B\tWeight\nCost\t65\t3\n");
    press("ctrl+v");
    assertEquals(List.of("Cost", "3", "kEUR", "50", "150", "90", "65"), cells(2));
    assertEquals(3, grid().end().row());
  }

  @Test
  void aRowIsDeletedWithItsVariable() {
    clickCell(2, 0);
    menu(find(Canvas.class, "grid"), "Delete the requirement");
    assertFalse(saved().contains("price"), saved());
  }

  @Test
  void aLookAtTheFormsEmptiesNoCellAndSavingKeepsTheKeyboard() {
    clickCell(2, 5);
    press("ctrl+space");
    hands.pause(300);
    press("Escape");
    press("Right");
    press("Down");
    assertEquals(start, saved());

    clickCell(2, 5);
    keys("41");
    press("ctrl+s");
    await(() -> !editor().isDirty());
    settle();
    press("Right");
    keys("42\n");
    assertEquals(List.of("41", "42"), List.of(cell(2, 5), cell(2, 6)));
  }

  @Test
  void savingSaysWhatIsNotInTheModel() {
    clickCell(2, 5);
    keys("41\n");
    clickCell(2, 5);
    keys("4o\n");
    press("Up");
    assertTrue(note().contains("The model keeps '41'"), note());
    assertTrue(saveDespiteWarning().contains("'4o'"));
  }

  private String saveDespiteWarning() {
    List<String> said = new ArrayList<>();
    answer("OK", dialog -> said.add(words(dialog)));
    press("ctrl+s");
    await(() -> !said.isEmpty());
    awaitWindow();
    return said.get(0);
  }
}
