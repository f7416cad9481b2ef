package org.moeworkbench.design.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Lays variables out in columns to the right of the tree, each beyond all that it feeds. An arrow
 * slants in the gaps between columns and has a lane of its own through them, so that it crosses no
 * box. In a cycle, some arrows run the other way.
 *
 * @param <T> what stands for a box
 */
public final class FeedColumns<T> {
  private static final int COLUMN_GAP = 76;
  private static final int ROW_GAP = 8;
  private static final int LANE_HEIGHT = 4;

  /** How far an arrow runs level at each end. */
  private static final int STUB = 16;

  /** An arrow that runs the other way joins its boxes this far below their middles. */
  private static final int BACKWARD_DROP = 14;

  /** The column of the tree's boxes. */
  private static final int TREE = -1;

  private final Set<T> pinned;
  private final List<Arrow<T>> arrows;
  private final Map<T, Area> areas;
  private final Map<T, Integer> columns = new LinkedHashMap<>();

  /** Each arrow's corners in the lanes that it has got so far, from left to right. */
  private final Map<Arrow<T>, List<Point>> lanes = new HashMap<>();

  private final int treeRight;
  private int right;

  /** Leads from a variable to another that it feeds, or to a requirement that judges it. */
  public record Arrow<T>(T from, T to) {}

  /** Room in a column, and what is told where that came to lie. */
  private record Slot(int middle, int height, Consumer<Area> receiver) {}

  /**
   * Lays out variables.
   *
   * @param variables their sizes, in the order that decides ties
   * @param pinned those that stay where their areas are
   * @param nodes where the tree's boxes lie
   * @param room takes room as near below a wanted place as there is any
   */
  public FeedColumns(
      Map<T, Area> variables,
      Set<T> pinned,
      Map<T, Area> nodes,
      List<Arrow<T>> arrows,
      UnaryOperator<Area> room) {
    this.pinned = pinned;
    this.arrows = arrows;
    areas = new HashMap<>(nodes);
    areas.putAll(variables);
    nodes.keySet().forEach(node -> columns.put(node, TREE));
    assignColumns(new ArrayList<>(variables.keySet()));
    treeRight = nodes.values().stream().mapToInt(Area::right).max().orElse(0);
    right = treeRight;
    int last = columns.values().stream().max(Integer::compare).orElse(TREE);
    IntStream.rangeClosed(0, last).forEach(column -> fill(column, room));
  }

  /** Returns where a box lies. */
  public Area area(T box) {
    return areas.get(box);
  }

  /** Returns the x at which the last column ends or, if there is none, the tree. */
  public int right() {
    return right;
  }

  /** Returns an arrow's corners, from a side of its first box to a side of its second. */
  public List<Point> route(Arrow<T> arrow) {
    if (arrow.from.equals(arrow.to)) {
      return loop(area(arrow.from));
    }
    T leftEnd = leftEnd(arrow);
    boolean leftwards = leftEnd.equals(arrow.to);
    Area left = area(leftEnd);
    Area other = area(leftwards ? arrow.from : arrow.to);
    Point start = new Point(left.right(), left.middle() + drop(arrow));
    Point end = new Point(other.x(), other.middle() + drop(arrow));
    int level = columns.get(leftEnd) == TREE && !isLoose(arrow) ? treeRight : start.x();
    List<Point> corners = new ArrayList<>(List.of(start, new Point(level + STUB, start.y())));
    corners.addAll(lanes.getOrDefault(arrow, List.of()));
    corners.addAll(List.of(end.movedBy(-STUB, 0), end));
    if (leftwards) {
      Collections.reverse(corners);
    }
    return corners;
  }

  private static List<Point> loop(Area box) {
    Point start = new Point(box.right(), box.y() + LANE_HEIGHT);
    Point end = start.movedBy(0, STUB);
    return List.of(start, start.movedBy(STUB, 0), end.movedBy(STUB, 0), end);
  }

  /** A box's turn comes after all that it feeds. In a cycle, one must go first. */
  private void assignColumns(List<T> waiting) {
    Map<T, List<T>> fed = new HashMap<>();
    Map<T, List<T>> neighbours = new HashMap<>();
    for (T box : waiting) {
      fed.put(box, new ArrayList<>());
      neighbours.put(box, new ArrayList<>());
    }
    for (Arrow<T> arrow : arrows) {
      if (!arrow.from.equals(arrow.to)) {
        fed.get(arrow.from).add(arrow.to);
        neighbours.get(arrow.from).add(arrow.to);
        neighbours.getOrDefault(arrow.to, new ArrayList<>()).add(arrow.from);
      }
    }
    Set<T> done = columns.keySet();
    while (!waiting.isEmpty()) {
      T next =
          waiting.stream()
              .filter(box -> done.containsAll(fed.get(box)))
              .findFirst()
              .orElseGet(() -> inCycleBeyond(waiting.get(0), fed));
      waiting.remove(next);
      columns.put(
          next,
          1
              + neighbours.get(next).stream()
                  .mapToInt(box -> columns.getOrDefault(box, TREE))
                  .max()
                  .orElse(TREE));
    }
  }

  /** Follows arrows among the boxes that have no column yet, until one comes round again. */
  private T inCycleBeyond(T start, Map<T, List<T>> fed) {
    Set<T> seen = new HashSet<>();
    T box = start;
    while (seen.add(box)) {
      box =
          fed.get(box).stream()
              .filter(next -> !columns.containsKey(next))
              .findFirst()
              .orElseThrow();
    }
    return box;
  }

  /** Places a column's boxes and lanes, each as level with its arrows as the others allow. */
  private void fill(int column, UnaryOperator<Area> room) {
    List<T> boxes =
        columns.keySet().stream()
            .filter(box -> columns.get(box) == column && !pinned.contains(box))
            .toList();
    if (boxes.isEmpty()) {
      return;
    }
    List<Slot> slots = new ArrayList<>();
    for (T box : boxes) {
      slots.add(new Slot(wantedMiddle(box), area(box).height(), area -> areas.put(box, area)));
    }
    for (Arrow<T> arrow : arrows) {
      int from = columns.get(arrow.from) - column;
      int to = columns.get(arrow.to) - column;
      if (from * to < 0 && !isLoose(arrow)) {
        slots.add(new Slot(heightSoFar(arrow), LANE_HEIGHT, lane -> leadThrough(arrow, lane)));
      }
    }
    slots.sort(Comparator.comparingInt(Slot::middle));
    int x = right + COLUMN_GAP;
    int width = boxes.stream().mapToInt(box -> area(box).width()).max().orElseThrow();
    int top = TidyTree.MARGIN;
    for (Slot slot : slots) {
      Area area =
          room.apply(new Area(x, Math.max(top, slot.middle - slot.height / 2), width, slot.height));
      slot.receiver.accept(area);
      top = area.bottom() + ROW_GAP;
    }
    right = x + width;
  }

  /** A box that feeds nothing comes last in its column. */
  private int wantedMiddle(T box) {
    return (int)
        arrows.stream()
            .filter(arrow -> arrow.from.equals(box) && columns.get(arrow.to) < columns.get(box))
            .mapToInt(this::heightSoFar)
            .average()
            .orElseGet(
                () ->
                    columns.keySet().stream()
                        .filter(other -> columns.get(other) < columns.get(box))
                        .mapToInt(other -> area(other).middle() + 1)
                        .max()
                        .orElse(0));
  }

  private int heightSoFar(Arrow<T> arrow) {
    List<Point> corners = lanes.getOrDefault(arrow, List.of());
    return corners.isEmpty()
        ? area(runsBack(arrow) ? arrow.from : arrow.to).middle() + drop(arrow)
        : corners.get(corners.size() - 1).y();
  }

  private void leadThrough(Arrow<T> arrow, Area lane) {
    lanes
        .computeIfAbsent(arrow, key -> new ArrayList<>())
        .addAll(
            List.of(
                new Point(lane.x() - STUB, lane.middle()),
                new Point(lane.right() + STUB, lane.middle())));
  }

  private T leftEnd(Arrow<T> arrow) {
    return area(arrow.from).x() < area(arrow.to).x() ? arrow.from : arrow.to;
  }

  private int drop(Arrow<T> arrow) {
    return runsBack(arrow) ? BACKWARD_DROP : 0;
  }

  private boolean runsBack(Arrow<T> arrow) {
    return columns.get(arrow.from) < columns.get(arrow.to);
  }

  /** Whether it joins a pinned box, which may be anywhere, so that it goes straight there. */
  private boolean isLoose(Arrow<T> arrow) {
    return pinned.contains(arrow.from) || pinned.contains(arrow.to);
  }
}
