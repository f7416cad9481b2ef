package org.moeworkbench.simulation;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A unit vector. */
record Direction(double east, double north) {
  private static final int STEPS = 256;
  private static final double STEP = 2 * Math.PI / STEPS;
  private static final double[] SINES = table(Math::sin);
  private static final double[] COSINES = table(Math::cos);

  private static double[] table(DoubleUnaryOperator function) {
    return IntStream.range(0, STEPS).mapToDouble(i -> function.applyAsDouble(i * STEP)).toArray();
  }

  /**
   * Returns that of a bearing in radians: the nearest in a table, turned by a series for the angle
   * that is left. That is as exact as the bearing, and several times quicker than {@link Math#sin}
   * and {@link Math#cos}.
   */
  static Direction of(double bearing) {
    double steps = Math.rint(bearing * (1 / STEP));
    int near = (int) (long) steps & STEPS - 1;
    double rest = bearing - steps * STEP;
    double square = rest * rest;
    double sine = rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
    double cosine = 1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720)));
    return new Direction(
        SINES[near] * cosine + COSINES[near] * sine, COSINES[near] * cosine - SINES[near] * sine);
  }

  /** Returns how far a vector reaches to the left of this line. */
  double cross(double x, double y) {
    return east * y - north * x;
  }
}
