package org.moeworkbench.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DirectionTest {
  @Test
  void itAgreesWithTheStrictFunctionsOverSeveralTurns() {
    for (double bearing : new SplittableRandom(1).doubles(100_000, -20, 20).toArray()) {
      assertEquals(StrictMath.sin(bearing), Direction.of(bearing).east(), 4e-15);
      assertEquals(StrictMath.cos(bearing), Direction.of(bearing).north(), 4e-15);
    }
  }
}
