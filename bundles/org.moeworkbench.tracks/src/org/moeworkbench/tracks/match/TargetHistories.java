package org.moeworkbench.tracks.match;

import java.util.Arrays;
import org.moeworkbench.tracks.Times;

/**
 * Follows each target through the frames, for switches, breaks and the wait for its first track.
 */
final class TargetHistories {
  private static final int UNSEEN = -2;
  private static final int UNTRACKED = -1;

  private final int[] lastTrack;
  private final boolean[] missed;
  private final long[] latest;
  private long switches;
  private long targets;
  private double waiting;

  TargetHistories(int size) {
    lastTrack = new int[size];
    Arrays.fill(lastTrack, UNSEEN);
    missed = new boolean[size];
    latest = new long[size];
  }

  /**
   * Notes a target's track in a frame, or -1 for a miss, and returns the breaks that this makes.
   */
  int note(int target, int track, long time) {
    int last = lastTrack[target];
    if (last == UNSEEN) {
      targets++;
      lastTrack[target] = UNTRACKED;
    } else if (last == UNTRACKED) {
      waiting += Times.seconds(time - latest[target]);
    }
    latest[target] = time;
    int breaks = 0;
    if (track >= 0) {
      int switched = last >= 0 && last != track ? 1 : 0;
      switches += switched;
      breaks = switched + (last >= 0 && missed[target] ? 1 : 0);
      lastTrack[target] = track;
    }
    missed[target] = track < 0;
    return breaks;
  }

  long switches() {
    return switches;
  }

  long targets() {
    return targets;
  }

  double waiting() {
    return waiting;
  }
}
