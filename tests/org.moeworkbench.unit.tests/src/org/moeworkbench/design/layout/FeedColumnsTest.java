package org.moeworkbench.design.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeworkbench.design.layout.FeedColumns.Arrow;

/**
 * The layout of variables beside a tree. Boxes from 0 are variables, and those below 0 the tree's.
 */
class FeedColumnsTest {
  private final Map<Integer, Area> variables = new LinkedHashMap<>();
  private final Map<Integer, Area> nodes =
      Map.of(-1, new Area(12, 12, 200, 48), -2, new Area(256, 66, 200, 48));
  private final List<Area> obstacles = new ArrayList<>();

  private FeedColumns<Integer> layOut(List<Arrow<Integer>> arrows, Set<Integer> pinned) {
    arrows.stream()
        .flatMap(arrow -> Stream.of(arrow.from(), arrow.to()))
        .filter(box -> box >= 0)
        .sorted()
        .forEach(
            box ->
                variables.putIfAbsent(
                    box, new Area(0, 0, 140 + box * 37 % 200, 48 + 18 * (box % 3))));
    pinned.forEach(box -> obstacles.add(variables.get(box)));
    TidyTree tree =
        new TidyTree(new TidyTree.Box(new Area(0, 0, 0, 0), false, List.of()), obstacles);
    return new FeedColumns<>(variables, pinned, nodes, arrows, tree::place);
  }

  private static List<Arrow<Integer>> arrows(int... ends) {
    return IntStream.range(0, ends.length / 2)
        .mapToObj(i -> new Arrow<>(ends[2 * i], ends[2 * i + 1]))
        .toList();
  }

  private static boolean crosses(List<Point> route, Area box) {
    Rectangle2D inside =
        new Rectangle2D.Double(box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2);
    return IntStream.range(1, route.size())
        .anyMatch(
            i ->
                inside.intersectsLine(
                    route.get(i - 1).x(),
                    route.get(i - 1).y(),
                    route.get(i).x(),
                    route.get(i).y()));
  }

  private static boolean isOnASide(Point point, Area box) {
    return (point.x() == box.x() || point.x() == box.right())
        && point.y() > box.y()
        && point.y() < box.bottom();
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "3, true", "4, true", "5, true"})
  void noBoxCoversAnotherAndNoArrowCrossesOne(int seed, boolean cycles) {
    Random random = new Random(seed);
    List<Arrow<Integer>> arrows =
        random
            .ints(90, 0, 50)
            .mapToObj(from -> new Arrow<>(from, random.nextInt(2 + (cycles ? 50 : from)) - 2))
            .distinct()
            .toList();
    FeedColumns<Integer> columns = layOut(arrows, Set.of());
    List<Area> areas =
        Stream.concat(variables.keySet().stream(), nodes.keySet().stream())
            .map(columns::area)
            .toList();
    for (Area area : areas) {
      assertEquals(1, areas.stream().filter(area::overlaps).count());
      assertTrue(area.right() <= columns.right());
    }
    variables.forEach((box, size) -> assertTrue(columns.area(box).width() >= size.width()));
    for (Arrow<Integer> arrow : arrows) {
      List<Point> route = columns.route(arrow);
      assertTrue(isOnASide(route.get(0), columns.area(arrow.from())), arrow::toString);
      assertTrue(isOnASide(route.get(route.size() - 1), columns.area(arrow.to())), arrow::toString);
      assertEquals(List.of(), areas.stream().filter(area -> crosses(route, area)).toList());
      assertTrue(cycles || columns.area(arrow.from()).x() > columns.area(arrow.to()).right());
    }
  }

  @Test
  void aChainIsLevelWithItsRequirement() {
    FeedColumns<Integer> columns = layOut(arrows(0, 1, 1, -2), Set.of());
    assertEquals(List.of(90, 90), List.of(columns.area(0).middle(), columns.area(1).middle()));
  }

  @Test
  void onlyAnArrowOfACycleRunsBackAndItHidesNoOther() {
    List<Arrow<Integer>> arrows = arrows(0, -1, 0, 1, 1, 2, 2, 1, 2, -2);
    FeedColumns<Integer> columns = layOut(arrows, Set.of());
    assertEquals(
        arrows(1, 2),
        arrows.stream()
            .filter(arrow -> columns.area(arrow.from()).x() < columns.area(arrow.to()).x())
            .toList());
    assertTrue(
        Collections.disjoint(columns.route(new Arrow<>(1, 2)), columns.route(new Arrow<>(2, 1))));
  }

  @Test
  void aPinnedBoxStaysAndTheOthersGiveWay() {
    Area pinned = new Area(540, 60, 200, 48);
    variables.put(0, pinned);
    FeedColumns<Integer> columns = layOut(arrows(0, 1, 1, -2), Set.of(0));
    assertEquals(pinned, columns.area(0));
    assertFalse(columns.area(1).overlaps(pinned));
    assertTrue(isOnASide(columns.route(new Arrow<>(0, 1)).get(0), pinned));
  }

  @Test
  void withoutVariablesItEndsWhereTheTreeDoes() {
    assertEquals(456, layOut(List.of(), Set.of()).right());
  }
}
