package org.moeworkbench.simulation;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Makes a plot from the bearings of one source, by least squares on their angles. */
public final class Triangulation {
  /** Bearings must cross by this many deviations of their difference, or the range is a guess. */
  private static final double LEAST_CROSSING = 3;

  private static final double WIDE_ENOUGH = 0.25;
  private static final double LEAST_RANGE = 1e-6;
  private static final int REFINEMENTS = 3;

  private Triangulation() {}

  /** Returns the plot; null for fewer than two bearings, or ones that are parallel or diverge. */
  public static @Nullable TriangulatedPlot of(List<Contact> contacts) {
    return contacts.size() < 2
        ? null
        : contacts.size() == 2 ? ofTwo(contacts.get(0), contacts.get(1)) : ofMany(contacts);
  }

  /** Two lines meet, and an error across one of them moves that point along the other. */
  private static @Nullable TriangulatedPlot ofTwo(Contact first, Contact second) {
    Direction one = Direction.of(first.bearing());
    Direction other = Direction.of(second.bearing());
    double crossing = one.cross(other.east(), other.north());
    double dx = second.sensor().x() - first.sensor().x();
    double dy = second.sensor().y() - first.sensor().y();
    double stretch = 1 / crossing;
    double firstRange = -other.cross(dx, dy) * stretch;
    double secondRange = -one.cross(dx, dy) * stretch;
    double x = first.sensor().x() + firstRange * one.east();
    double y = first.sensor().y() + firstRange * one.north();
    if (!(isWideEnough(crossing, first.sensor(), second.sensor())
        && firstRange > LEAST_RANGE
        && secondRange > LEAST_RANGE
        && Double.isFinite(x + y))) {
      return null;
    }
    double alongOne = square(secondRange * Math.toRadians(second.sensor().bearingSd()) * stretch);
    double alongOther = square(firstRange * Math.toRadians(first.sensor().bearingSd()) * stretch);
    double[] a = first.identity();
    double[] b = second.identity();
    return new TriangulatedPlot(
        first.frame(),
        first.label(),
        x,
        y,
        alongOne * square(one.east()) + alongOther * square(other.east()),
        alongOne * one.east() * one.north() + alongOther * other.east() * other.north(),
        alongOne * square(one.north()) + alongOther * square(other.north()),
        new double[] {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2});
  }

  private static double square(double x) {
    return x * x;
  }

  private static @Nullable TriangulatedPlot ofMany(List<Contact> contacts) {
    int count = contacts.size();
    Direction[] lines = new Direction[count];
    Arrays.setAll(lines, i -> Direction.of(contacts.get(i).bearing()));
    if (!someCross(contacts, lines)) {
      return null;
    }
    // First the point nearest to all the lines; then Gauss-Newton steps.
    Sonar first = contacts.get(0).sensor();
    Normal fit = new Normal();
    for (int i = 0; i < count; i++) {
      Sonar sensor = contacts.get(i).sensor();
      fit.add(
          lines[i].north(),
          -lines[i].east(),
          -lines[i].cross(sensor.x() - first.x(), sensor.y() - first.y()));
    }
    double x = first.x() + fit.x();
    double y = first.y() + fit.y();
    for (int step = 0; step < REFINEMENTS; step++) {
      fit = new Normal();
      for (int i = 0; i < count; i++) {
        Sonar sensor = contacts.get(i).sensor();
        double dx = x - sensor.x();
        double dy = y - sensor.y();
        double ahead = dx * lines[i].east() + dy * lines[i].north();
        if (!(ahead > LEAST_RANGE)) {
          return null;
        }
        double sd = Math.toRadians(sensor.bearingSd());
        double scale = 1 / ((dx * dx + dy * dy) * sd);
        fit.add(dy * scale, -dx * scale, Math.atan(lines[i].cross(dx, dy) / ahead) / sd);
      }
      x += fit.x();
      y += fit.y();
    }
    double[] identity = new double[TestBed.CLASSES.size()];
    for (Contact contact : contacts) {
      for (int k = 0; k < identity.length; k++) {
        identity[k] += contact.identity()[k] / count;
      }
    }
    double determinant = fit.determinant();
    return determinant > 0 && Double.isFinite(x + y)
        ? new TriangulatedPlot(
            contacts.get(0).frame(),
            contacts.get(0).label(),
            x,
            y,
            fit.yy / determinant,
            -fit.xy / determinant,
            fit.xx / determinant,
            identity)
        : null;
  }

  private static boolean someCross(List<Contact> contacts, Direction[] lines) {
    for (int i = 0; i < lines.length; i++) {
      for (int j = 0; j < i; j++) {
        double crossing = lines[i].cross(lines[j].east(), lines[j].north());
        if (isWideEnough(crossing, contacts.get(i).sensor(), contacts.get(j).sensor())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes the sine of the angle between two sensors' bearings. */
  private static boolean isWideEnough(double crossing, Sonar one, Sonar other) {
    double variance = square(one.bearingSd()) + square(other.bearingSd());
    return Math.abs(crossing) > WIDE_ENOUGH
        || square(crossing) > square(Math.toRadians(LEAST_CROSSING)) * variance;
  }

  /** The normal equations of a linear fit in two unknowns. */
  private static final class Normal {
    private double xx;
    private double xy;
    private double yy;
    private double bx;
    private double by;

    void add(double slopeX, double slopeY, double value) {
      xx += slopeX * slopeX;
      xy += slopeX * slopeY;
      yy += slopeY * slopeY;
      bx += slopeX * value;
      by += slopeY * value;
    }

    double determinant() {
      return xx * yy - xy * xy;
    }

    double x() {
      return (yy * bx - xy * by) / determinant();
    }

    double y() {
      return (xx * by - xy * bx) / determinant();
    }
  }
}
