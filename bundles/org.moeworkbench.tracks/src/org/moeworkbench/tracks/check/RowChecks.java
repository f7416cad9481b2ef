package org.moeworkbench.tracks.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.moeworkbench.io.table.RowFaults;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.TrackSurvey;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LineNumbers;
import org.moeworkbench.tracks.column.LongColumn;

/** Finds repeated rows. */
public final class RowChecks {

  private RowChecks() {}

  /** Of rows with one id and time, keeps the last in the file. The rows are in order of time. */
  public static void dropRepeats(Draft file, boolean hasIds) {
    TrackSurvey survey = file.recording().survey();
    if (IntStream.range(0, file.recording().ids().size())
        .allMatch(track -> survey.narrowest(track) > Times.SAME)) {
      return;
    }
    Rows rows = file.recording().rows();
    LongColumn times = rows.times();
    IntColumn tracks = rows.tracks();
    LineNumbers lines = rows.lineNumbers();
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
}
