package org.moeworkbench.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeworkbench.math.InputException;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.Tracker;
import org.moeworkbench.simulation.spi.TrackerRun;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;

/** What a tracker may report. */
class ConfiguredTrackerTest {

  private static final double[] ENEMY = {1, 0, 0};

  private record Scripted(Consumer<TrackerRun> script) implements Tracker {
    @Override
    public String name() {
      return "scripted";
    }

    @Override
    public Map<String, Double> parameters() {
      return Map.of();
    }

    @Override
    public void track(TrackerRun run) {
      script.accept(run);
    }
  }

  private static Recording track(Consumer<TrackerRun> script) {
    SensorPicture picture =
        new SensorPicture(
            List.of(),
            List.of(new TriangulatedPlot(1, 1, 5, 6, 1, 0, 1, ENEMY.clone())),
            List.of("p", "q"));
    return new ConfiguredTracker(new Scripted(script), Map.of("gain", 2.0))
        .track("s", picture, 3, Times.SECOND);
  }

  @Test
  void tracksMayComeOneAfterAnotherAndCannotChangeThePlots() {
    Recording tracks =
        track(
            run -> {
              Plot plot = run.plots(1).get(0);
              plot.identity()[0] = 9;
              run.report(
                  2, plot.label(), run.parameter("gain") * plot.x(), 0, 0, 0, plot.identity());
              run.report(0, 0, run.plots(0).size(), 0, Double.NaN, Double.NaN, ENEMY);
            });
    assertArrayEquals(
        new double[] {0, 10}, tracks.rows().column(Recording.X).first(tracks.size()).toArray());
    assertArrayEquals(
        new long[] {0, 2 * Times.SECOND}, tracks.rows().times().first(tracks.size()).toArray());
  }

  private static void assertRefused(String words, Consumer<TrackerRun> script) {
    String message = assertThrows(InputException.class, () -> track(script)).getMessage();
    assertTrue(
        message.startsWith("the tracker 'scripted' of 's'") && message.contains(words), message);
  }

  @Test
  void nonsenseIsRefusedAndNotScored() {
    assertRefused("no plot has the label 2", run -> run.report(0, 2, 0, 0, 0, 0, ENEMY));
    assertRefused(
        "once in a frame",
        run -> IntStream.of(1, 1).forEach(frame -> run.report(frame, 0, 0, 0, 0, 0, ENEMY)));
    assertRefused("not finite", run -> run.report(0, 0, Double.NaN, 0, 0, 0, ENEMY));
    assertRefused("sum to 1", run -> run.report(0, 0, 0, 0, 0, 0, new double[] {1, 1, 1}));
    assertRefused("does not declare", run -> run.parameter("loss"));
    assertRefused("tell its maker", run -> run.plots(7));
  }
}
