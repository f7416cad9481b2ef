package org.moeworkbench.tracks.adjust;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;

/** Finds the offset of an estimate's clock that leaves the least mean squared error of position. */
final class ClockOffsetSearch {
  private static final int COARSE_STEPS = 600;
  private static final int VALLEYS = 4;
  private static final int SAMPLE = 200;
  private static final int FINE_SAMPLE = 20_000;

  /** On a repeated course, a larger offset must do so much better to be believed. */
  private static final double CLEARLY = 1.2;

  private final PairedPositions pairs;
  private final Adjustments.Fit alignment;
  private final int sample;

  /**
   * An offset must leave this share of the sample with truth, or a short lucky overlap would win.
   */
  private double leastShare;

  ClockOffsetSearch(PairedPositions pairs, Adjustments.Fit alignment) {
    this.pairs = pairs;
    this.alignment = alignment;
    sample =
        (int)
            Math.min(
                5000,
                SAMPLE
                    * Math.max(
                        1, (double) span(pairs.estimate()) / Math.max(1, span(pairs.truth()))));
  }

  private static long span(Recording recording) {
    return recording.lastTime() - recording.firstTime();
  }

  private int sampled(int most) {
    int size = pairs.estimate().size();
    return 1 + (size - 1) / (1 + (size - 1) / most);
  }

  double cost(long offset, int most) {
    PairSums sums = pairs.sums(offset, most);
    return sums.count() < Math.max(3, leastShare * sampled(most))
        ? Double.POSITIVE_INFINITY
        : sums.fit(alignment).meanSquare();
  }

  /**
   * Returns the best of all offsets at which the files overlap by half, to a microsecond; nothing
   * if the motion shows none.
   */
  OptionalLong anywhere() {
    long lowest = pairs.truth().firstTime() - pairs.estimate().lastTime();
    long step = (span(pairs.truth()) + span(pairs.estimate())) / COARSE_STEPS + 1;
    long[] offsets = LongStream.rangeClosed(0, COARSE_STEPS).map(i -> lowest + i * step).toArray();
    leastShare =
        0.5
            * LongStream.of(offsets)
                .map(offset -> pairs.sums(offset, sample).count())
                .max()
                .orElseThrow()
            / sampled(sample);
    double[] costs = LongStream.of(offsets).mapToDouble(offset -> cost(offset, sample)).toArray();
    LongStream valleys =
        IntStream.range(1, COARSE_STEPS)
            .filter(i -> costs[i] <= costs[i - 1] && costs[i] < costs[i + 1])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> costs[i]))
            .limit(VALLEYS)
            .mapToLong(i -> offsets[i]);
    Map<Long, Double> found =
        LongStream.concat(
                LongStream.of(0, pairs.truth().firstTime() - pairs.estimate().firstTime()), valleys)
            .map(start -> descend(start, step, Times.SECOND / 1000, sample))
            .distinct()
            .boxed()
            .collect(Collectors.toMap(offset -> offset, offset -> cost(offset, sample)));
    double least = Collections.min(found.values());
    long nearest =
        found.keySet().stream()
            .filter(offset -> found.get(offset) <= CLEARLY * least)
            .min(Comparator.comparingLong(Math::abs))
            .orElseThrow();
    long best = descend(nearest, Math.min(step, Times.SECOND), Times.SAME / 4, FINE_SAMPLE);
    long aside = Math.min(span(pairs.truth()), span(pairs.estimate())) / 10;
    double floor = 1e-12 * pairs.sums(best, sample).truthsSpread();
    boolean distinct =
        Math.min(cost(best - aside, sample), cost(best + aside, sample))
            > 1.02 * cost(best, sample) + floor + Double.MIN_NORMAL;
    return distinct && floor > 0
        ? OptionalLong.of(
            Math.round((double) (best % Times.SECOND) / Times.SAME) * Times.SAME
                + best
                - best % Times.SECOND)
        : OptionalLong.empty();
  }

  /** Returns the best offset near 0, to a millisecond. It is cheap enough for every trial. */
  long nearby(int most) {
    leastShare = 0.5 * pairs.sums(0, most).count() / sampled(most);
    return descend(0, span(pairs.truth()) / 8, Times.SECOND / 2000, most);
  }

  /**
   * Walks downhill in steps that halve. The cost has kinks and steps, which a method that fits
   * parabolas would trip on.
   */
  private long descend(long start, long firstStep, long finest, int most) {
    long best = start;
    double least = cost(best, most);
    for (long step = firstStep; step >= finest && Cancellation.proceed(); step /= 2) {
      long centre = best;
      for (long tried : new long[] {centre - step, centre + step}) {
        double cost = cost(tried, most);
        if (cost < least) {
          least = cost;
          best = tried;
        }
      }
    }
    return best;
  }
}
