package org.moeworkbench.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeworkbench.math.InputException;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/** Targets and sensors over some frames. Threads may share it. */
public final class TestBed {
  /** The identity classes: enemy, neutral, friend. */
  public static final List<String> CLASSES = List.of("E", "N", "F");

  /** What a test-bed is made of; the period is in nanoseconds. */
  public record Setup(List<TargetPath> targets, List<Sonar> sensors, int frames, long period) {}

  private final Setup setup;
  private final Recording truth;

  /** By truth row and sensor; NaN out of range. */
  private final double[][] bearings;

  /** By sensor, in one frame. */
  private final double[] chancesOfNoFalseContact;

  /** The first false contacts' labels, made at first need. Threads that meet write the same. */
  private final String[] falseLabels = new String[1024];

  /** Works out the targets' paths. */
  public TestBed(Setup setup) {
    this.setup = setup;
    chancesOfNoFalseContact =
        setup.sensors.stream().mapToDouble(sensor -> Math.exp(-sensor.falseRate())).toArray();
    int count = setup.targets.size();
    InputException.require(
        (double) setup.frames * setup.period < Times.LIMIT,
        "frames × period pass the limit of 146 years");
    Rows rows =
        new Rows(
            List.of(Recording.X, Recording.Y, Recording.SPEED, Recording.HEADING, Recording.CLASS),
            setup.frames * count);
    bearings = new double[setup.frames * count][setup.sensors.size()];
    for (int row = 0; row < bearings.length; row++) {
      TargetPath target = setup.targets.get(row % count);
      TargetPath.State state = target.at(Times.seconds(time(row / count)));
      rows.add(
          time(row / count),
          row % count,
          row + 2,
          new double[] {state.x(), state.y(), state.speed(), state.heading(), target.allegiance()});
      Arrays.setAll(
          bearings[row],
          i -> {
            Sonar sensor = setup.sensors.get(i);
            double dx = state.x() - sensor.x();
            double dy = state.y() - sensor.y();
            return Math.hypot(dx, dy) > sensor.range() ? Double.NaN : Math.atan2(dx, dy);
          });
    }
    truth =
        new Recording(
            new Recording.Nature("truth"),
            rows,
            setup.targets.stream().map(TargetPath::id).toList(),
            CLASSES);
  }

  /** Returns an angle in degrees from 0 up to 360. */
  public static double compass(double degrees) {
    return degrees - 360 * Math.floor(degrees / 360);
  }

  /** Returns what it is made of. */
  public Setup setup() {
    return setup;
  }

  /** Returns the targets' states, the same in every run. */
  public Recording truth() {
    return truth;
  }

  /** Returns a frame's time. */
  public long time(int frame) {
    return frame * setup.period;
  }

  /**
   * Simulates the sensors for one run. Every draw is made whether or not it is used, so that a
   * change of a parameter leaves the other random numbers as they were.
   *
   * @param stream tells apart pictures of one run that are to be independent
   */
  public SensorPicture observe(long seed, int run, long stream) {
    SensorNoise noise =
        new SensorNoise(new RandomStream(seed, run, stream, 0), setup.sensors, bearings.length);
    RandomStream clutter = new RandomStream(seed, run, stream, 1);
    int targets = setup.targets.size();
    SensorPicture picture =
        new SensorPicture(
            new ArrayList<>(bearings.length * setup.sensors.size()),
            new ArrayList<>(bearings.length),
            new ArrayList<>(truth.ids()));
    List<Contact> heard = new ArrayList<>();
    for (int frame = 0; frame < setup.frames; frame++) {
      for (int target = 0; target < targets; target++) {
        listen(frame, target, noise, heard);
        plot(heard, picture);
      }
      addFalseContacts(frame, clutter, heard, picture);
    }
    return picture;
  }

  private void listen(int frame, int target, SensorNoise noise, List<Contact> heard) {
    double[] trueBearings = bearings[frame * setup.targets.size() + target];
    int allegiance = setup.targets.get(target).allegiance();
    for (int i = 0; i < trueBearings.length; i++) {
      Sonar sensor = setup.sensors.get(i);
      noise.next();
      if (noise.luck() < sensor.detectionProbability() && !Double.isNaN(trueBearings[i])) {
        heard.add(
            new Contact(
                frame,
                sensor,
                target,
                trueBearings[i] + noise.bearingError() * Math.toRadians(sensor.bearingSd()),
                identity(
                    sensor,
                    allegiance,
                    noise.identityFactor(0),
                    noise.identityFactor(1),
                    noise.identityFactor(2))));
      }
    }
  }

  /**
   * False contacts have no source to label them, so each sensor's first meets the others' first,
   * and so on.
   */
  private void addFalseContacts(
      int frame, RandomStream clutter, List<Contact> heard, SensorPicture picture) {
    int[] counts = new int[setup.sensors.size()];
    int most = 0;
    for (int i = 0; i < counts.length; i++) {
      counts[i] =
          setup.sensors.get(i).falseRate() > 0 ? clutter.count(chancesOfNoFalseContact[i]) : 0;
      most = Math.max(most, counts[i]);
    }
    for (int n = 0; n < most; n++) {
      int label = picture.labels().size();
      picture.labels().add(falseLabel(label - setup.targets.size() + 1));
      for (int i = 0; i < counts.length; i++) {
        if (n < counts[i]) {
          Sonar sensor = setup.sensors.get(i);
          heard.add(
              new Contact(
                  frame,
                  sensor,
                  label,
                  2 * Math.PI * clutter.uniform(),
                  falseIdentity(sensor, clutter)));
        }
      }
      plot(heard, picture);
    }
  }

  private String falseLabel(int number) {
    String label = number < falseLabels.length ? falseLabels[number] : null;
    if (label == null) {
      // An id has no full stop, so this is no target's.
      label = "false." + number;
      if (number < falseLabels.length) {
        falseLabels[number] = label;
      }
    }
    return label;
  }

  private static void plot(List<Contact> heard, SensorPicture picture) {
    TriangulatedPlot plot = Triangulation.of(heard);
    if (plot != null) {
      picture.plots().add(plot);
    }
    for (Contact contact : heard) {
      picture.contacts().add(contact);
    }
    heard.clear();
  }

  private static double[] falseIdentity(Sonar sensor, RandomStream clutter) {
    int allegiance = (int) (CLASSES.size() * clutter.uniform());
    double enemy = Math.exp(sensor.identityNoise() * clutter.normal());
    double neutral = Math.exp(sensor.identityNoise() * clutter.normal());
    double friend = Math.exp(sensor.identityNoise() * clutter.normal());
    return identity(sensor, allegiance, enemy, neutral, friend);
  }

  /** Turns the noise's factors into the probabilities of the classes. */
  private static double[] identity(
      Sonar sensor, int allegiance, double enemy, double neutral, double friend) {
    double right = sensor.identityAccuracy();
    double wrong = (1 - right) / 2;
    double first = enemy * (allegiance == 0 ? right : wrong);
    double second = neutral * (allegiance == 1 ? right : wrong);
    double third = friend * (allegiance == 2 ? right : wrong);
    double sum = first + second + third;
    return new double[] {first / sum, second / sum, third / sum};
  }
}
