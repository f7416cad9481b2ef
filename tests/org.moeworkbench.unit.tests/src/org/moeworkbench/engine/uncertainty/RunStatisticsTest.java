package org.moeworkbench.engine.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Summaries of runs merge. */
class RunStatisticsTest {

  @Test
  void twoLotsGiveTheScatterOfAllTheirRuns() {
    RunStatistics first = new RunStatistics(2, 1);
    RunStatistics second = new RunStatistics(2, 1);
    first.add(List.of(new double[] {0.2}, new double[] {0.1}));
    second.add(List.of(new double[] {0.4}, new double[] {0.3}));
    second.add(List.of(new double[] {0.9}, new double[] {0.8}));
    first.merge(second);
    Sampling paired = first.acrossRuns(true);
    assertEquals(0.5, paired.mean(0, 0), 1e-12);
    assertEquals((0.09 + 0.01 + 0.16) / 2 / 3, paired.scatter(0, 0).variance(), 1e-12);
    assertEquals(0, paired.scatter(0, 0).flatness());
    assertEquals(1, paired.scatterOfDifference(0, 1, 0).flatness());
    assertEquals(
        2 * paired.scatter(0, 0).variance(),
        first.acrossRuns(false).scatterOfDifference(0, 1, 0).variance(),
        1e-12);
  }
}
