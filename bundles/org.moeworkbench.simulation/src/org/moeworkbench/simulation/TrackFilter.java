package org.moeworkbench.simulation;

import org.moeworkbench.simulation.spi.Plot;

/**
 * A constant-velocity Kalman filter of x, y, vx, vy. The acceleration is constant within a frame
 * and white between frames. It has no velocity until its second plot, from which it starts by
 * differencing.
 */
public final class TrackFilter {
  private static final int SIZE = 4;

  private final double period;
  private final double variance;
  private final double[] state = new double[SIZE];
  private final double[] covariance = new double[SIZE * SIZE];
  private final double[] before = new double[2 * SIZE];
  private boolean moving;
  private int misses;
  private Plot latest;

  /** Starts on a plot. The plant noise is the acceleration's standard deviation. */
  public TrackFilter(Plot first, double period, double plantNoise) {
    this.period = period;
    variance = plantNoise * plantNoise;
    latest = first;
    state[0] = first.x();
    state[1] = first.y();
  }

  /** Moves on by one frame. */
  public void predict() {
    misses++;
    if (!moving) {
      return;
    }
    for (int axis = 0; axis < 2; axis++) {
      state[axis] += period * state[axis + 2];
      for (int j = 0; j < SIZE; j++) {
        covariance[axis * SIZE + j] += period * covariance[(axis + 2) * SIZE + j];
      }
      for (int i = 0; i < SIZE; i++) {
        covariance[i * SIZE + axis] += period * covariance[i * SIZE + axis + 2];
      }
      double push = variance * period * period;
      covariance[axis * SIZE + axis] += push * period * period / 4;
      covariance[axis * SIZE + axis + 2] += push * period / 2;
      covariance[(axis + 2) * SIZE + axis] += push * period / 2;
      covariance[(axis + 2) * SIZE + axis + 2] += push;
    }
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
    state[2] = (plot.x() - state[0]) / span;
    state[3] = (plot.y() - state[1]) / span;
    state[0] = plot.x();
    state[1] = plot.y();
    // The mean velocity over the span differs from the last one by the accelerations within it.
    double drift = variance * period * period * (4.0 * misses * misses - 1) / (12 * misses);
    for (int i = 0; i < 2; i++) {
      for (int j = 0; j < 2; j++) {
        covariance[i * SIZE + j] = noise(plot, i, j);
        covariance[i * SIZE + j + 2] = noise(plot, i, j) / span;
        covariance[(i + 2) * SIZE + j] = noise(plot, i, j) / span;
        covariance[(i + 2) * SIZE + j + 2] =
            (noise(plot, i, j) + noise(latest, i, j)) / (span * span) + (i == j ? drift : 0);
      }
    }
  }

  private static double noise(Plot plot, int i, int j) {
    return i != j ? plot.xy() : i == 0 ? plot.xx() : plot.yy();
  }

  private void correct(Plot plot) {
    double xx = covariance[0] + plot.xx();
    double xy = covariance[1] + plot.xy();
    double yy = covariance[SIZE + 1] + plot.yy();
    double inverse = 1 / (xx * yy - xy * xy);
    double dx = plot.x() - state[0];
    double dy = plot.y() - state[1];
    System.arraycopy(covariance, 0, before, 0, before.length);
    for (int i = 0; i < SIZE; i++) {
      double gainX = (before[i] * yy - before[SIZE + i] * xy) * inverse;
      double gainY = (before[SIZE + i] * xx - before[i] * xy) * inverse;
      state[i] += gainX * dx + gainY * dy;
      for (int j = 0; j <= i; j++) {
        covariance[i * SIZE + j] -= gainX * before[j] + gainY * before[SIZE + j];
        covariance[j * SIZE + i] = covariance[i * SIZE + j];
      }
    }
  }

  /** Returns a component of x, y, vx, vy. */
  public double state(int component) {
    return state[component];
  }

  /** Returns the covariance of two components, once there is a velocity. */
  public double covariance(int i, int j) {
    return covariance[i * SIZE + j];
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
