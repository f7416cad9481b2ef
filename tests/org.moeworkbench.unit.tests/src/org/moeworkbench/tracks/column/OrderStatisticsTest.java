package org.moeworkbench.tracks.column;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tracks.Times;

/** Sorting and selecting in columns agree with sorting an array. */
class OrderStatisticsTest {
  private static long[] values(int seed) {
    Random random = new Random(seed);
    return random.longs(1 + random.nextInt(200), -5, 1L << random.nextInt(40)).toArray();
  }

  @Test
  void theOrderIsThatOfAStableSort() {
    for (int seed = 0; seed < 300; seed++) {
      long[] values = values(seed);
      IntColumn order = StableOrder.of(LongColumn.of(values.length, i -> values[i]), values.length);
      assertEquals(
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingLong(i -> values[i]))
              .toList(),
          IntStream.range(0, order.length()).mapToObj(order::get).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.5, 1})
  void aQuantileIsThatOfTheSortedValuesAndLeavesTheirNeighboursAlone(double share) {
    for (int seed = 0; seed < 300; seed++) {
      long[] values = values(seed);
      int count = values.length;
      LongColumn column =
          LongColumn.of(
              count + 2, i -> i == 0 ? Long.MAX_VALUE : i > count ? Long.MIN_VALUE : values[i - 1]);
      assertEquals(
          Times.quantile(LongStream.of(values).sorted().toArray(), count, share),
          Quantiles.atRank(column, 1, count + 1, share * (count - 1)));
      assertEquals(
          List.of(Long.MAX_VALUE, Long.MIN_VALUE), List.of(column.get(0), column.get(count + 1)));
    }
  }
}
