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

/** Finds repeated rows and wild positions. */
public final class RowChecks {
  private static final double SPIKE = 100;
  private static final int STEPS_TO_SAMPLE = 2000;

  private RowChecks() {}

  /** Of rows with one id and time, keeps the last in the file. The rows are in order of time. */
  public static void dropRepeats(Draft file, boolean hasIds) {
    Rows rows = file.recording().rows();
    long[] times = rows.times();
    int[] tracks = rows.tracks();
    int[] lines = rows.lines();
    int[] latest = new int[file.recording().ids().size()];
    Arrays.fill(latest, -1);
    BitSet dropped = new BitSet();
    RowFaults repeats = new RowFaults();
    for (int row = 0; row < rows.size(); row++) {
      int before = latest[tracks[row]];
      latest[tracks[row]] = row;
      if (before >= 0 && times[row] - times[before] <= Times.SAME) {
        int loser = lines[before] < lines[row] ? before : row;
        int winner = before + row - loser;
        latest[tracks[row]] = winner;
        dropped.set(loser);
        repeats.add(() -> lines[loser] + " for " + lines[winner]);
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
    double[] xs = recording.rows().column(Recording.X);
    double[] ys = recording.rows().column(Recording.Y);
    int[] tracks = recording.rows().tracks();
    int[] order = recording.byTrack();
    boolean geodetic = recording.nature().geodetic();
    ToDoubleBiFunction<Integer, Integer> sampled =
        (a, b) -> distance(xs, ys, order[a], order[b], geodetic);
    double[] steps =
        IntStream.iterate(1, i -> i < order.length, i -> i + 1 + order.length / STEPS_TO_SAMPLE)
            .filter(i -> tracks[order[i]] == tracks[order[i - 1]])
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
      int middle = last[tracks[row]];
      int first = beforeLast[tracks[row]];
      double back = first < 0 ? 0 : distance(xs, ys, middle, row, geodetic);
      if (back > SPIKE * usual && back > SPIKE * (usual + distance(xs, ys, first, row, geodetic))) {
        spikes.add(
            () ->
                recording.rows().lines()[middle]
                    + " for id "
                    + Names.quote(recording.ids().get(tracks[middle])));
      }
      beforeLast[tracks[row]] = middle;
      last[tracks[row]] = row;
    }
    spikes.report(
        recording.nature().name(),
        "with a wild position, far from both its neighbours; it is used as it stands",
        warnings);
  }

  /** A rough distance, in the columns' own unit. */
  private static double distance(double[] xs, double[] ys, int a, int b, boolean geodetic) {
    double across = xs[a] - xs[b];
    return Math.abs(
            geodetic ? Math.IEEEremainder(across, 360) * Math.cos(Math.toRadians(ys[a])) : across)
        + Math.abs(ys[a] - ys[b]);
  }
}
