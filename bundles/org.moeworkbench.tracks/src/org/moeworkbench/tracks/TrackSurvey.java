package org.moeworkbench.tracks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/**
 * What one pass over a recording's rows shows of each track. A step leads to a track's next row.
 */
public final class TrackSurvey {
  /** With fewer rows every step is in the sample, and with more about so many are. */
  private static final int STEPS_TO_SAMPLE = 5000;

  /** Two rows of one track that follow each other. */
  public record Step(int from, int to) {}

  private final LongColumn times;
  private final IntColumn tracks;
  private final List<Step> sample = new ArrayList<>();

  // By track.
  private final int[] starts;
  private final int[] lastRows;
  private final long[] lastTimes;
  private final long[] narrowest;
  private final long[] widest;

  TrackSurvey(Rows rows, int trackCount) {
    times = rows.times();
    tracks = rows.tracks();
    starts = new int[trackCount + 1];
    lastRows = new int[trackCount];
    lastTimes = new long[trackCount];
    narrowest = new long[trackCount];
    widest = new long[trackCount];
    Arrays.fill(narrowest, Long.MAX_VALUE);
    // Even strides could lock on to one track.
    SplittableRandom random = new SplittableRandom(1);
    int longestStride = 1 + 2 * (rows.size() / STEPS_TO_SAMPLE);
    for (int row = 0, end; row < rows.size(); row = end) {
      if (starts[tracks.get(row) + 1] > 0) {
        sample.add(new Step(lastRows[tracks.get(row)], row));
      }
      end = Math.min(rows.size(), row + 1 + random.nextInt(longestStride));
      take(row, end);
    }
    for (int track = 0; track < trackCount; track++) {
      starts[track + 1] += starts[track];
    }
  }

  private void take(int from, int to) {
    for (int row = from; row < to; row++) {
      int track = tracks.get(row);
      long time = times.get(row);
      long interval = time - lastTimes[track];
      if (starts[track + 1]++ > 0 && (interval < narrowest[track] || interval > widest[track])) {
        narrowest[track] = Math.min(narrowest[track], interval);
        widest[track] = Math.max(widest[track], interval);
      }
      lastRows[track] = row;
      lastTimes[track] = time;
    }
  }

  /** Returns for each track and one more how many rows the tracks before it have. */
  int[] starts() {
    return starts;
  }

  /** Returns a track's shortest step in time; the largest long if it has none. */
  public long narrowest(int track) {
    return narrowest[track];
  }

  /** Returns a track's longest step in time; 0 if it has none. */
  public long widest(int track) {
    return widest[track];
  }

  /** Returns a seeded, even choice of all the steps. */
  public Stream<Step> someSteps() {
    return sample.stream();
  }
}
