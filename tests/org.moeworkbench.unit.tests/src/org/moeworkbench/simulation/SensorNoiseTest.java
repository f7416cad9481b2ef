package org.moeworkbench.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that are drawn many at once, against the same stream's single draws. */
class SensorNoiseTest {
  private static Sonar sonar(double identityNoise) {
    return new Sonar("s", 0, 0, 1, 1, 0.8, identityNoise, 0, 1e6);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 3", "100, 2", "350, 3"})
  void eachTurnGetsWhatSingleDrawsWouldGive(int rounds, int sensorCount) {
    List<Sonar> sensors = List.of(sonar(0.5), sonar(0), sonar(2)).subList(0, sensorCount);
    for (int seed = 0; seed < 200; seed++) {
      SensorNoise noise = new SensorNoise(new RandomStream(seed), sensors, rounds);
      RandomStream single = new RandomStream(seed);
      for (int turn = 0; turn < rounds * sensorCount; turn++) {
        noise.next();
        assertEquals(single.uniform(), noise.luck());
        assertEquals(single.normal(), noise.bearingError(), 1e-14);
        for (int allegiance = 0; allegiance < 3; allegiance++) {
          double exponent = sensors.get(turn % sensorCount).identityNoise() * single.normal();
          assertEquals(1, noise.identityFactor(allegiance) / Math.exp(exponent), 1e-12);
        }
      }
    }
  }
}
