package org.moeworkbench.math.stats;

import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t distribution, and Holm's correction for several tests. */
public final class Student {
  /** The chance of calling equal systems different. */
  public static final double LEVEL = 0.05;

  private static final Map<Double, Double> CRITICAL = new ConcurrentHashMap<>();
  private static final int MOST_KEPT = 10_000;

  private Student() {}

  /** Returns the t that is passed, either way, with probability {@link #LEVEL}. */
  public static double critical(double freedom) {
    if (CRITICAL.size() > MOST_KEPT) {
      CRITICAL.clear();
    }
    return CRITICAL.computeIfAbsent(freedom, key -> critical(key, LEVEL));
  }

  /** Returns the t that is passed, either way, with some probability. */
  public static double critical(double freedom, double level) {
    return distribution(freedom).inverseCumulativeProbability(1 - level / 2);
  }

  /** Returns by what factor a variance must grow for normal limits to be as wide as Student's. */
  public static double widening(double freedom) {
    return Math.pow(critical(freedom) / critical(Double.POSITIVE_INFINITY), 2);
  }

  /** Returns the probability of a t so far from 0, either way. */
  public static double twoSided(double t, double freedom) {
    return 2 * distribution(freedom).cumulativeProbability(-Math.abs(t));
  }

  /** Returns p values adjusted by Holm's method. NaN stands for a test that was not made. */
  public static double[] holm(double[] p) {
    int[] rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = p.clone();
    double floor = 0;
    for (int rank = 0; rank < rising.length; rank++) {
      floor = Math.max(floor, Math.min(1, (rising.length - rank) * p[rising[rank]]));
      adjusted[rising[rank]] = floor;
    }
    return adjusted;
  }

  private static TDistribution distribution(double freedom) {
    return new TDistribution(null, Math.min(freedom, 1e7), 1e-12);
  }
}
