package org.moeworkbench.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.simulation.spi.Plot;
import org.moeworkbench.simulation.spi.TrackerRun;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/** Gives a tracker the plots of one run, and checks and collects what it reports. */
final class TrackCollector implements TrackerRun {
  private static final List<String> COLUMNS =
      List.of(
          Recording.X,
          Recording.Y,
          Recording.SPEED,
          Recording.HEADING,
          Recording.chanceKey(0),
          Recording.chanceKey(1),
          Recording.chanceKey(2));
  private static final int FIRST_CHANCE = 4;

  private final SensorPicture picture;
  private final List<Plot> plots;
  private final long period;
  private final Map<String, Double> parameters;

  /** For each frame and one more, the index of its first plot. */
  private final int[] firstPlots;

  /** By label, the first frame in which it may be reported. */
  private final int[] nextFrames;

  private final double[] values = new double[COLUMNS.size()];
  private final Rows rows;

  TrackCollector(SensorPicture picture, int frames, long period, Map<String, Double> parameters) {
    this.picture = picture;
    this.period = period;
    this.parameters = parameters;
    plots = Collections.unmodifiableList(picture.plots());
    firstPlots = new int[frames + 1];
    for (TriangulatedPlot plot : picture.plots()) {
      firstPlots[plot.frame() + 1]++;
    }
    for (int frame = 0; frame < frames; frame++) {
      firstPlots[frame + 1] += firstPlots[frame];
    }
    nextFrames = new int[picture.labels().size()];
    rows = new Rows(COLUMNS, plots.size());
  }

  @Override
  public double parameter(String name) {
    Double value = parameters.get(name);
    if (value == null) {
      throw new InputException(
          "it asks for the parameter " + Names.quote(name) + ", which it does not declare");
    }
    return value;
  }

  @Override
  public int frames() {
    return firstPlots.length - 1;
  }

  @Override
  public double period() {
    return Times.seconds(period);
  }

  @Override
  public List<Plot> plots(int frame) {
    return plots.subList(firstPlots[frame], firstPlots[frame + 1]);
  }

  @Override
  public void report(
      int frame, int label, double x, double y, double speed, double heading, double[] identity) {
    if (label < 0 || label >= nextFrames.length) {
      throw refusal(frame, "no plot has the label " + label);
    }
    if (frame < nextFrames[label] || frame >= frames()) {
      throw refusal(
          frame, "a track is reported once in a frame of the run at most, and in order of frames");
    }
    if (!Double.isFinite(x + y) || Double.isInfinite(speed) || Double.isInfinite(heading)) {
      throw refusal(frame, "its state is not finite");
    }
    if (!areProbabilities(identity)) {
      throw refusal(frame, "its identity must be three probabilities that sum to 1");
    }
    nextFrames[label] = frame + 1;
    values[0] = x;
    values[1] = y;
    values[2] = speed;
    values[3] = heading;
    System.arraycopy(identity, 0, values, FIRST_CHANCE, identity.length);
    rows.add(frame * period, label, rows.size() + 2, values);
  }

  private static boolean areProbabilities(double[] identity) {
    double sum = 0;
    for (double chance : identity) {
      sum += chance >= 0 ? chance : Double.NaN;
    }
    return identity.length == TestBed.CLASSES.size() && Math.abs(sum - 1) < 1e-6;
  }

  private static InputException refusal(int frame, String reason) {
    return new InputException("a report in frame " + frame + " is refused: " + reason);
  }

  Recording tracks(String name) {
    rows.sortAsAdded();
    return new Recording(new Recording.Nature(name), rows, picture.labels(), TestBed.CLASSES);
  }
}
