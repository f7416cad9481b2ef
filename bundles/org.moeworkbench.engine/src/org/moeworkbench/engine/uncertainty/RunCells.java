package org.moeworkbench.engine.uncertainty;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunScorer;
import org.moeworkbench.engine.score.Tallies;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.stats.Autocorrelation;
import org.moeworkbench.math.stats.Scatter;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.match.Samples;
import org.moeworkbench.tracks.match.Trial;

/**
 * One system's run, cut into the cells from whose scatter its limits come: stretches of time, or
 * rows that have no time.
 */
public final class RunCells {
  /** Rows beyond what fits in so many numbers share cells. */
  private static final int MOST_NUMBERS = 8_000_000;

  /**
   * A score that is even in its error forgets twice as fast as the error, and others more slowly.
   */
  private static final double SHARE_OF_ERROR_TIME = 0.6;

  /**
   * An axis with less than this share of the largest variance hardly moves a score, however long
   * its memory.
   */
  private static final double NEGLIGIBLE_VARIANCE = 0.01;

  private final AveragingOrder averaging;
  private final TimeGrid grid;
  private final long rows;
  private final Tallies scores;

  /** By measurand, a slot for each axis of its error. */
  private final Tallies[] errors;

  private final Map<Integer, Double> leastTimes = new HashMap<>();

  /** Prepares the cells of a run, in which all systems get the same. */
  public RunCells(AveragingOrder averaging, Collection<Trial> trials) {
    this.averaging = averaging;
    grid = TimeGrid.of(trials);
    Recording truth = trials.iterator().next().truth().recording();
    rows =
        truth.nature().numbered() ? (truth.lastTime() - truth.firstTime()) / Times.SECOND + 1 : 0;
    scores =
        new Tallies(
            rows > 0
                ? (int)
                    Math.min(
                        rows,
                        Math.max(grid.cells(), MOST_NUMBERS / Tallies.width(averaging.slots())))
                : grid.cells(),
            averaging.slots());
    errors =
        averaging.needs().measurands().stream()
            .map(measurand -> new Tallies(rows > 0 ? 0 : grid.cells(), measurand.size()))
            .toArray(Tallies[]::new);
  }

  /** Takes a batch that the scorer has just scored. */
  public void add(Samples samples, RunScorer scorer) {
    int[] cellOfFrame = new int[samples.frames()];
    Arrays.setAll(cellOfFrame, frame -> cell(samples.time(frame) - samples.truth().firstTime()));
    scorer.addFrames(samples, cellOfFrame, scores);
    for (int measurand = 0; !areIndependent() && measurand < errors.length; measurand++) {
      double[][] axes = samples.errors(measurand);
      for (int axis = 0; axis < size(measurand); axis++) {
        for (int frame = 0; frame < samples.frames(); frame++) {
          int first = samples.frameStart(frame);
          double sum = 0;
          int present = 0;
          for (int sample = first; sample < samples.frameEnds()[frame]; sample++) {
            if (!Double.isNaN(axes[0][sample])) {
              sum += axes[axis][sample];
              present++;
            }
          }
          errors[measurand].addScores(cellOfFrame[frame], axis, sum, present);
        }
      }
    }
  }

  /**
   * Rows that must share cells are dealt out with seeded shifts, so that no pattern in their order
   * stays.
   */
  private int cell(long sinceStart) {
    if (!areIndependent()) {
      return Math.min(grid.cells() - 1, grid.cell(sinceStart));
    }
    long row = Math.max(0, Math.min(rows - 1, sinceStart / Times.SECOND));
    int turn = (int) (row / scores.rows());
    return (int)
        ((row + (turn == 0 ? 0 : new SplittableRandom(turn).nextInt(scores.rows())))
            % scores.rows());
  }

  private int size(int measurand) {
    return averaging.needs().measurands().get(measurand).size();
  }

  Tallies scores() {
    return scores;
  }

  /** Returns whether the cells are rows with no time. */
  boolean areIndependent() {
    return rows > 0;
  }

  /**
   * Returns the correlation time that the scores of a measurand must have at least. Errors show it
   * better than scores, which flatten them.
   */
  double leastCorrelationTime(int measurand) {
    return leastTimes.computeIfAbsent(measurand, this::timeFromErrors);
  }

  private double timeFromErrors(int measurand) {
    Tallies own = errors[measurand];
    List<double[]> axes =
        IntStream.range(0, size(measurand))
            .mapToObj(
                axis ->
                    IntStream.range(0, own.rows())
                        .mapToDouble(cell -> own.mean(cell, axis))
                        .filter(Double::isFinite)
                        .toArray())
            .filter(series -> series.length >= Scatter.LEAST_STEPS)
            .toList();
    double largest = axes.stream().mapToDouble(StatUtils::variance).max().orElse(0);
    return SHARE_OF_ERROR_TIME
        * axes.stream()
            .filter(series -> StatUtils.variance(series) >= NEGLIGIBLE_VARIANCE * largest)
            .mapToDouble(series -> Math.min(series.length / 2.0, Autocorrelation.time(series)))
            .max()
            .orElse(0);
  }
}
