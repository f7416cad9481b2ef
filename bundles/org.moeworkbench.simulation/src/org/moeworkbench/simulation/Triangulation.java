package org.moeworkbench.simulation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Makes a plot from the bearings of one source, by least squares on their angles. */
public final class Triangulation {
  /** Bearings must cross by this many deviations of their difference, or the range is a guess. */
  private static final double LEAST_CROSSING = 3;

  private static final double WIDE_ENOUGH = 0.25;
  private static final int REFINEMENTS = 3;

  private Triangulation() {}

  /** Returns the plot; null for fewer than two bearings, or ones that are parallel or diverge. */
  public static @Nullable TriangulatedPlot of(List<Contact> contacts) {
    int count = contacts.size();
    if (count < 2) {
      return null;
    }
    double[] east = new double[count];
    double[] north = new double[count];
    for (int i = 0; i < count; i++) {
      east[i] = Math.sin(contacts.get(i).bearing());
      north[i] = Math.cos(contacts.get(i).bearing());
    }
    if (!cross(contacts, east, north)) {
      return null;
    }
    // First the point nearest to all the lines; then Gauss-Newton steps, which for two lines only
    // give the covariance.
    Sonar first = contacts.get(0).sensor();
    Normal fit = new Normal();
    for (int i = 0; i < count; i++) {
      Sonar sensor = contacts.get(i).sensor();
      fit.add(
          north[i],
          -east[i],
          north[i] * (sensor.x() - first.x()) - east[i] * (sensor.y() - first.y()));
    }
    double x = first.x() + fit.x();
    double y = first.y() + fit.y();
    for (int step = 0; step < (count == 2 ? 1 : REFINEMENTS); step++) {
      fit = new Normal();
      for (int i = 0; i < count; i++) {
        Sonar sensor = contacts.get(i).sensor();
        double dx = x - sensor.x();
        double dy = y - sensor.y();
        double ahead = dx * east[i] + dy * north[i];
        if (!(ahead > 1e-6)) {
          return null;
        }
        double sd = Math.toRadians(sensor.bearingSd());
        double scale = 1 / ((dx * dx + dy * dy) * sd);
        fit.add(
            dy * scale,
            -dx * scale,
            count == 2 ? 0 : Math.atan((dy * east[i] - dx * north[i]) / ahead) / sd);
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

  private static boolean cross(List<Contact> contacts, double[] east, double[] north) {
    for (int i = 0; i < east.length; i++) {
      for (int j = 0; j < i; j++) {
        double a = contacts.get(i).sensor().bearingSd();
        double b = contacts.get(j).sensor().bearingSd();
        double least =
            Math.min(WIDE_ENOUGH, LEAST_CROSSING * Math.toRadians(Math.sqrt(a * a + b * b)));
        if (Math.abs(east[i] * north[j] - north[i] * east[j]) > least) {
          return true;
        }
      }
    }
    return false;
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
