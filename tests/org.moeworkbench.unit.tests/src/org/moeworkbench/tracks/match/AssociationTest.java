package org.moeworkbench.tracks.match;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.Rows;
import org.moeworkbench.tracks.Times;

/** The solvers against exhaustive search. */
class AssociationTest {
  private static final double GATE = 6;

  private final Random random = new Random(17);

  private static Recording recording(double[][][] places) {
    Rows rows = new Rows(List.of(Recording.X, Recording.Y), 0);
    for (int frame = 0; frame < places.length; frame++) {
      for (int id = 0; id < places[frame].length; id++) {
        if (places[frame][id] != null) {
          rows.add(frame * Times.SECOND, id, 0, places[frame][id]);
        }
      }
    }
    return new Recording(
        new Recording.Nature(""),
        rows,
        IntStream.range(0, places[0].length).mapToObj(Integer::toString).toList(),
        List.of());
  }

  private static MatchSummary match(double[][][] truth, double[][][] tracks, Pairing pairing) {
    return new Trial(
            new InterpolatedTruth(recording(truth), 0),
            recording(tracks),
            new long[0],
            new MatchRules(pairing, GATE, Times.SECOND, List.of(Measurand.POSITION)))
        .match(samples -> {});
  }

  private static double cost(MatchSummary counts, double change) {
    return counts.squares()[0] - counts.scored() * GATE * GATE + counts.switches() * change;
  }

  private double[][][] scatter(int frames, int count, double size, double present) {
    return Stream.generate(
            () ->
                IntStream.range(0, count)
                    .mapToObj(
                        i ->
                            random.nextDouble() < present
                                ? random.doubles(2, -size, size).toArray()
                                : null)
                    .toArray(double[][]::new))
        .limit(frames)
        .toArray(double[][][]::new);
  }

  /**
   * Tries every pairing of one target in one frame, and then the rest, remembering what it has
   * seen.
   */
  private static double least(
      double[][][] truth,
      double[][][] tracks,
      int step,
      int used,
      List<Integer> last,
      double change,
      Map<List<Object>, Double> seen) {
    int frame = step / last.size();
    int target = step % last.size();
    int taken = target == 0 ? 0 : used;
    List<Object> key = List.of(step, taken, change == 0 ? List.of() : last);
    if (frame == truth.length || seen.containsKey(key)) {
      return seen.getOrDefault(key, 0.0);
    }
    double best = least(truth, tracks, step + 1, taken, last, change, seen);
    for (int track = 0; track < tracks[frame].length; track++) {
      double[] place = tracks[frame][track];
      double squared =
          place == null
              ? GATE * GATE
              : Math.pow(place[0] - truth[frame][target][0], 2)
                  + Math.pow(place[1] - truth[frame][target][1], 2);
      if ((taken >> track & 1) == 0 && squared < GATE * GATE) {
        List<Integer> next = new ArrayList<>(last);
        int before = next.set(target, track);
        best =
            Math.min(
                best,
                squared
                    - GATE * GATE
                    + (before >= 0 && before != track ? change : 0)
                    + least(truth, tracks, step + 1, taken | 1 << track, next, change, seen));
      }
    }
    seen.put(key, best);
    return best;
  }

  @Test
  void nearestFindsTheLeastCost() {
    for (int i = 0; i < 300; i++) {
      double size = 2 + 30 * random.nextDouble();
      double[][][] truth = scatter(2, 1 + random.nextInt(9), size, 1);
      double[][][] tracks = scatter(2, 1 + random.nextInt(11), size, 0.9);
      assertEquals(
          least(truth, tracks, 0, 0, Collections.nCopies(truth[0].length, -1), 0, new HashMap<>()),
          cost(match(truth, tracks, Pairing.NEAREST), 0),
          1e-9);
    }
  }

  @Test
  void multiframeFindsTheLeastCostInSmallClusters() {
    for (int i = 0; i < 60; i++) {
      double[][][] truth = scatter(8, 1 + random.nextInt(4), 4, 1);
      double[][][] tracks = scatter(8, 1 + random.nextInt(4), 4, 0.8);
      double change = GATE * GATE / 2;
      assertEquals(
          least(
              truth,
              tracks,
              0,
              0,
              Collections.nCopies(truth[0].length, -1),
              change,
              new HashMap<>()),
          cost(match(truth, tracks, Pairing.MULTIFRAME), change),
          1e-9);
    }
  }

  @Test
  void multiframeKeepsALargeFormationApartAndFollowsARealSwap() {
    double[][][] truth = new double[200][12][];
    double[][][] tracks = new double[200][12][];
    for (int frame = 0; frame < truth.length; frame++) {
      for (int id = 0; id < 12; id++) {
        truth[frame][id] = new double[] {frame, 2 * id};
        tracks[frame][frame >= 100 && id < 2 ? 1 - id : id] =
            new double[] {frame + random.nextGaussian(), 2 * id + random.nextGaussian()};
      }
    }
    assertTrue(match(truth, tracks, Pairing.NEAREST).switches() > 200);
    MatchSummary counts = match(truth, tracks, Pairing.MULTIFRAME);
    assertEquals(List.of(2400L, 2L), List.of(counts.scored(), counts.switches()));
  }
}
