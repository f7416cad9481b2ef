package org.moeworkbench.simulation;

import java.util.List;
import org.moeworkbench.math.function.Columns;

/** What chance does each time that a sensor listens to a target. The sensors take turns. */
final class SensorNoise {
  private static final int ROUNDS_AT_ONCE = 256;

  /** One for the bearing, and one for each class. */
  private static final int NORMALS = 4;

  private final RandomStream stream;
  private final List<Sonar> sensors;
  private final double[] uniforms;
  private final double[] normals;
  private final double[] factors;
  private int turn;

  /** Prepares for so many rounds of all the sensors. */
  SensorNoise(RandomStream stream, List<Sonar> sensors, int rounds) {
    this.stream = stream;
    this.sensors = sensors;
    uniforms = new double[Math.min(rounds, ROUNDS_AT_ONCE) * sensors.size()];
    normals = new double[NORMALS * uniforms.length];
    factors = new double[normals.length];
    turn = uniforms.length - 1;
  }

  /** Moves to the next sensor's turn. */
  void next() {
    if (++turn == uniforms.length) {
      draw();
      turn = 0;
    }
  }

  private void draw() {
    stream.uniformsWithFourNormals(uniforms.length, uniforms, normals);
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      double deviation = sensors.get(sensor).identityNoise();
      for (int at = NORMALS * sensor; at < normals.length; at += NORMALS * sensors.size()) {
        for (int k = 1; k < NORMALS; k++) {
          factors[at + k] = deviation * normals[at + k];
        }
        factors[at] = 0;
      }
    }
    Columns.exp(factors, factors.length);
  }

  /** Returns a uniform number, which decides the detection. */
  double luck() {
    return uniforms[turn];
  }

  /** Returns the bearing's error in standard deviations. */
  double bearingError() {
    return normals[NORMALS * turn];
  }

  /** Returns what each class's probability is multiplied by. */
  double[] identityFactors() {
    int first = NORMALS * turn + 1;
    return new double[] {factors[first], factors[first + 1], factors[first + 2]};
  }
}
