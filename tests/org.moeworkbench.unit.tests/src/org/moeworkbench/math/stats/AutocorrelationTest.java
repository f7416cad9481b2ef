package org.moeworkbench.math.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The correlation time of AR(1) series, which is (1 + ρ) / (1 − ρ). */
class AutocorrelationTest {

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void aLongSeriesShowsItsTime(double memory) {
    Random random = new Random(3);
    double[] series =
        DoubleStream.iterate(0, x -> memory * x + random.nextGaussian()).limit(100_000).toArray();
    double time = (1 + memory) / (1 - memory);
    assertEquals(time, Autocorrelation.time(series), 0.1 * time);
  }

  @Test
  void roundingIsNoCorrelation() {
    assertEquals(
        1,
        Autocorrelation.time(IntStream.range(0, 100).mapToDouble(i -> 0.3 + 1e-16 * i).toArray()));
  }
}
