package org.moeworkbench.engine.executed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.moeworkbench.simulation.KalmanTracker;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.TrackerRun;

/**
 * A program that tracks the sonar example's plots.csv with our own tracker. Its argument is the
 * plant noise.
 */
final class WrappedKalman implements TrackerRun {
  private static final double PERIOD = 30;

  private record FilePlot(
      int frame, int label, double x, double y, double xx, double xy, double yy, double[] identity)
      implements Plot {}

  private final List<String> labels = new ArrayList<>();
  private final List<FilePlot> plots = new ArrayList<>();
  private final StringBuilder tracks =
      new StringBuilder("time [s],id,x [m],y [m],speed [m/s],heading [deg],E,N,F\n");
  private final Map<String, Double> parameters = new HashMap<>(new KalmanTracker().parameters());

  public static void main(String[] arguments) throws IOException {
    if (Files.exists(Path.of("truth.csv"))) {
      throw new IllegalStateException("a tracker must not see the truth");
    }
    WrappedKalman run = new WrappedKalman();
    run.parameters.put("plantNoise", Double.valueOf(arguments[0]));
    Files.readAllLines(Path.of("plots.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(run::add);
    new KalmanTracker().track(run);
    Files.writeString(Path.of("estimate.csv"), run.tracks);
  }

  private void add(String[] cells) {
    if (!labels.contains(cells[1])) {
      labels.add(cells[1]);
    }
    double[] n = Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
    plots.add(
        new FilePlot(
            (int) Math.round(Double.parseDouble(cells[0]) / PERIOD),
            labels.indexOf(cells[1]),
            n[0],
            n[1],
            n[2],
            n[3],
            n[4],
            Arrays.copyOfRange(n, 5, 8)));
  }

  @Override
  public double parameter(String name) {
    return parameters.get(name);
  }

  @Override
  public int frames() {
    return 100;
  }

  @Override
  public double period() {
    return PERIOD;
  }

  @Override
  public List<Plot> plots(int frame) {
    return plots.stream().filter(plot -> plot.frame == frame).map(Plot.class::cast).toList();
  }

  @Override
  public void report(
      int frame, int label, double x, double y, double speed, double heading, double[] identity) {
    tracks.append(frame * PERIOD).append(',').append(labels.get(label));
    DoubleStream.concat(DoubleStream.of(x, y, speed, heading), Arrays.stream(identity))
        .forEach(value -> tracks.append(',').append(Double.isNaN(value) ? "" : value));
    tracks.append('\n');
  }
}
