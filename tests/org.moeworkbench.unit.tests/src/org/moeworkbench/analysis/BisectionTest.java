package org.moeworkbench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Closing in on an edge. */
class BisectionTest {

  @Test
  void itFindsTheEdgeOfAPlateauAndRoundsToTheSideThatHolds() {
    Bisection narrow =
        new Bisection(0, 10).narrowed(value -> value * value <= 2, value -> value, 1e-9);
    assertEquals(Math.sqrt(2), narrow.holds(), 1e-8);
    assertEquals(1.414, narrow.rounded(4, value -> value * value <= 2));
  }
}
