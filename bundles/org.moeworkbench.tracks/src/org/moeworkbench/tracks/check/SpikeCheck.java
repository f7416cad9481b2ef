package org.moeworkbench.tracks.check;

import java.util.Arrays;
import java.util.function.Consumer;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.column.IntColumn;

/** Finds positions that are far from both their neighbours, though those are near each other. */
public final class SpikeCheck {
  private static final double SPIKE = 100;

  private final Recording recording;
  private final DoubleColumn xs;
  private final DoubleColumn ys;
  private final IntColumn tracks;
  private final boolean geodetic;
  private final RowFaults spikes = new RowFaults();

  // Rows by track; -1 for none.
  private final int[] last;
  private final int[] beforeLast;

  private SpikeCheck(Recording recording) {
    this.recording = recording;
    xs = recording.rows().column(Recording.X);
    ys = recording.rows().column(Recording.Y);
    tracks = recording.rows().tracks();
    geodetic = recording.nature().geodetic();
    last = new int[recording.ids().size()];
    Arrays.fill(last, -1);
    beforeLast = last.clone();
  }

  /** Warns of them. */
  public static void warn(Recording recording, Consumer<Message> warnings) {
    new SpikeCheck(recording)
        .find()
        .report(
            recording.nature().name(),
            "with a wild position, far from both its neighbours; it is used as it stands",
            warnings);
  }

  private RowFaults find() {
    double[] steps =
        recording
            .survey()
            .someSteps()
            .mapToDouble(step -> distance(step.to(), step.from()))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    for (int row = 0; steps.length > 0 && row < recording.size(); row += Rows.AT_ONCE) {
      find(
          row,
          Math.min(recording.size(), row + Rows.AT_ONCE),
          steps[(int) (0.9 * (steps.length - 1))]);
    }
    return spikes;
  }

  private void find(int from, int to, double usual) {
    for (int row = from; row < to; row++) {
      int track = tracks.get(row);
      int middle = last[track];
      int first = beforeLast[track];
      double back = first < 0 ? 0 : distance(middle, row);
      if (back > SPIKE * usual && back > SPIKE * (usual + distance(first, row))) {
        spikes.add(
            () ->
                recording.rows().lineNumbers().get(middle)
                    + " for id "
                    + Names.quote(recording.ids().get(track)));
      }
      beforeLast[track] = middle;
      last[track] = row;
    }
  }

  /** A rough distance, in the columns' own unit. */
  private double distance(int a, int b) {
    double across = xs.get(a) - xs.get(b);
    return Math.abs(
            geodetic
                ? Math.IEEEremainder(across, 360) * Math.cos(Math.toRadians(ys.get(a)))
                : across)
        + Math.abs(ys.get(a) - ys.get(b));
  }
}
