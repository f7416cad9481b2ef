package org.moeworkbench.tracks.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/** Finds repeated rows and wild positions. */
public final class RowChecks {
  private static final double SPIKE = 100;
  private static final int STEPS_TO_SAMPLE = 2000;

  private RowChecks() {}

  /** Of rows with one id and time, keeps the last in the file. The rows are in order of time. */
  public static void dropRepeats(Draft file, boolean hasIds) {
    Rows rows = file.recording().rows();
    LongColumn times = rows.times();
    IntColumn tracks = rows.tracks();
    IntColumn lines = rows.lineNumbers();
    int[] latest = new int[file.recording().ids().size()];
    Arrays.fill(latest, -1);
    BitSet dropped = new BitSet();
    RowFaults repeats = new RowFaults();
    for (int row = 0; row < rows.size(); row++) {
      int before = latest[tracks.get(row)];
      latest[tracks.get(row)] = row;
      if (before >= 0 && times.get(row) - times.get(before) <= Times.SAME) {
        int loser = lines.get(before) < lines.get(row) ? before : row;
        int winner = before + row - loser;
        latest[tracks.get(row)] = winner;
        dropped.set(loser);
        repeats.add(() -> lines.get(loser) + " for " + lines.get(winner));
      }
    }
    if (!dropped.isEmpty()) {
      repeats.report(
          file.name(),
          "dropped for a later one with the same id and time",
          warning ->
              file.warn(
                  hasIds
                      ? warning
                      : warning.fixedBy(
                          "if they are different targets", new Fix.MapColumn("id", "NAME"))));
      file.drop(dropped);
    }
  }

  /** Warns of a position that is far from both its neighbours, though they are near each other. */
  public static void warnOfSpikes(Recording recording, Consumer<Message> warnings) {
    DoubleColumn xs = recording.rows().column(Recording.X);
    DoubleColumn ys = recording.rows().column(Recording.Y);
    IntColumn tracks = recording.rows().tracks();
    IntColumn order = recording.byTrack();
    boolean geodetic = recording.nature().geodetic();
    ToDoubleBiFunction<Integer, Integer> sampled =
        (a, b) -> distance(xs, ys, order.get(a), order.get(b), geodetic);
    double[] steps =
        IntStream.iterate(1, i -> i < order.length(), i -> i + 1 + order.length() / STEPS_TO_SAMPLE)
            .filter(i -> tracks.get(order.get(i)) == tracks.get(order.get(i - 1)))
            .mapToDouble(i -> sampled.applyAsDouble(i, i - 1))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return;
    }
    double usual = steps[(int) (0.9 * (steps.length - 1))];
    RowFaults spikes = new RowFaults();
    int[] last = new int[recording.ids().size()];
    Arrays.fill(last, -1);
    int[] beforeLast = last.clone();
    for (int row = 0; row < recording.size(); row++) {
      int middle = last[tracks.get(row)];
      int first = beforeLast[tracks.get(row)];
      double back = first < 0 ? 0 : distance(xs, ys, middle, row, geodetic);
      if (back > SPIKE * usual && back > SPIKE * (usual + distance(xs, ys, first, row, geodetic))) {
        spikes.add(
            () ->
                recording.rows().lineNumbers().get(middle)
                    + " for id "
                    + Names.quote(recording.ids().get(tracks.get(middle))));
      }
      beforeLast[tracks.get(row)] = middle;
      last[tracks.get(row)] = row;
    }
    spikes.report(
        recording.nature().name(),
        "with a wild position, far from both its neighbours; it is used as it stands",
        warnings);
  }

  /** A rough distance, in the columns' own unit. */
  private static double distance(DoubleColumn xs, DoubleColumn ys, int a, int b, boolean geodetic) {
    double across = xs.get(a) - xs.get(b);
    return Math.abs(
            geodetic
                ? Math.IEEEremainder(across, 360) * Math.cos(Math.toRadians(ys.get(a)))
                : across)
        + Math.abs(ys.get(a) - ys.get(b));
  }
}
