package org.moeworkbench.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Headings against the JDK's arc tangent. */
class HeadingsTest {
  @Test
  void theyAgreeAllRoundTheCompass() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100_000; i++) {
      double east = i < 9 ? i / 3 - 1 : random.nextDouble(-1, 1);
      double north = i < 9 ? i % 3 - 1 : random.nextDouble(-1, 1);
      assertEquals(
          (Math.toDegrees(Math.atan2(east, north)) + 360) % 360, Headings.of(east, north), 1e-12);
    }
  }
}
