package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.moeworkbench.math.function.Matrices;

/**
 * The counts of one run, or the sums over several.
 *
 * @param frames those in which there is truth
 * @param waiting the seconds from each target's first frame to its first pair, summed
 * @param gospa summed over frames; NaN with no gate
 * @param doubtful the pairs whose runner-up was nearly as good; NaN with no gate
 * @param squares for each measurand, the sum of its squared errors
 * @param measured for each measurand, the number of pairs that have it
 * @param blank for each measurand, the number of pairs in which only the truth has it
 * @param period of the frames, in seconds; NaN if they are the truth's
 */
public record MatchSummary(
    long scored,
    long missed,
    long falseReports,
    long unscored,
    long switches,
    long frames,
    long targets,
    double waiting,
    double gospa,
    double doubtful,
    double[] squares,
    long[] measured,
    long[] blank,
    double period) {

  /** Returns the sums of both, with the longer period. */
  public MatchSummary plus(MatchSummary other) {

    return new MatchSummary(
        scored + other.scored,
        missed + other.missed,
        falseReports + other.falseReports,
        unscored + other.unscored,
        switches + other.switches,
        frames + other.frames,
        targets + other.targets,
        waiting + other.waiting,
        gospa + other.gospa,
        doubtful + other.doubtful,
        Matrices.plus(squares, other.squares, 1),
        sum(measured, other.measured),
        sum(blank, other.blank),
        Double.isNaN(period) || other.period > period ? other.period : period);
  }

  /** Returns the same with the figures of further measurands. */
  public MatchSummary with(double[] moreSquares, long[] moreMeasured, long[] moreBlank) {
    return new MatchSummary(
        scored,
        missed,
        falseReports,
        unscored,
        switches,
        frames,
        targets,
        waiting,
        gospa,
        doubtful,
        DoubleStream.concat(Arrays.stream(squares), Arrays.stream(moreSquares)).toArray(),
        LongStream.concat(Arrays.stream(measured), Arrays.stream(moreMeasured)).toArray(),
        LongStream.concat(Arrays.stream(blank), Arrays.stream(moreBlank)).toArray(),
        period);
  }

  private static long[] sum(long[] first, long[] second) {
    long[] sums = first.clone();
    for (int i = 0; i < sums.length; i++) {
      sums[i] += second[i];
    }
    return sums;
  }

  /** Returns a measurand's root mean square error over all pairs; NaN if there is none. */
  public double rmse(int measurand) {
    return Math.sqrt(squares[measurand] / measured[measurand]);
  }

  /** Returns scored / (scored + missed). */
  public double completeness() {
    return (double) scored / (scored + missed);
  }
}
