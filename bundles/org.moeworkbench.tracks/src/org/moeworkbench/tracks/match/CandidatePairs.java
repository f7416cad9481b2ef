package org.moeworkbench.tracks.match;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.IntColumn;

/**
 * Every pair inside the gate in every frame, and which are chosen. An entry is one target in one
 * frame: a row of the edges, whose columns are the estimate's rows.
 */
final class CandidatePairs {
  /** The cost of a change of partner, in units of gate². */
  static final double SWITCH = 0.5;

  private final PairCosts edges = new PairCosts();
  private final int[] frames;
  private final int[] targets;
  private final int[][] entries;
  private final IntColumn tracks;
  private final int[] chosen;
  private final int[] holders;

  CandidatePairs(FrameCursor frameCursor, Gating gating, Recording estimate, int targetCount) {
    IntStream.Builder frameOfEntry = IntStream.builder();
    IntStream.Builder targetOfEntry = IntStream.builder();
    int[] counts = new int[targetCount];
    while (frameCursor.next()) {
      PairCosts near = gating.edges(frameCursor);
      for (int slot = 0; slot < near.rows(); slot++) {
        for (int edge = near.first(slot); edge < near.first(slot + 1); edge++) {
          edges.add(frameCursor.report(near.column(edge)), near.cost(edge));
        }
        if (near.first(slot) < near.first(slot + 1)) {
          edges.endRow();
          frameOfEntry.add(frameCursor.frame());
          targetOfEntry.add(frameCursor.target(slot));
          counts[frameCursor.target(slot)]++;
        }
      }
    }
    frames = frameOfEntry.build().toArray();
    targets = targetOfEntry.build().toArray();
    entries = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int entry = targets.length - 1; entry >= 0; entry--) {
      entries[targets[entry]][--counts[targets[entry]]] = entry;
    }
    tracks = estimate.rows().tracks();
    chosen = new int[targets.length];
    holders = new int[estimate.size()];
  }

  PairCosts edges() {
    return edges;
  }

  int targets() {
    return entries.length;
  }

  int reports() {
    return holders.length;
  }

  /** Returns a target's entries in order of time. */
  int[] entries(int target) {
    return entries[target];
  }

  int frame(int entry) {
    return frames[entry];
  }

  int target(int entry) {
    return targets[entry];
  }

  int track(int edge) {
    return tracks.get(edges.column(edge));
  }

  /** Returns an entry's chosen edge, or -1. */
  int chosen(int entry) {
    return chosen[entry];
  }

  /** Returns the target that has an edge's report, or -1. */
  int holder(int edge) {
    return holders[edges.column(edge)];
  }

  int[] targetOfRow() {
    return holders;
  }

  void chooseAll(int[] all) {
    Arrays.fill(chosen, -1);
    Arrays.fill(holders, -1);
    for (int entry = 0; entry < all.length; entry++) {
      choose(entry, all[entry]);
    }
  }

  /**
   * Gives an entry an edge, or with -1 none. A report that a rival has taken meanwhile stays the
   * rival's.
   */
  void choose(int entry, int edge) {
    if (chosen[entry] >= 0 && holder(chosen[entry]) == targets[entry]) {
      holders[edges.column(chosen[entry])] = -1;
    }
    chosen[entry] = edge;
    if (edge >= 0) {
      holders[edges.column(edge)] = targets[entry];
    }
  }

  /** Returns the index among a target's entries of the first one in or after a frame. */
  int indexFrom(int target, long frame) {
    int low = 0;
    int high = entries[target].length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (frames[entries[target][middle]] < frame) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns the first track that a target has from one of its entries on, in either direction; or
   * -1.
   */
  int nextTrack(int target, int index, int step) {
    for (int i = index; i >= 0 && i < entries[target].length; i += step) {
      if (chosen[entries[target][i]] >= 0) {
        return track(chosen[entries[target][i]]);
      }
    }
    return -1;
  }

  /**
   * Returns whether an edge's track is the target's partner just before or just after the entry.
   */
  boolean wouldContinue(int entry, int edge) {
    int[] own = entries[targets[entry]];
    int index = Arrays.binarySearch(own, entry);
    return index > 0 && chosen[own[index - 1]] >= 0 && track(chosen[own[index - 1]]) == track(edge)
        || index + 1 < own.length
            && chosen[own[index + 1]] >= 0
            && track(chosen[own[index + 1]]) == track(edge);
  }

  static double change(int track, int next) {
    return track >= 0 && next >= 0 && track != next ? SWITCH : 0;
  }

  /** Returns the cost of a target's choices in some frames, with the changes at both ends. */
  double cost(int target, int firstFrame, int lastFrame) {
    int from = indexFrom(target, firstFrame);
    int to = indexFrom(target, lastFrame + 1L);
    int track = nextTrack(target, from - 1, -1);
    double cost = 0;
    for (int i = from; i < to; i++) {
      int edge = chosen[entries[target][i]];
      if (edge >= 0) {
        cost += edges.cost(edge) + change(track, track(edge));
        track = track(edge);
      }
    }
    return cost + change(track, nextTrack(target, to, 1));
  }
}
