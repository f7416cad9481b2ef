package org.moeworkbench.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.filter.DefaultMeasurementModel;
import org.apache.commons.math3.filter.DefaultProcessModel;
import org.apache.commons.math3.filter.KalmanFilter;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/** The sensors, the triangulation and the tracker are right, and honest about their errors. */
class TestBedTest {
  private static final long PERIOD = 10 * Times.SECOND;

  private static Sonar sonar(double x, double y, double sd) {
    return new Sonar("s", x, y, sd, 1, 0.8, 0.5, 0, 1e6);
  }

  private static Contact contact(double x, double bearing, double... identity) {
    return new Contact(0, sonar(x, 0, 1), 0, Math.toRadians(bearing), Arrays.copyOf(identity, 3));
  }

  private static TestBed bed(int frames, Sonar... sensors) {
    return new TestBed(
        new TestBed.Setup(
            List.of(new TargetPath("t", 0, new TargetPath.State(500, 4000, 0, 0), List.of())),
            List.of(sensors),
            frames,
            PERIOD));
  }

  private static TriangulatedPlot plot(int frame, double x, double y) {
    return new TriangulatedPlot(frame, 0, x, y, 400, 150, 900, new double[] {1, 0, 0});
  }

  @Test
  void aTargetFollowsItsLegsAndTurns() {
    TargetPath path =
        new TargetPath(
            "t",
            0,
            new TargetPath.State(0, 0, 10, 0),
            List.of(
                new TargetPath.Manoeuvre(10, 0, Double.NaN),
                new TargetPath.Manoeuvre(5 * Math.PI, 90, 20)));
    // 100 m north, a quarter circle of radius 200 m to the right, and 2 s east.
    TargetPath.State state = path.at(12 + 5 * Math.PI);
    assertArrayEquals(
        new double[] {240, 300, 20, 90},
        new double[] {state.x(), state.y(), state.speed(), state.heading()},
        1e-9);
  }

  @Test
  void bearingsCrossAtThePlotAndIdentitiesAreAveraged() {
    TriangulatedPlot plot =
        Triangulation.of(List.of(contact(-1000, 45, 1, 0, 0), contact(1000, 315, 0.5, 0.5, 0)));
    double variance = 2e6 * Math.pow(Math.toRadians(1), 2);
    assertArrayEquals(
        new double[] {0, 1000, variance, 0, variance},
        new double[] {plot.x(), plot.y(), plot.xx(), plot.xy(), plot.yy()},
        1e-6);
    assertArrayEquals(new double[] {0.75, 0.25, 0}, plot.identity(), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.1, 359.9", "340, 20", "90, 270", "45, 135"})
  void parallelOrDivergingBearingsGiveNoPlot(double left, double right) {
    assertNull(Triangulation.of(List.of(contact(-1000, left), contact(1000, right))));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void plotCovariancesMatchTheErrors(int sensors) {
    List<TriangulatedPlot> plots =
        bed(
                20_000,
                Arrays.copyOf(
                    new Sonar[] {sonar(-3000, 0, 0.5), sonar(3000, 0, 0.2), sonar(6000, 7000, 1)},
                    sensors))
            .observe(1, 0, 0)
            .plots();
    double nees =
        plots.stream()
            .mapToDouble(
                plot ->
                    nees(
                        new double[] {plot.x() - 500, plot.y() - 4000},
                        new double[][] {{plot.xx(), plot.xy()}, {plot.xy(), plot.yy()}}))
            .average()
            .orElseThrow();
    // Chi-squared with 2 degrees: the mean of 20,000 has a deviation of 0.014.
    assertEquals(2, nees, 0.05);
  }

  private static double nees(double[] error, double[][] covariance) {
    RealVector vector = MatrixUtils.createRealVector(error);
    return vector.dotProduct(
        new LUDecomposition(MatrixUtils.createRealMatrix(covariance)).getSolver().solve(vector));
  }

  private static double[][] covariance(TrackFilter filter) {
    return IntStream.range(0, 4)
        .mapToObj(i -> IntStream.range(0, 4).mapToDouble(j -> filter.covariance(i, j)).toArray())
        .toArray(double[][]::new);
  }

  @Test
  void trackCovariancesMatchTheErrorsWhenTheMotionModelDoes() {
    Random random = new Random(5);
    int runs = 5000;
    double[] nees = new double[30];
    for (int run = 0; run < runs; run++) {
      double[] truth = {0, 0, 5, -3};
      TrackFilter filter = null;
      for (int frame = 0; frame < nees.length; frame++) {
        for (int axis = 0; axis < 2; axis++) {
          double acceleration = 0.3 * random.nextGaussian();
          truth[axis] += 10 * truth[axis + 2] + 50 * acceleration;
          truth[axis + 2] += 10 * acceleration;
        }
        double noise = random.nextGaussian();
        TriangulatedPlot plot =
            plot(
                frame,
                truth[0] + 20 * noise,
                truth[1] + 7.5 * noise + Math.sqrt(900 - 56.25) * random.nextGaussian());
        if (filter == null) {
          filter = new TrackFilter(plot, 10, 0.3);
          continue;
        }
        filter.predict();
        if (frame >= 3 && frame % 7 != 0) {
          filter.update(plot);
        }
        TrackFilter now = filter;
        nees[frame] +=
            frame < 3
                ? 0
                : nees(
                        IntStream.range(0, 4).mapToDouble(i -> now.state(i) - truth[i]).toArray(),
                        covariance(filter))
                    / runs;
      }
    }
    // Chi-squared with 4 degrees in every frame, from the start across two misses: a deviation of
    // 0.04.
    Arrays.stream(nees).skip(3).forEach(mean -> assertEquals(4, mean, 0.16));
  }

  @Test
  void theFilterAgreesWithCommonsMath() {
    TrackFilter filter = new TrackFilter(plot(0, 0, 0), 10, 0.3);
    filter.predict();
    filter.update(plot(1, 40, -20));
    RealMatrix push =
        MatrixUtils.createRealMatrix(new double[][] {{50, 0}, {0, 50}, {10, 0}, {0, 10}})
            .scalarMultiply(0.3);
    KalmanFilter oracle =
        new KalmanFilter(
            new DefaultProcessModel(
                new double[][] {{1, 0, 10, 0}, {0, 1, 0, 10}, {0, 0, 1, 0}, {0, 0, 0, 1}},
                new double[4][1],
                push.multiply(push.transpose()).getData(),
                new double[] {40, -20, 4, -2},
                covariance(filter)),
            new DefaultMeasurementModel(
                new double[][] {{1, 0, 0, 0}, {0, 1, 0, 0}},
                new double[][] {{400, 150}, {150, 900}}));
    Random random = new Random(3);
    for (int frame = 2; frame < 8; frame++) {
      TriangulatedPlot plot =
          plot(
              frame,
              40 * frame + 20 * random.nextGaussian(),
              -20 * frame + 30 * random.nextGaussian());
      filter.predict();
      oracle.predict();
      filter.update(plot);
      oracle.correct(new double[] {plot.x(), plot.y()});
      for (int i = 0; i < 4; i++) {
        assertEquals(oracle.getStateEstimation()[i], filter.state(i), 1e-9);
        assertArrayEquals(oracle.getErrorCovariance()[i], covariance(filter)[i], 1e-9);
      }
    }
  }

  @Test
  void aTrackIsDroppedAfterItsMissesAndStartsAgainWithNoSpeed() {
    SensorPicture picture =
        new SensorPicture(
            List.of(),
            IntStream.of(0, 1, 3, 6, 7).mapToObj(frame -> plot(frame, 10 * frame, 0)).toList(),
            List.of("t"));
    Rows rows = kalman(0.1, 2, false).track("a", picture, 8, PERIOD).rows();
    assertArrayEquals(
        new double[] {Double.NaN, 1, 1, Double.NaN, 1},
        rows.column(Recording.SPEED).first(rows.size()).toArray(),
        1e-12);
    Rows coasted = kalman(0.1, 2, true).track("a", picture, 8, PERIOD).rows();
    assertArrayEquals(
        new double[] {0, 10, 20, 30, 40, 60, 70},
        coasted.column(Recording.X).first(coasted.size()).toArray(),
        1e-9);
  }

  @Test
  void sensorsDetectAndInventAtTheirRates() {
    Sonar patchy = new Sonar("patchy", 0, 0, 1, 0.7, 0.8, 0.5, 0.4, 1e6);
    List<Contact> contacts =
        bed(20_000, patchy, new Sonar("deaf", 0, 0, 1, 1, 0.8, 0.5, 0, 1000))
            .observe(1, 0, 0)
            .contacts();
    assertTrue(contacts.stream().allMatch(contact -> contact.sensor() == patchy));
    assertEquals(
        0.7, contacts.stream().filter(contact -> contact.label() == 0).count() / 20_000.0, 0.012);
    assertEquals(
        0.4, contacts.stream().filter(contact -> contact.label() > 0).count() / 20_000.0, 0.016);
  }

  private static ConfiguredTracker kalman(double plantNoise, double maxMisses, boolean coast) {
    return new ConfiguredTracker(
        new KalmanTracker(),
        Map.of("plantNoise", plantNoise, "maxMisses", maxMisses, "coast", coast ? 1.0 : 0.0));
  }
}
