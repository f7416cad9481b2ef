package org.moeworkbench.tracks.adjust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.math.message.WordLists;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.math.unit.Unit;

/**
 * A turn and a scaling about one point, which then goes to another.
 *
 * @param meanSquare of the errors that remain
 */
record Similarity(
    double[][] rotation, double scale, double[] from, double[] to, double meanSquare) {
  /** Returns the rotation by some radians, counter-clockwise as seen from above. */
  static double[][] turn(double angle) {
    return new double[][] {
      {Math.cos(angle), -Math.sin(angle), 0}, {Math.sin(angle), Math.cos(angle), 0}, {0, 0, 1}
    };
  }

  /** Moves a point in place. */
  void apply(double[] point) {
    double[] turned = turned(point[0] - from[0], point[1] - from[1], point[2] - from[2]);
    Arrays.setAll(point, axis -> to[axis] + scale * turned[axis]);
  }

  /** Returns what a heading becomes, in degrees clockwise from north. */
  double heading(double degrees) {
    double[] turned =
        turned(Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)), 0);
    return Math.toDegrees(Math.atan2(turned[0], turned[1]));
  }

  private double[] turned(double x, double y, double z) {
    return Stream.of(rotation).mapToDouble(row -> row[0] * x + row[1] * y + row[2] * z).toArray();
  }

  /** Returns the angle of the turn, in degrees. */
  double angle() {
    return Math.toDegrees(
        Math.acos(
            Math.max(-1, Math.min(1, (rotation[0][0] + rotation[1][1] + rotation[2][2] - 1) / 2))));
  }

  /** Returns how far the estimate's mean position moves. */
  double shift() {
    return Math.sqrt(
        IntStream.range(0, 3).mapToDouble(axis -> Math.pow(to[axis] - from[axis], 2)).sum());
  }

  /** Returns it in words. */
  String describe(Adjustments.Fit kind, Unit length) {
    List<String> parts =
        new ArrayList<>(List.of("a shift of " + length.after(Numbers.rounded(shift(), 3))));
    if (kind != Adjustments.Fit.SHIFT) {
      parts.add("a turn of " + Numbers.rounded(angle(), 3) + "°");
    }
    if (kind == Adjustments.Fit.SIMILARITY) {
      parts.add("a scale of " + Numbers.rounded(scale, 4));
    }
    return WordLists.and(parts);
  }
}
