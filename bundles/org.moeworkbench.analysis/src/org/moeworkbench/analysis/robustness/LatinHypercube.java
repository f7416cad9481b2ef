package org.moeworkbench.analysis.robustness;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/**
 * Numbers between 0 and 1 for a lot of draws. In each dimension, every slice of the range is used
 * by just one draw.
 */
final class LatinHypercube {
  private static final double EDGE = 1e-12;

  private final SplittableRandom random;
  private final int draws;
  private final List<double[]> dimensions = new ArrayList<>();

  /** The numbers depend only on the seed and the lot's number. */
  LatinHypercube(long seed, int lot, int draws) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + lot).split();
    this.draws = draws;
  }

  /** Returns one draw's numbers, a dimension at a time. */
  DoubleSupplier of(int draw) {
    int[] next = {0};
    return () -> dimension(next[0]++)[draw];
  }

  private double[] dimension(int index) {
    if (index == dimensions.size()) {
      double[] values = new double[draws];
      for (int slice = 0; slice < draws; slice++) {
        int place = random.nextInt(slice + 1);
        values[slice] = values[place];
        values[place] = (slice + random.nextDouble(EDGE, 1 - EDGE * draws)) / draws;
      }
      dimensions.add(values);
    }
    return dimensions.get(index);
  }
}
