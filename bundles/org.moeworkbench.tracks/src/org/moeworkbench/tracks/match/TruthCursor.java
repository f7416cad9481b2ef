package org.moeworkbench.tracks.match;

import java.util.Arrays;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Times;
import org.moeworkbench.tracks.column.IntColumn;
import org.moeworkbench.tracks.column.LongColumn;

/**
 * Follows each target's rows as time goes on. Most reports have a row of the truth at just their
 * time, and walking through the rows in their own order finds those with no search.
 */
final class TruthCursor {
  private final InterpolatedTruth truth;
  private final LongColumn times;
  private final IntColumn targets;
  private final int size;
  private int nextRow;

  // By target. Places are in the track order.
  private final int[] nextPlaces;
  private final int[] lastSought;

  // By target, the answers for one time, which is asked several times for each pair.
  private final long[] locatedAt;
  private final int[] places;
  private final int[] exactRows;

  TruthCursor(InterpolatedTruth truth) {
    this.truth = truth;
    Recording states = truth.recording();
    times = states.rows().times();
    targets = states.rows().tracks();
    size = states.size();
    nextPlaces = new int[states.ids().size()];
    for (int target = 0; target < nextPlaces.length; target++) {
      nextPlaces[target] = states.start(target);
    }
    lastSought = nextPlaces.clone();
    locatedAt = new long[nextPlaces.length];
    Arrays.fill(locatedAt, Long.MIN_VALUE);
    places = new int[nextPlaces.length];
    exactRows = new int[nextPlaces.length];
  }

  /** Passes the rows up to a time, which is no earlier than the one before. */
  void passTo(long time) {
    int row = nextRow;
    for (; row < size && times.get(row) <= time + Times.SAME; row++) {
      int target = targets.get(row);
      int place = nextPlaces[target]++;
      lastSought[target] = place;
      locatedAt[target] = times.get(row);
      places[target] = place;
      exactRows[target] = row;
    }
    nextRow = row;
  }

  /** Returns the place of a target's last row up to a time, or else of its first. */
  int seek(int target, long time) {
    lastSought[target] = truth.seek(target, time, lastSought[target]);
    return lastSought[target];
  }

  /** Returns the place from which a target's truth at a time is read, or -1 if it has none. */
  int locate(int target, long time) {
    if (locatedAt[target] != time) {
      search(target, time);
    }
    return places[target];
  }

  private void search(int target, long time) {
    int at = seek(target, time);
    places[target] = truth.covers(target, at, time) ? at : -1;
    exactRows[target] = truth.rowAt(at, time);
    locatedAt[target] = time;
  }

  /** Returns a target's row at just the time for which it was last located, or -1. */
  int exactRow(int target) {
    return exactRows[target];
  }
}
