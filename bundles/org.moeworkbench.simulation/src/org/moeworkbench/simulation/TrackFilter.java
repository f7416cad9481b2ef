package org.moeworkbench.simulation;

import org.moeworkbench.simulation.spi.Plot;

/**
 * A constant-velocity Kalman filter of x, y, vx, vy. The acceleration is constant within a frame
 * and white between frames. It has no velocity until its second plot, from which it starts by
 * differencing.
 */
public final class TrackFilter {
  private final double period;
  private final double variance;
  private double x;
  private double y;
  private double u;
  private double v;

  // The covariances of each two of those: u and v are the velocities along x and y.
  private double xx;
  private double xy;
  private double yy;
  private double xu;
  private double xv;
  private double yu;
  private double yv;
  private double uu;
  private double uv;
  private double vv;

  private boolean moving;
  private int misses;
  private Plot latest;

  /** Starts on a plot. The plant noise is the acceleration's standard deviation. */
  public TrackFilter(Plot first, double period, double plantNoise) {
    this.period = period;
    variance = plantNoise * plantNoise;
    latest = first;
    x = first.x();
    y = first.y();
  }

  /** Moves on by one frame. */
  public void predict() {
    misses++;
    if (!moving) {
      return;
    }
    double push = variance * period * period;
    x += period * u;
    y += period * v;
    xx += period * (2 * xu + period * (uu + push / 4));
    xy += period * (xv + yu + period * uv);
    yy += period * (2 * yv + period * (vv + push / 4));
    xu += period * (uu + push / 2);
    xv += period * uv;
    yu += period * uv;
    yv += period * (vv + push / 2);
    uu += push;
    vv += push;
  }

  /** Takes the plot of the frame that was last predicted. */
  public void update(Plot plot) {
    if (moving) {
      correct(plot);
    } else {
      start(plot);
    }
    moving = true;
    misses = 0;
    latest = plot;
  }

  private void start(Plot plot) {
    double span = misses * period;
    u = (plot.x() - x) / span;
    v = (plot.y() - y) / span;
    x = plot.x();
    y = plot.y();
    xx = plot.xx();
    xy = plot.xy();
    yy = plot.yy();
    xu = xx / span;
    xv = xy / span;
    yu = xv;
    yv = yy / span;
    // The mean velocity over the span differs from the last one by the accelerations within it.
    double drift = variance * period * period * (4.0 * misses * misses - 1) / (12 * misses);
    uu = (xx + latest.xx()) / (span * span) + drift;
    uv = (xy + latest.xy()) / (span * span);
    vv = (yy + latest.yy()) / (span * span) + drift;
  }

  private void correct(Plot plot) {
    // The innovation's covariance is inverted, and then gives each component two gains.
    double sxx = xx + plot.xx();
    double sxy = xy + plot.xy();
    double syy = yy + plot.yy();
    double inverse = 1 / (sxx * syy - sxy * sxy);
    double xFromX = (xx * syy - xy * sxy) * inverse;
    double xFromY = (xy * sxx - xx * sxy) * inverse;
    double yFromX = (xy * syy - yy * sxy) * inverse;
    double yFromY = (yy * sxx - xy * sxy) * inverse;
    double uFromX = (xu * syy - yu * sxy) * inverse;
    double uFromY = (yu * sxx - xu * sxy) * inverse;
    double vFromX = (xv * syy - yv * sxy) * inverse;
    double vFromY = (yv * sxx - xv * sxy) * inverse;
    double dx = plot.x() - x;
    double dy = plot.y() - y;
    x += xFromX * dx + xFromY * dy;
    y += yFromX * dx + yFromY * dy;
    u += uFromX * dx + uFromY * dy;
    v += vFromX * dx + vFromY * dy;
    // In this order, each line reads only covariances that are yet to be changed.
    vv -= vFromX * xv + vFromY * yv;
    uv -= vFromX * xu + vFromY * yu;
    uu -= uFromX * xu + uFromY * yu;
    yv -= vFromX * xy + vFromY * yy;
    xv -= vFromX * xx + vFromY * xy;
    yu -= uFromX * xy + uFromY * yy;
    xu -= uFromX * xx + uFromY * xy;
    double crossLoss = yFromX * xx + yFromY * xy;
    yy -= yFromX * xy + yFromY * yy;
    xx -= xFromX * xx + xFromY * xy;
    xy -= crossLoss;
  }

  /** Returns a component of x, y, vx, vy. */
  public double state(int component) {
    return switch (component) {
      case 0 -> x;
      case 1 -> y;
      case 2 -> u;
      default -> v;
    };
  }

  /** Returns the covariance of two components, once there is a velocity. */
  public double covariance(int i, int j) {
    double[][] matrix = {{xx, xy, xu, xv}, {xy, yy, yu, yv}, {xu, yu, uu, uv}, {xv, yv, uv, vv}};
    return matrix[i][j];
  }

  /** Returns whether there is a velocity. */
  public boolean isMoving() {
    return moving;
  }

  int misses() {
    return misses;
  }

  Plot latest() {
    return latest;
  }
}
