package org.moeworkbench.tracks.match;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/** Matching on a second thread changes nothing, and hides no fault. */
class MatchingAheadTest {
  private static Recording recording(double offset) {
    Rows rows = new Rows(List.of(Recording.X, Recording.Y), 0);
    for (int row = 0; row < 200_000; row++) {
      rows.add(row * Times.SECOND, 0, row + 2, new double[] {row + offset * Math.sin(row), 0});
    }
    return new Recording(new Recording.Nature("file"), rows, List.of("1"), List.of());
  }

  private static Trial trial(boolean parallel) {
    return new Trial(
        new InterpolatedTruth(recording(0), InterpolatedTruth.USUAL_GAP),
        recording(1),
        new long[0],
        new MatchRules(Pairing.LABEL, Double.NaN, 0, 0, List.of(Measurand.POSITION)),
        parallel);
  }

  private static double[] errors(Trial trial) {
    DoubleStream.Builder errors = DoubleStream.builder();
    MatchSummary counts =
        trial.match(batch -> Arrays.stream(batch.errors(0)[0], 0, batch.size()).forEach(errors));
    assertEquals(200_000, counts.scored());
    return errors.build().toArray();
  }

  @Test
  void theSameSamplesComeInTheSameOrder() {
    assertArrayEquals(errors(trial(false)), errors(trial(true)));
  }

  @Test
  void aFaultOfTheTakerReachesTheCaller() {
    assertThrows(
        InputException.class,
        () ->
            trial(true)
                .match(
                    batch -> {
                      throw new InputException("refused");
                    }));
  }

  @Test
  void anInterruptStopsIt() {
    assertThrows(
        CancellationException.class,
        () -> trial(true).match(batch -> Thread.currentThread().interrupt()));
    assertTrue(Thread.interrupted());
  }
}
