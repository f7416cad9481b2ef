package org.moeworkbench.simulation;

import java.util.SplittableRandom;

/**
 * A stream of random numbers that depends only on its keys, and is the same on every Java release.
 */
final class RandomStream {
  private final SplittableRandom random;
  private double spare = Double.NaN;

  RandomStream(long... keys) {
    long state = 0;
    for (long key : keys) {
      state = new SplittableRandom(state ^ key).nextLong();
    }
    random = new SplittableRandom(state);
  }

  double uniform() {
    return random.nextDouble();
  }

  /** Marsaglia's polar method. The JDK's own method has changed between releases. */
  double normal() {
    double held = spare;
    spare = Double.NaN;
    while (Double.isNaN(held)) {
      double u = 2 * uniform() - 1;
      double v = 2 * uniform() - 1;
      double square = u * u + v * v;
      if (square < 1 && square > 0) {
        double scale = Math.sqrt(-2 * Math.log(square) / square);
        held = u * scale;
        spare = v * scale;
      }
    }
    return held;
  }

  /** Fills an array with the next uniform numbers, from an index on. */
  void fill(double[] uniforms, int from) {
    for (int i = from; i < uniforms.length; i++) {
      uniforms[i] = random.nextDouble();
    }
  }

  /** A Poisson count, by Knuth's product of uniforms. */
  int count(double chanceOfNone) {
    int count = 0;
    for (double product = uniform(); product > chanceOfNone; product *= uniform()) {
      count++;
    }
    return count;
  }
}
