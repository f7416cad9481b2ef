package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moeworkbench.model.Variable;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.grid.Position;
import org.moeworkbench.ui.pages.Pages;
import org.moeworkbench.ui.sheets.HandleDrag;

/** A whole study on one page. */
class StudyTest extends Bench {
  private static final String ROWS =
      """
      Endurance\t3\th\t8\t2\t7.5\t6\t4
      Mass\t1\tkg\t<= 5\t\t4.2\t3900 g\t5
      Price\t2\tkEUR\t50\t150\t120\t90\t60
      Range\t2\tkm\t20\t5\t17\t20\t11
      Noise\t1\tdB\t50\t80\t65\t56\t50
      Set-up time\t1\tmin\t5\t25\t10\t15\t5
      """;
  @TempDir Path folder;

  /** The weighted geometric means, from the ramps' values worked out by hand. */
  private void assertTheStudyIsWhole() {
    assertEquals(
        Math.pow(Math.pow(5.5 / 6, 3) * 0.3 * 0.3 * 0.8 * 0.8 * 0.5 * 0.75, 0.1),
        moe("albatross"),
        1e-12);
    assertEquals(Math.pow(Math.pow(4.0 / 6, 3) * 0.6 * 0.6 * 0.8 * 0.5, 0.1), moe("heron"), 1e-12);
    assertEquals(Math.pow(Math.pow(2.0 / 6, 3) * 0.9 * 0.9 * 0.4 * 0.4, 0.1), moe("kite"), 1e-12);
    assertEquals("0.917", grid().moe(new Position(1, 5)));
    shows("Heron serves User best (0.729)");
    assertEquals(List.of(), session().results().problems());
    assertEquals(
        List.of("Endurance", "Mass", "Price", "Range", "Noise", "Set_up_time"),
        session().assessment().getVariables().stream().map(Variable::getId).toList());
    assertFalse(saved().contains("\"variable"), saved());
  }

  @Test
  void itIsTypedWithTheKeyboardAlone() {
    answer("Finish", dialog -> hands.type("Drones"));
    press("ctrl+n");
    awaitWindow();
    assertEquals("Drones – MOE Workbench", shell.getText());
    int clicks = hands.clicks();
    press("Up End Right");
    keys("Albatross\tHeron\tKite\n");
    press("Home");
    keys(ROWS);
    assertTheStudyIsWhole();
    assertEquals(clicks, hands.clicks());
  }

  @Test
  void itIsPastedInOneGo() {
    open(Examples.EMPTY, folder);
    String empty = saved();
    hands.copyElsewhere("Criterion\tWeight\tUnit\tBest\tWorst\tAlbatross\tHeron\tKite\n" + ROWS);
    press("ctrl+v");
    assertTheStudyIsWhole();
    press("ctrl+z");
    assertEquals(empty, saved());
  }

  @Test
  void oneEndOfARampWaitsForTheOther() {
    open(Examples.STARTER, folder);
    clickCell(2, 4);
    press("Delete Left");
    assertEquals("50", cell(2, 3));
    assertTrue(note().contains("does not count until 'Useless at'"), note());
    keys("55\t55\t");
    assertEquals(2, session().drafts().all().size());
    press("Left Left");
    keys("40\n");
    assertTrue(saved().contains("ramp(best=40, worst=55)"), saved());
    assertEquals(List.of(), session().drafts().all());
  }

  @Test
  void aHardLimitIsOfferedASoftening() {
    open(Examples.STARTER, folder);
    clickCell(2, 3);
    keys("<= 80 kEUR\t");
    assertEquals(
        List.of("0.000", "1.000"),
        List.of(grid().moe(new Position(2, 5)), grid().moe(new Position(2, 6))));
    click("offers");
    assertEquals(List.of("80 kEUR", "96 kEUR"), cells(2).subList(3, 5));
    assertEquals("0.375", grid().moe(new Position(2, 5)));
  }

  @Test
  void contentAssistExplainsAFormAndWritesIt() {
    open(Examples.STARTER, folder);
    clickCell(1, 3);
    keys("cau");
    press("ctrl+space");
    await(
        () ->
            Stream.of(shell.getDisplay().getShells())
                .flatMap(Bench::all)
                .anyMatch(
                    control ->
                        control instanceof Text text
                            && text.getText().contains("never quite useless")));
    press("Return");
    keys("3\n");
    assertEquals("cauchy(3)", cell(1, 3));
  }

  @Test
  void aHandleIsDraggedOnTheChart() {
    open(Examples.STARTER, folder);
    String start = saved();
    clickCell(2, 0);
    HandleDrag handles = (HandleDrag) find(Canvas.class, "chart").getData();
    await(() -> handles.find("useless").isPresent());
    Point worst = handles.find("useless").orElseThrow();
    hands.drag(
        worst,
        new Point((worst.x + handles.find("fully acceptable").orElseThrow().x) / 2, worst.y - 20));
    settle();
    assertEquals("50", cell(2, 3));
    assertEquals(100, Double.parseDouble(cell(2, 4)), 0.5);
    press("ctrl+z");
    assertEquals(start, saved());
  }

  @Test
  void rangesAndAnswersAreReadAsInASpreadsheet() {
    open(Examples.EMPTY, folder);
    hands.copyElsewhere(
        """
        Criterion\tWeight\tUnit\tBest\tWorst\tHeron\tKite
        Endurance\t1\th\t12\t4\t8-12\t10 ± 1
        Folds\t1\t\t\t\tYes\tN
        """);
    press("ctrl+v");
    assertEquals(List.of("interval(8, 12)", "interval(9, 11)"), cells(1).subList(5, 7));
    assertEquals(List.of("yes", "no", "yes", "no"), cells(2).subList(3, 7));
    assertEquals(Math.sqrt(0.75), moe("heron"), 1e-9);
    assertEquals(0, moe("kite"));
    clickCell(2, 3);
    keys("no\n");
    assertEquals(0, moe("heron"));
    clickCell(1, 5);
    keys("yes\t");
    press("Left");
    assertTrue(note().contains("this row holds numbers"), note());
    clickCell(1, 3);
    keys("8 to 12\t");
    press("Left");
    assertTrue(note().contains("type window(8, 12)"), note());
  }

  @Test
  void aProgramTakesThePlaceOfTheEmptyDataSheetsInOneEdit() {
    open(Examples.EMPTY, folder);
    String empty = saved();
    turnTo(Pages.SCENARIOS);
    menu(find(Tree.class, "tree"), "Add executed");
    assertTrue(saved().contains("<executed") && !saved().contains("<stated"), saved());
    clickOn(find(Tree.class, "tree"));
    press("ctrl+z");
    assertEquals(empty, saved());
  }
}
