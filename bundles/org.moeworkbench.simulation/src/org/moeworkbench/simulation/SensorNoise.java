package org.moeworkbench.simulation;

import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.function.Columns;

/**
 * What chance does each time that a sensor listens to a target. The sensors take turns. A turn
 * takes a uniform number and then two of {@link RandomStream#normal}'s pairs, but many are drawn at
 * once.
 */
final class SensorNoise {
  private static final int ROUNDS_AT_ONCE = 100;

  /** A pair needs two uniforms, and 4/π tries on average. */
  private static final double UNIFORMS_FOR_A_TURN = 1 + 2 * 2 * 4 / Math.PI;

  private final RandomStream stream;
  private final int turns;

  /** The stream's next numbers. */
  private double[] uniforms;

  private int unused;

  /**
   * For each of those and three more, the first pair from there on that is a point in the unit
   * circle; or else their end.
   */
  private int[] nextPoints = new int[0];

  // By turn.
  private final double[] luck;
  private final double[] identityNoise;

  /** The bearing's, and then one for each class, which become factors. */
  private final double[][] normals = new double[1 + TestBed.CLASSES.size()][];

  private final double[] squares;
  private final double[] scales;
  private int turn;

  /** Prepares for so many rounds of all the sensors. */
  SensorNoise(RandomStream stream, List<Sonar> sensors, int rounds) {
    this.stream = stream;
    turns = Math.min(rounds, ROUNDS_AT_ONCE) * sensors.size();
    uniforms = new double[(int) (1.05 * UNIFORMS_FOR_A_TURN * turns) + 1];
    unused = uniforms.length;
    luck = new double[turns];
    identityNoise = new double[turns];
    for (int sensor = 0; sensor < sensors.size(); sensor++) {
      for (int own = sensor; own < turns; own += sensors.size()) {
        identityNoise[own] = sensors.get(sensor).identityNoise();
      }
    }
    for (int k = 0; k < normals.length; k++) {
      normals[k] = new double[turns];
    }
    squares = new double[turns];
    scales = new double[turns];
    turn = turns - 1;
  }

  /** Moves to the next sensor's turn. */
  void next() {
    if (++turn == turns) {
      draw();
      turn = 0;
    }
  }

  private void draw() {
    refill(uniforms);
    while (!takePoints()) {
      refill(new double[2 * uniforms.length]);
    }
    makeNormal(normals[0], normals[1]);
    makeNormal(normals[2], normals[3]);
    for (int k = 1; k < normals.length; k++) {
      Columns.multiply(normals[k], identityNoise, turns);
      Columns.exp(normals[k], turns);
    }
  }

  private void refill(double[] into) {
    int left = uniforms.length - unused;
    System.arraycopy(uniforms, unused, into, 0, left);
    stream.fill(into, left);
    uniforms = into;
    unused = 0;
  }

  /** Gives each turn its luck and two points in the unit circle, if the uniforms are enough. */
  private boolean takePoints() {
    findPoints();
    int at = 0;
    for (int each = 0; each < turns; each++) {
      int first = nextPoints[at + 1];
      int second = nextPoints[first + 2];
      if (second == uniforms.length) {
        return false;
      }
      luck[each] = uniforms[at];
      normals[0][each] = 2 * uniforms[first] - 1;
      normals[1][each] = 2 * uniforms[first + 1] - 1;
      normals[2][each] = 2 * uniforms[second] - 1;
      normals[3][each] = 2 * uniforms[second + 1] - 1;
      at = second + 2;
    }
    unused = at;
    return true;
  }

  /**
   * Trying the points turn by turn would be slower, since the processor cannot guess which fail.
   */
  private void findPoints() {
    int[] next = nextPoints.length < uniforms.length ? new int[uniforms.length + 3] : nextPoints;
    Arrays.fill(next, uniforms.length - 1, next.length, uniforms.length);
    int fromNeighbour = uniforms.length;
    int fromNextPair = uniforms.length;
    double v = 2 * uniforms[uniforms.length - 1] - 1;
    for (int at = uniforms.length - 2; at >= 0; at--) {
      double u = 2 * uniforms[at] - 1;
      int onesIfInside = (int) (Double.doubleToRawLongBits(u * u + v * v - 1) >> 63);
      next[at] = at & onesIfInside | fromNextPair & ~onesIfInside;
      fromNextPair = fromNeighbour;
      fromNeighbour = next[at];
      v = u;
    }
    nextPoints = next;
  }

  /** Turns points in the unit circle into pairs of normal numbers. */
  private void makeNormal(double[] us, double[] vs) {
    for (int i = 0; i < turns; i++) {
      squares[i] = us[i] * us[i] + vs[i] * vs[i];
    }
    Columns.log(squares, turns, scales);
    for (int i = 0; i < turns; i++) {
      scales[i] = Math.sqrt(-2 * scales[i] / (us[i] * us[i] + vs[i] * vs[i]));
    }
    Columns.multiply(us, scales, turns);
    Columns.multiply(vs, scales, turns);
  }

  /** Returns a uniform number, which decides the detection. */
  double luck() {
    return luck[turn];
  }

  /** Returns the bearing's error in standard deviations. */
  double bearingError() {
    return normals[0][turn];
  }

  /** Returns what a class's probability is multiplied by. */
  double identityFactor(int allegiance) {
    return normals[1 + allegiance][turn];
  }
}
