package org.moeworkbench.tracks.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** A row, with the speed and course that the positions on either side of it show. */
record Motion(int row, double speed, double course) {
  private static final int MOST = 500;
  private static final int WIDEST = 25;

  /**
   * Returns a sample of the rows in which a track clearly moves; none if there are too few to judge
   * by.
   */
  static List<Motion> sample(Recording recording) {
    if (!recording.rows().has(Recording.X) || recording.nature().numbered()) {
      return List.of();
    }
    List<Motion> all =
        IntStream.iterate(0, at -> at < recording.size(), at -> at + 1 + recording.size() / MOST)
            .boxed()
            .flatMap(at -> around(recording, at).stream())
            .filter(motion -> motion.speed > 0)
            .toList();
    double[] speeds = all.stream().mapToDouble(Motion::speed).sorted().toArray();
    List<Motion> moving =
        all.stream()
            .filter(motion -> motion.speed >= 0.3 * speeds[(int) (0.9 * (speeds.length - 1))])
            .toList();
    return moving.size() < 4 ? List.of() : moving;
  }

  /** Steps of a second or more keep the positions' noise out of the speed. */
  private static Optional<Motion> around(Recording recording, int at) {
    IntColumn order = recording.byTrack();
    LongColumn times = recording.rows().times();
    int track = recording.rows().tracks().get(order.get(at));
    int room =
        Math.min(
            WIDEST, Math.min(at - recording.start(track), recording.start(track + 1) - 1 - at));
    if (room < 1) {
      return Optional.empty();
    }
    int reach = 1;
    while (reach < room
        && times.get(order.get(at + reach)) - times.get(order.get(at - reach)) < Times.SECOND) {
      reach++;
    }
    double[] step = recording.step(order.get(at - reach), order.get(at + reach));
    double seconds =
        Times.seconds(times.get(order.get(at + reach)) - times.get(order.get(at - reach)));
    return Optional.of(
        new Motion(
            order.get(at),
            Math.hypot(step[0], step[1]) / seconds,
            Math.toDegrees(Math.atan2(step[0], step[1]))));
  }
}
