package org.moeworkbench.math.distribution;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/**
 * Sobol's points in a cube, under seeded random shifts whose scatter shows an integral's error.
 * Threads may share them.
 */
final class SobolPoints {
  /** The most numbers that a point can have. */
  static final int MOST_DIMENSIONS = 1000;

  /** How many shifts each point is taken under. */
  static final int SHIFTS = 16;

  /** The first points are kept, since a generator reads its table each time that it is made. */
  private static final int KEPT = 1024;

  private static final double EDGE = 1e-16;
  private static final Map<Integer, SobolPoints> BY_DIMENSION = new ConcurrentHashMap<>();

  private final double[][] shifts;
  private final double[][] first;

  private SobolPoints(int dimension) {
    SplittableRandom random = new SplittableRandom(1);
    shifts =
        Stream.generate(() -> random.doubles(dimension).toArray())
            .limit(SHIFTS)
            .toArray(double[][]::new);
    first =
        Stream.generate(new SobolSequenceGenerator(dimension)::nextVector)
            .limit(KEPT)
            .toArray(double[][]::new);
  }

  static SobolPoints of(int dimension) {
    return BY_DIMENSION.computeIfAbsent(Math.max(1, dimension), SobolPoints::new);
  }

  /** Returns some points, unshifted. */
  double[][] between(int from, int to) {
    if (to <= KEPT) {
      return Arrays.copyOfRange(first, from, to);
    }
    return Stream.generate(new SobolSequenceGenerator(first[0].length)::nextVector)
        .limit(to)
        .skip(from)
        .toArray(double[][]::new);
  }

  /** Returns a point's numbers under a shift, one at a time. */
  DoubleSupplier shifted(double[] point, int shift) {
    int[] next = {0};
    return () -> Math.max(EDGE, (point[next[0]] + shifts[shift][next[0]++]) % 1);
  }
}
