package org.moeworkbench.math.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** The time left, on a clock that the test turns. */
class TimeLeftTest {
  @Test
  void runsThatWereKeptDoNotCountTowardsThePace() {
    long[] seconds = {0};
    TimeLeft left = new TimeLeft(() -> seconds[0] * 1_000_000_000);
    assertEquals("", left.after(900, 1000));
    seconds[0] = 60;
    assertEquals(", about 9 min left", left.after(910, 1000));
    assertEquals("", left.after(0, 1000));
    seconds[0] = 70;
    assertEquals(", about 10 s left", left.after(500, 1000));
  }
}
