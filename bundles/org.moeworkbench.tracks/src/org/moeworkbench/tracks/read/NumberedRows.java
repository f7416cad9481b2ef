package org.moeworkbench.tracks.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.LongColumn;

/** Lines up files that have no time column, in which each row is a frame with one target. */
final class NumberedRows {
  private NumberedRows() {}

  /** Pairs rows by their ids where each has its own, and else by their place. */
  static TrialFiles.Readings align(FileReading truth, FileReading estimate, boolean haveIds) {
    Recording states = truth.recording();
    Recording reports = estimate.recording();
    List<Message> warnings = new ArrayList<>(estimate.warnings());
    String files = states.nature().name() + " and " + reports.nature().name();
    Map<Long, String> idAt = new HashMap<>();
    Map<String, Long> timeOf = new HashMap<>();
    for (int row = 0; haveIds && row < states.size(); row++) {
      idAt.put(states.rows().times().get(row), id(states, row));
      timeOf.put(id(states, row), states.rows().times().get(row));
    }
    LongColumn times = reports.rows().times();
    long[] gaps = estimate.gapTimes();
    if (haveIds
        && IntStream.range(0, reports.size())
            .anyMatch(
                row ->
                    !idAt.getOrDefault(times.get(row), id(reports, row))
                        .equals(id(reports, row)))) {
      if (timeOf.size() != states.size() || reports.ids().size() != reports.size()) {
        throw InputException.of(
            Message.of(
                    files
                        + " have no time column, and their ids repeat and stand in different rows")
                .fixedBy("to name the time", new Fix.MapColumn("time", "NAME")));
      }
      long unknown = Math.max(states.lastTime(), reports.lastTime());
      for (int row = 0; row < reports.size(); row++) {
        times.set(row, timeOf.getOrDefault(id(reports, row), unknown + (row + 1) * Times.SECOND));
      }
      reports.rows().sortByTime();
      gaps = new long[0];
      warnings.add(
          Message.of(
              files
                  + " have no time column and their ids stand in different rows, so rows are paired"
                  + " by id"));
    } else if (states.nature().coverage() != Recording.Coverage.STANDING
        && differInLength(truth, estimate)) {
      warnings.add(
          Message.of(
              files
                  + " have no time column and differ in length, so a row that is missing in the"
                  + " middle would shift all those after it; give both an id or a time"));
    }
    return new TrialFiles.Readings(
        new FileReading(
            asOneTrack(states), truth.taken(), truth.gapTimes(), truth.warnings(), truth.doubts()),
        new FileReading(asOneTrack(reports), estimate.taken(), gaps, warnings, estimate.doubts()));
  }

  static boolean differInLength(FileReading truth, FileReading estimate) {
    return truth.recording().size() + truth.gapTimes().length
        != estimate.recording().size() + estimate.gapTimes().length;
  }

  private static String id(Recording recording, int row) {
    return recording.ids().get(recording.rows().tracks().get(row));
  }

  private static Recording asOneTrack(Recording recording) {
    recording.rows().tracks().setFirst(recording.size(), row -> 0);
    return new Recording(recording.nature(), recording.rows(), List.of("1"), recording.classes());
  }
}
