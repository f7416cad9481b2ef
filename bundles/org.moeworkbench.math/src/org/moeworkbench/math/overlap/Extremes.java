package org.moeworkbench.math.overlap;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeworkbench.math.function.FeatureBoundary;
import org.moeworkbench.math.function.Surface;

/** Finds the least and the greatest value that a surface of one number has on an interval. */
final class Extremes {
  private static final int STEPS = 24;
  private static final int NARROWINGS = 70;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Surface surface;

  /** Its value at each corner and each turning point, and on both sides of each jump. */
  private final NavigableMap<Double, Double> candidates = new TreeMap<>();

  /** Searches a range once, for the intervals inside it. */
  Extremes(Surface surface, double low, double high) {
    this.surface = surface;
    NavigableSet<Double> knots = new TreeSet<>(List.of(low, high));
    for (FeatureBoundary boundary : surface.boundaries()) {
      double at = place(boundary);
      DoubleStream.of(Math.nextDown(at), at, Math.nextUp(at)).forEach(this::keep);
      knots.add(at);
      // A peak's flanks are searched in steps that grow with the distance from it.
      for (double away = width(boundary) / 2;
          away > 0 && (at - away > low || at + away < high);
          away *= 2) {
        knots.add(at - away);
        knots.add(at + away);
      }
    }
    double[] ends =
        knots.subSet(low, true, high, true).stream().mapToDouble(Double::doubleValue).toArray();
    for (int i = 1; i < ends.length; i++) {
      searchPanel(ends[i - 1], ends[i]);
    }
  }

  /** Returns where a feature of a surface of one number lies. */
  static double place(FeatureBoundary boundary) {
    return boundary.centre()[0] / boundary.rows()[0][0];
  }

  /** Returns how wide it is. */
  static double width(FeatureBoundary boundary) {
    return boundary.width() / Math.abs(boundary.rows()[0][0]);
  }

  private double value(double x) {
    return surface.value(new double[] {x});
  }

  private void keep(double x) {
    candidates.put(x + 0.0, value(x));
  }

  private void searchPanel(double low, double high) {
    double[] xs =
        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> low + (high - low) * i / STEPS).toArray();
    double[] ys = Arrays.stream(xs).map(this::value).toArray();
    for (int i = 0; i <= STEPS; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(STEPS, i + 1);
      for (int sign = -1; sign <= 1; sign += 2) {
        if (sign * ys[i] >= Math.max(sign * ys[before], sign * ys[after])
            && sign * ys[i] > Math.min(sign * ys[before], sign * ys[after])) {
          keep(turningPoint(xs[before], xs[after], sign));
        }
      }
    }
  }

  /** A golden-section search, for a maximum if the sign is 1 and a minimum if it is -1. */
  private double turningPoint(double from, double to, int sign) {
    double low = from;
    double high = to;
    for (int i = 0; i < NARROWINGS; i++) {
      double left = high - GOLDEN * (high - low);
      double right = low + GOLDEN * (high - low);
      if (sign * value(left) < sign * value(right)) {
        low = left;
      } else {
        high = right;
      }
    }
    return (low + high) / 2;
  }

  /** Returns the places at which an interval's extremes may lie, beside its ends. */
  Set<Double> places() {
    return candidates.keySet();
  }

  /** Returns the least and the greatest value from low to high, ends included. */
  DoubleSummaryStatistics on(double low, double high) {
    DoubleSummaryStatistics values = DoubleStream.of(value(low), value(high)).summaryStatistics();
    candidates.subMap(low + 0.0, true, high + 0.0, true).values().forEach(values::accept);
    return values;
  }
}
