package org.moeworkbench.design.layout;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Lays a tree out from left to right. Each depth has a column and each branch a band of its own, so
 * that no boxes overlap and the edges run in the gaps between the columns.
 */
public final class TidyTree {
  /** The room round the whole. */
  public static final int MARGIN = 12;

  /** The room between columns, in whose middle the edges of a goal branch. */
  public static final int COLUMN_GAP = 44;

  private static final int ROW_GAP = 6;
  private static final int BRANCH_GAP = 14;

  /**
   * A goal stands no lower in its band than this, so that a large tree's top goal is on the first
   * screen.
   */
  private static final int LOWEST_IN_BAND = 330;

  private final List<Integer> columnWidths = new ArrayList<>();
  private final Map<Box, Area> tidy = new IdentityHashMap<>();
  private final Map<Box, Area> placed = new IdentityHashMap<>();
  private final List<Area> taken;

  /**
   * A box to be placed.
   *
   * @param pinned whether it stays where its area is; otherwise only the area's size counts
   */
  public record Box(Area area, boolean pinned, List<Box> children) {}

  /**
   * Lays out a tree.
   *
   * @param obstacles other things on the diagram, which no box may cover
   */
  public TidyTree(Box top, List<Area> obstacles) {
    taken = new ArrayList<>(obstacles);
    measure(top, 0);
    stack(top, 0, MARGIN, MARGIN);
    settle(top, 0, 0);
  }

  /** Returns where a box of the tree lies. */
  public Area area(Box box) {
    return placed.get(box);
  }

  /**
   * Returns the corners of an edge from its goal's right side along a trunk, which the goal's edges
   * share, to its child's left side. Sirius's own tree routing can only run downwards.
   */
  static List<Point> route(Area goal, Area child) {
    Point start = new Point(goal.right(), goal.middle());
    Point end = new Point(child.x(), child.middle());
    int trunk = start.x() + COLUMN_GAP / 2;
    return start.y() == end.y()
        ? List.of(start, end)
        : List.of(start, new Point(trunk, start.y()), new Point(trunk, end.y()), end);
  }

  /** Places something else as near below a wanted place as there is room. */
  public Area place(Area wanted) {
    Area area = wanted;
    for (Optional<Area> covered = covered(area); covered.isPresent(); covered = covered(area)) {
      area = area.at(area.x(), covered.get().bottom() + ROW_GAP);
    }
    taken.add(area);
    return area;
  }

  private Optional<Area> covered(Area area) {
    return taken.stream().filter(area::overlaps).findAny();
  }

  private void measure(Box box, int depth) {
    if (depth == columnWidths.size()) {
      columnWidths.add(0);
    }
    columnWidths.set(depth, Math.max(columnWidths.get(depth), box.area.width()));
    if (box.pinned) {
      taken.add(box.area);
    }
    box.children.forEach(child -> measure(child, depth + 1));
  }

  /** Gives a branch the band that begins at a height, and returns where that ends. */
  private int stack(Box box, int depth, int x, int top) {
    int width = columnWidths.get(depth);
    int height = box.area.height();
    int bottom = top;
    int gap = 0;
    for (Box child : box.children) {
      bottom = stack(child, depth + 1, x + width + COLUMN_GAP, bottom + gap);
      gap = child.children.isEmpty() ? ROW_GAP : BRANCH_GAP;
    }
    int y = top;
    if (!box.children.isEmpty()) {
      int first = tidy.get(box.children.get(0)).middle();
      int last = tidy.get(box.children.get(box.children.size() - 1)).middle();
      y = Math.max(top, Math.min((first + last) / 2 - height / 2, top + LOWEST_IN_BAND));
    }
    tidy.put(box, new Area(x, y, width, height));
    return Math.max(bottom, y + height);
  }

  /** A pinned box takes its branch with it, and the others give way. */
  private void settle(Box box, int shiftX, int shiftY) {
    Area wanted = tidy.get(box);
    Area area =
        box.pinned
            ? box.area
            : place(wanted.at(wanted.x() + shiftX, Math.max(MARGIN, wanted.y() + shiftY)));
    placed.put(box, area);
    box.children.forEach(
        child -> settle(child, area.right() - wanted.right(), area.y() - wanted.y()));
  }
}
