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
      if (isInUnitCircle(square)) {
        double scale = polarScale(square);
        held = u * scale;
        spare = v * scale;
      }
    }
    return held;
  }

  /**
   * Draws so many times a uniform number and then four normal ones, as the single draws would in a
   * stream that has given no others. Taking all the logarithms afterwards lets them overlap.
   */
  void uniformsWithFourNormals(int count, double[] uniforms, double[] normals) {
    for (int draw = 0, at = 0; draw < count; draw++) {
      uniforms[draw] = uniform();
      while (at < 4 * (draw + 1)) {
        double u = 2 * uniform() - 1;
        double v = 2 * uniform() - 1;
        normals[at] = u;
        normals[at + 1] = v;
        at += isInUnitCircle(u * u + v * v) ? 2 : 0;
      }
    }
    for (int at = 0; at < 4 * count; at += 2) {
      double scale = polarScale(normals[at] * normals[at] + normals[at + 1] * normals[at + 1]);
      normals[at] *= scale;
      normals[at + 1] *= scale;
    }
  }

  private static boolean isInUnitCircle(double square) {
    return square < 1 && square > 0;
  }

  private static double polarScale(double square) {
    return Math.sqrt(-2 * Math.log(square) / square);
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
