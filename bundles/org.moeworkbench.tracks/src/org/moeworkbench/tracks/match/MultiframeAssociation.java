package org.moeworkbench.tracks.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.tracks.Recording;

/**
 * Pairs tracks with targets over all frames at once, at a cost of gate²/2 for each change of
 * partner.
 *
 * <p>The problem is NP-hard. Targets that compete in clusters of up to four are solved whole, by
 * {@link ViterbiSearch}. In larger clusters the best of three smoothed frame-by-frame solutions is
 * improved, one and two targets at a time, until that gains nothing.
 */
final class MultiframeAssociation {
  private static final int SOLVED_WHOLE = 4;
  private static final int MOST_ROUNDS = 8;
  private static final int MARGIN_FRAMES = 15;
  private static final double[] MEMORIES = {0, 0.8, 0.97};

  private final CandidatePairs choices;

  private MultiframeAssociation(CandidatePairs choices) {
    this.choices = choices;
  }

  /** Returns the target of each of the estimate's rows, or -1. */
  static int[] solve(FrameCursor frameCursor, Gating gating, Recording estimate, int targets) {
    MultiframeAssociation problem =
        new MultiframeAssociation(new CandidatePairs(frameCursor, gating, estimate, targets));
    problem.start();
    problem.improve();
    return problem.choices.targetOfRow();
  }

  private void start() {
    int[] best = new int[0];
    double least = Double.POSITIVE_INFINITY;
    for (double memory : MEMORIES) {
      int[] chosen = frameByFrame(smoothed(memory));
      choices.chooseAll(chosen);
      double cost =
          IntStream.range(0, choices.targets())
              .mapToDouble(target -> choices.cost(target, 0, Integer.MAX_VALUE))
              .sum();
      if (cost < least) {
        least = cost;
        best = chosen;
      }
    }
    choices.chooseAll(best);
  }

  /** Adds to each edge's cost those of the same pair in other frames, fading with distance. */
  private double[] smoothed(double memory) {
    PairCosts edges = choices.edges();
    double[] sums = new double[edges.first(edges.rows())];
    for (int target = 0; target < choices.targets(); target++) {
      int[] entries = choices.entries(target);
      for (int way = 0; way < 2; way++) {
        Map<Integer, double[]> carried = new HashMap<>();
        for (int i = 0; i < entries.length; i++) {
          int entry = entries[way == 0 ? i : entries.length - 1 - i];
          for (int edge = edges.first(entry); edge < edges.first(entry + 1); edge++) {
            double[] sumAndStep =
                carried.computeIfAbsent(choices.track(edge), track -> new double[2]);
            double faded = sumAndStep[0] * Math.pow(memory, i - sumAndStep[1]);
            sums[edge] += faded + edges.cost(edge) / 2;
            sumAndStep[0] = faded + edges.cost(edge);
            sumAndStep[1] = i;
          }
        }
      }
    }
    return sums;
  }

  private int[] frameByFrame(double[] costs) {
    PairCosts edges = choices.edges();
    int[] chosen = new int[edges.rows()];
    PairCosts frame = new PairCosts();
    Assignment assignment = new Assignment();
    for (int from = 0, to = 0; from < chosen.length; from = to) {
      while (to < chosen.length && choices.frame(to) == choices.frame(from)) {
        to++;
      }
      IntSummaryStatistics rows =
          IntStream.range(edges.first(from), edges.first(to))
              .map(edges::column)
              .summaryStatistics();
      frame.clear();
      for (int entry = from; entry < to; entry++) {
        for (int edge = edges.first(entry); edge < edges.first(entry + 1); edge++) {
          frame.add(edges.column(edge) - rows.getMin(), costs[edge]);
        }
        frame.endRow();
      }
      int[] solved = assignment.solve(frame, rows.getMax() - rows.getMin() + 1);
      for (int entry = from; entry < to; entry++) {
        chosen[entry] = solved[entry - from] < 0 ? -1 : edges.first(from) + solved[entry - from];
      }
    }
    return chosen;
  }

  private void improve() {
    ViterbiSearch search = new ViterbiSearch(choices);
    BitSet unsettled = new BitSet();
    for (List<Integer> cluster : clusters()) {
      if (cluster.size() <= SOLVED_WHOLE) {
        search.improve(
            cluster.stream().mapToInt(Integer::intValue).toArray(), 0, Integer.MAX_VALUE);
      } else {
        cluster.forEach(unsettled::set);
      }
    }
    for (int round = 0;
        round < MOST_ROUNDS && !unsettled.isEmpty() && Cancellation.proceed();
        round++) {
      BitSet changed = new BitSet();
      unsettled.stream()
          .filter(target -> search.improve(new int[] {target}, 0, Integer.MAX_VALUE))
          .forEach(changed::set);
      for (int[] contest : contests(unsettled)) {
        if (search.improve(
            new int[] {contest[0], contest[1]},
            contest[2] - MARGIN_FRAMES,
            contest[3] + MARGIN_FRAMES)) {
          changed.set(contest[0]);
          changed.set(contest[1]);
        }
      }
      unsettled = changed;
    }
  }

  /** Returns the sets of targets that are linked by wanting the same report. */
  private Collection<List<Integer>> clusters() {
    int[] parent = IntStream.range(0, choices.targets()).toArray();
    int[] firstSuitor = new int[choices.reports()];
    Arrays.fill(firstSuitor, -1);
    PairCosts edges = choices.edges();
    for (int entry = 0; entry < edges.rows(); entry++) {
      for (int edge = edges.first(entry); edge < edges.first(entry + 1); edge++) {
        int row = edges.column(edge);
        firstSuitor[row] = firstSuitor[row] < 0 ? choices.target(entry) : firstSuitor[row];
        parent[root(parent, choices.target(entry))] = root(parent, firstSuitor[row]);
      }
    }
    return IntStream.range(0, parent.length)
        .boxed()
        .collect(
            Collectors.groupingBy(
                target -> root(parent, target), TreeMap::new, Collectors.toList()))
        .values();
  }

  private static int root(int[] parent, int target) {
    int at = target;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /**
   * Returns two targets, and the first and last frame of a spell in which one has a report that the
   * other would like better.
   */
  private List<int[]> contests(BitSet unsettled) {
    List<int[]> contests = new ArrayList<>();
    Map<Long, int[]> latest = new HashMap<>();
    PairCosts edges = choices.edges();
    for (int entry = 0; entry < edges.rows(); entry++) {
      int target = choices.target(entry);
      int frame = choices.frame(entry);
      double own = choices.chosen(entry) < 0 ? 0 : edges.cost(choices.chosen(entry));
      for (int edge = edges.first(entry); edge < edges.first(entry + 1); edge++) {
        int rival = choices.holder(edge);
        if (rival >= 0
            && rival != target
            && (unsettled.get(target) || unsettled.get(rival))
            && (edges.cost(edge) < own || choices.wouldContinue(entry, edge))) {
          long pair = (long) Math.min(target, rival) << 32 | Math.max(target, rival);
          int[] contest = latest.get(pair);
          if (contest == null || frame - contest[3] > 2 * MARGIN_FRAMES) {
            contest = new int[] {target, rival, frame, frame};
            latest.put(pair, contest);
            contests.add(contest);
          }
          contest[3] = frame;
        }
      }
    }
    return contests;
  }
}
