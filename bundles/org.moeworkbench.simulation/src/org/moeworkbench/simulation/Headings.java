package org.moeworkbench.simulation;

import java.util.stream.IntStream;

/** Turns directions into headings. */
final class Headings {
  private static final int STEPS = 128;
  private static final double[] ARC_TANGENTS =
      IntStream.rangeClosed(0, STEPS)
          .mapToDouble(step -> Math.atan((double) step / STEPS))
          .toArray();

  private Headings() {}

  /**
   * Returns the degrees clockwise from north, from 0 up to 360. It is as exact as {@link
   * Math#atan2}, which on Java 17 is a native call and several times slower.
   */
  static double of(double east, double north) {
    double across = Math.abs(east);
    double along = Math.abs(north);
    if (across == 0) {
      return north < 0 ? 180 : 0;
    }
    double angle =
        across <= along ? arcTangent(across / along) : Math.PI / 2 - arcTangent(along / across);
    // This mirrors a southward one. A branch would often be guessed wrong on a course due east.
    double degrees = 90 - Math.copySign(90 - Math.toDegrees(angle), north);
    return east > 0 ? degrees : TestBed.compass(-degrees);
  }

  /** For a ratio from 0 to 1: the nearest in the table, and a series for the angle that is left. */
  private static double arcTangent(double ratio) {
    int step = (int) (ratio * STEPS + 0.5);
    double near = (double) step / STEPS;
    double rest = (ratio - near) / (1 + ratio * near);
    double square = rest * rest;
    return ARC_TANGENTS[step] + rest * (1 - square * (1.0 / 3 - square * (1.0 / 5)));
  }
}
