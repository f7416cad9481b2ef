package org.moeworkbench.tracks.match;

import java.util.Arrays;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.LongColumn;

/**
 * Finds a frame's pairs that are closer than the gate, through a hashed grid of its reports, so
 * that the cost follows the number of near pairs. Rows are target slots, columns are report slots,
 * and a pair costs d²/gate² - 1.
 */
final class Gating {
  private static final double OFFSET = 1e12;

  private final InterpolatedTruth truth;
  private final PositionErrors geometry;
  private final LongColumn times;
  private final double gate;
  private final double cell;
  private final PairCosts edges = new PairCosts();
  private final double[] point = new double[2];
  private final double[] box = new double[4];
  private final double[] xs;
  private final double[] ys;
  private final int[] next;
  private final long[] seenBy;
  private int[] buckets = new int[0];
  private int mask;
  private long search;

  Gating(InterpolatedTruth truth, Recording estimate, PositionErrors geometry, double gate) {
    this.truth = truth;
    this.geometry = geometry;
    this.gate = gate;
    times = estimate.rows().times();
    cell = 4 * gate;
    xs = new double[estimate.ids().size()];
    ys = new double[xs.length];
    next = new int[xs.length];
    seenBy = new long[xs.length];
  }

  /** Returns the frame's edges, in an object that is used again. */
  PairCosts edges(FrameCursor frameCursor) {
    mask = 8 * Integer.highestOneBit(Math.max(1, frameCursor.reportCount())) - 1;
    buckets = buckets.length > mask ? buckets : new int[mask + 1];
    Arrays.fill(buckets, 0, mask + 1, -1);
    for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
      geometry.mapReport(frameCursor.report(slot), point);
      xs[slot] = point[0];
      ys[slot] = point[1];
      int bucket = bucket(cellOf(point[0]), cellOf(point[1]));
      next[slot] = buckets[bucket];
      buckets[bucket] = slot;
    }
    edges.clear();
    for (int slot = 0; slot < frameCursor.targetCount(); slot++) {
      if (frameCursor.reportCount() > 0) {
        search(frameCursor, frameCursor.target(slot));
      }
      edges.endRow();
    }
    return edges;
  }

  private void search(FrameCursor frameCursor, int target) {
    bound(frameCursor, target);
    search++;
    if (!(((box[2] - box[0]) / cell + 1) * ((box[3] - box[1]) / cell + 1)
        < frameCursor.reportCount())) {
      for (int slot = 0; slot < frameCursor.reportCount(); slot++) {
        test(frameCursor, target, slot);
      }
      return;
    }
    long north = cellOf(box[3]);
    for (long i = cellOf(box[0]), east = cellOf(box[2]); i <= east; i++) {
      for (long j = cellOf(box[1]); j <= north; j++) {
        for (int slot = buckets[bucket(i, j)]; slot >= 0; slot = next[slot]) {
          test(frameCursor, target, slot);
        }
      }
    }
  }

  /** Finds the box on the map outside which no report of this frame can be within the gate. */
  private void bound(FrameCursor frameCursor, int target) {

    int now = frameCursor.hasPeriod() ? -1 : frameCursor.locate(target, frameCursor.time());
    if (now >= 0) {
      geometry.mapTarget(target, now, frameCursor.time(), point);
      box[0] = point[0];
      box[1] = point[1];
      box[2] = point[0];
      box[3] = point[1];
    } else {
      Arrays.fill(box, 0, 2, Double.POSITIVE_INFINITY);
      Arrays.fill(box, 2, 4, Double.NEGATIVE_INFINITY);
      int from = frameCursor.seek(target, frameCursor.time() - frameCursor.reach());
      int to =
          Math.min(
              frameCursor.seek(target, frameCursor.time() + frameCursor.reach()) + 1,
              truth.recording().start(target + 1) - 1);
      for (int at = from; at <= to; at++) {
        geometry.mapTruthRow(at, point);
        include();
      }
    }
    // The extra allows for a path that bends on the map, and for a microsecond's travel.
    double margin = 1.01 * gate + 0.1 * (box[2] - box[0] + box[3] - box[1]);
    box[0] -= margin;
    box[1] -= margin;
    box[2] += margin;
    box[3] += margin;
  }

  private void include() {
    box[0] = Math.min(box[0], point[0]);
    box[1] = Math.min(box[1], point[1]);
    box[2] = Math.max(box[2], point[0]);
    box[3] = Math.max(box[3], point[1]);
  }

  private void test(FrameCursor frameCursor, int target, int slot) {
    if (xs[slot] < box[0]
        || xs[slot] > box[2]
        || ys[slot] < box[1]
        || ys[slot] > box[3]
        || seenBy[slot] == search) {
      return;
    }
    seenBy[slot] = search;
    int row = frameCursor.report(slot);
    int at = frameCursor.locate(target, times.get(row));
    double squared = at < 0 ? Double.NaN : geometry.squaredDistance(row, target, at);
    if (squared < gate * gate) {
      edges.add(slot, squared / (gate * gate) - 1);
    }
  }

  private long cellOf(double coordinate) {
    // The offset makes the cast round down; far outside any real range, all share the last cell.
    double place = coordinate / cell;
    return (long) (OFFSET + (place < -OFFSET ? -OFFSET : place > OFFSET ? OFFSET : place));
  }

  private int bucket(long i, long j) {
    return (int) ((i * 0x9E3779B97F4A7C15L + j * 0xC2B2AE3D27D4EB4FL) >>> 40) & mask;
  }
}
