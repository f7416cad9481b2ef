package org.moeworkbench.tracks.column;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineNumbersTest {
  private static List<Integer> first(int count, LineNumbers lines) {
    return IntStream.range(0, count).map(lines::get).boxed().toList();
  }

  @Test
  void linesThatFollowEachOtherAreKeptWhenOneIsSkipped() {
    LineNumbers lines = new LineNumbers(3);
    lines.set(0, 2, 5);
    lines.set(2, 1, 7);
    lines.growTo(5);
    assertEquals(List.of(5, 6, 7), first(3, lines));
    lines.set(3, 2, 10);
    lines.growTo(6);
    lines.set(5, 1, 12);
    assertEquals(List.of(5, 6, 7, 10, 11, 12), first(6, lines));
  }

  @Test
  void aRowCanTakeAnothersLineAndTheRestKeepTheirs() {
    LineNumbers lines = new LineNumbers(3);
    lines.set(0, 3, 2);
    assertEquals(List.of(4, 3, 2), first(3, lines.inOrder(IntColumn.of(3, row -> 2 - row))));
    lines.set(0, 1, lines.get(1));
    assertEquals(List.of(3, 3, 4), first(3, lines));
  }
}
