package org.moeworkbench.design.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layout of random trees, some with pinned boxes. */
class TidyTreeTest {
  private final List<TidyTree.Box> boxes = new ArrayList<>();

  private TidyTree.Box tree(Random random, int depth, int leaves, double pinned) {
    List<TidyTree.Box> children = new ArrayList<>();
    for (int left = leaves; leaves > 1 && left > 0; ) {
      int share = depth > 2 ? 1 : 1 + random.nextInt(Math.min(left, leaves - 1));
      children.add(tree(random, depth + 1, share, pinned));
      left -= share;
    }
    // Pinned boxes lie apart from each other.
    TidyTree.Box box =
        new TidyTree.Box(
            new Area(
                random.nextInt(900),
                200 * boxes.size(),
                140 + random.nextInt(200),
                48 + 18 * random.nextInt(6)),
            random.nextDouble() < pinned,
            children);
    boxes.add(box);
    return box;
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "4, 0.1", "5, 0.3"})
  void aHundredRequirementsDoNotOverlap(int seed, double pinned) {
    Area note = new Area(400, 30_000, 100, 100);
    TidyTree tree = new TidyTree(tree(new Random(seed), 0, 100, pinned), List.of(note));
    for (TidyTree.Box box : boxes) {
      Area area = tree.area(box);
      assertEquals(1, boxes.stream().map(tree::area).filter(area::overlaps).count());
      assertTrue(
          box.pinned()
              ? area.equals(box.area())
              : area.width() >= box.area().width() && !area.overlaps(note));
      box.children().stream()
          .filter(child -> !child.pinned())
          .forEach(child -> assertEquals(area.right() + TidyTree.COLUMN_GAP, tree.area(child).x()));
    }
  }

  @Test
  void theTopGoalIsOnTheFirstScreenAndTheLegendFindsRoom() {
    TidyTree.Box top = tree(new Random(1), 0, 100, 0);
    TidyTree tree = new TidyTree(top, List.of());
    assertTrue(tree.area(top).bottom() < 500);
    Area legend = tree.place(new Area(TidyTree.MARGIN, TidyTree.MARGIN, 100, 400));
    assertTrue(legend.y() >= tree.area(top).bottom() && legend.y() < 520);
  }
}
