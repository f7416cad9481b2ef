package org.moeworkbench.engine.score;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.match.Trial;

/**
 * The cells into which a run's time is cut, for charts and for limits: one for each frame, unless
 * there are too many.
 *
 * @param period of the frames, in nanoseconds
 */
public record TimeGrid(double period, int framesPerCell, int cells) {
  private static final int MOST_CELLS = 2000;
  private static final int WANTED_CELLS = 50;

  /** Returns the grid for some systems' trials: that of the slowest, unless that is too coarse. */
  public static TimeGrid of(Collection<Trial> trials) {
    if (trials.isEmpty()) {
      return new TimeGrid(1, 1, 0);
    }
    Recording truth = trials.iterator().next().truth().recording();
    double span = Math.max(1, truth.lastTime() - truth.firstTime());
    DoubleSummaryStatistics periods =
        trials.stream()
            .mapToDouble(
                trial ->
                    Double.isNaN(trial.period())
                        ? span / Math.max(1, trial.frameCount() - 1)
                        : trial.period())
            .summaryStatistics();
    double period = Math.max(periods.getMin(), Math.min(periods.getMax(), span / WANTED_CELLS));
    long frames = Math.round(span / period) + 1;
    int framesPerCell = (int) ((frames + MOST_CELLS - 1) / MOST_CELLS);
    return new TimeGrid(
        period, framesPerCell, (int) ((frames + framesPerCell - 1) / framesPerCell));
  }

  /** Returns the cell of a time since the truth's start. It may lie past the last. */
  public int cell(long sinceStart) {
    return (int) Math.max(0, (sinceStart / period + 0.5) / framesPerCell);
  }

  /** Returns the middle of a cell, in seconds since the truth's start. */
  public double seconds(int cell) {
    return (cell * framesPerCell + (framesPerCell - 1) / 2.0) * period / Times.SECOND;
  }
}
