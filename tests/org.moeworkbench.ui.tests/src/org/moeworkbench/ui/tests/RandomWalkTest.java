package org.moeworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.model.meta.Examples;
import org.moeworkbench.ui.grid.Position;
import org.moeworkbench.ui.pages.Pages;

/**
 * Seeded keys, clicks, pastes and undos change only what was chosen, leave the log empty, and can
 * all be undone.
 */
class RandomWalkTest extends Bench {
  private static final int STEPS = 130;
  private static final List<String> MOVES =
      List.of(
          "Up",
          "Down",
          "Left",
          "Right",
          "Tab",
          "shift+Tab",
          "Return",
          "Home",
          "End",
          "Prior",
          "Next",
          "ctrl+Home",
          "ctrl+End");
  private static final List<String> TEXTS =
      List.of("77", "1.2", "3 kg", "abc", "gaussian(4)", ">= 2", "-1", "1,250", "(", "km");
  private static final List<Pages> PAGES =
      List.of(Pages.STUDY, Pages.STUDY, Pages.USERS, Pages.SYSTEMS);
  @TempDir Path folder;

  private Map<Position, String> texts() {
    Map<Position, String> texts = new HashMap<>();
    IntStream.range(0, grid().end().row())
        .forEach(
            row ->
                IntStream.range(0, grid().end().column())
                    .forEach(column -> texts.put(new Position(row, column), cell(row, column))));
    return texts;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void onlyChosenCellsChange(long seed) {
    open(Examples.STARTER, folder);
    String start = saved();
    hands.copyElsewhere("5\t6\n7\tx");
    Random random = new Random(seed);
    int changes = 0;
    for (int step = 0; step < STEPS; step++) {
      if (random.nextInt(20) == 0) {
        turnTo(PAGES.get(random.nextInt(PAGES.size())));
        clickCell(1, 0);
      }
      Map<Position, String> before = texts();
      String model = saved();
      Set<Position> chosen = act(random, before);
      Map<Position, String> after = texts();
      for (Position place : before.keySet()) {
        if (!before.get(place).equals(after.get(place))) {
          changes++;
          assertTrue(
              chosen.contains(place) || follows(place, chosen, before.get(place)),
              "step "
                  + step
                  + ": "
                  + place
                  + " went from "
                  + before.get(place)
                  + " to "
                  + after.get(place)
                  + ", with "
                  + chosen
                  + " chosen");
        }
      }
      assertTrue(!chosen.isEmpty() || model.equals(saved()), "step " + step + " changed the model");
    }
    assertTrue(changes > STEPS / 10, changes + " changes");
    while (session().commands().canUndo()) {
      hands.press("ctrl+z");
    }
    assertEquals(start, saved());
  }

  /** A row with no unit takes the first that is written, and a ramp's two ends are one function. */
  private boolean follows(Position place, Set<Position> chosen, String old) {
    String heading = cell(0, place.column());
    return heading.equals("Unit")
            && old.isEmpty()
            && chosen.stream().anyMatch(other -> other.row() == place.row())
        || heading.equals("Useless at")
            && chosen.contains(new Position(place.row(), place.column() - 1))
        || heading.equals("Fully acceptable at")
            && old.matches("[<>]=.*")
            && chosen.contains(new Position(place.row(), place.column() + 1));
  }

  /** Does one thing, and returns the cells that it may change. */
  private Set<Position> act(Random random, Map<Position, String> before) {
    Position at = grid().cursor();
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    switch (random.nextInt(10)) {
      case 0, 1 -> {
        press(MOVES.get(random.nextInt(MOVES.size())));
        return Set.of();
      }
      case 2 -> {
        clickSomewhere(random);
        return Set.of();
      }
      case 3 -> {
        hands.type(text);
        press("Escape");
        return session().drafts().all().isEmpty() ? Set.of() : Set.of(at);
      }
      case 4 -> {
        hands.type(text);
        clickSomewhere(random);
      }
      case 5 -> {
        press("Delete");
      }
      case 6 -> {
        // At the corner the block would be taken to have headings.
        if (!at.equals(new Position(0, 0))) {
          press("ctrl+v");
          press("Left Right");
        }
        return Set.of(
            at,
            new Position(at.row() + 1, at.column()),
            new Position(at.row(), at.column() + 1),
            new Position(at.row() + 1, at.column() + 1));
      }
      case 7 -> {
        Object last = session().commands().getUndoCommand();
        keys(text + "\t");
        if (last != session().commands().getUndoCommand()) {
          press("ctrl+z ctrl+shift+z ctrl+z");
        }
        assertEquals(before, texts());
        return Set.of();
      }
      default -> {
        hands.type(text);
        press(MOVES.get(random.nextInt(7)));
      }
    }
    return Set.of(at);
  }

  private void clickSomewhere(Random random) {
    Canvas canvas = find(Canvas.class, "grid");
    Rectangle room = canvas.getClientArea();
    hands.click(
        canvas.toDisplay(
            4 + random.nextInt(room.width - 30),
            4 + random.nextInt(Math.min(room.height - 30, 28 * (grid().end().row() + 1)))));
    // A click within the open cell only moves its caret.
    session().finishTyping();
    settle();
  }
}
