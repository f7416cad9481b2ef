package org.moeworkbench.tracks.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Finds the best choices of a few targets over some frames while all other choices stay, by
 * Viterbi's method. A state is the track that each of them had last.
 */
final class ViterbiSearch {
  /**
   * Bounds on the work in dense clutter. A cluster of four with its own four tracks is within them.
   */
  private static final int MOST_STATES = 256;

  private static final int MOST_EDGES = 6;

  private record State(
      int[] last, double cost, @Nullable State before, int[] entries, int[] edges) {}

  private final CandidatePairs choices;

  ViterbiSearch(CandidatePairs choices) {
    this.choices = choices;
  }

  /** Makes the best choices, and returns whether they are better than those before. */
  boolean improve(int[] group, int firstFrame, int lastFrame) {
    int[] at = Arrays.stream(group).map(target -> choices.indexFrom(target, firstFrame)).toArray();
    int[] ends =
        Arrays.stream(group).map(target -> choices.indexFrom(target, lastFrame + 1L)).toArray();
    int[] start =
        IntStream.range(0, group.length)
            .map(i -> choices.nextTrack(group[i], at[i] - 1, -1))
            .toArray();
    List<State> states = List.of(new State(start, 0, null, new int[0], new int[0]));
    for (int[] entries = advance(group, at, ends);
        entries.length > 0;
        entries = advance(group, at, ends)) {
      List<int[]> moves = new ArrayList<>();
      enumerate(group, entries, new int[group.length], 0, moves);
      states = step(states, entries, moves);
    }
    int[] after =
        IntStream.range(0, group.length)
            .map(i -> choices.nextTrack(group[i], ends[i], 1))
            .toArray();
    ToDoubleFunction<State> total =
        state ->
            state.cost
                + IntStream.range(0, group.length)
                    .mapToDouble(i -> CandidatePairs.change(state.last[i], after[i]))
                    .sum();
    State best = Collections.min(states, Comparator.comparingDouble(total));
    if (total.applyAsDouble(best)
        > Arrays.stream(group)
                .mapToDouble(target -> choices.cost(target, firstFrame, lastFrame))
                .sum()
            - 1e-9) {
      return false;
    }
    for (State state = best; state != null; state = state.before) {
      for (int i = 0; i < state.entries.length; i++) {
        if (state.entries[i] >= 0) {
          choices.choose(state.entries[i], state.edges[i]);
        }
      }
    }
    return true;
  }

  /** Returns each target's entry in the next frame, or -1; nothing at the end. */
  private int[] advance(int[] group, int[] at, int[] ends) {
    int frame = Integer.MAX_VALUE;
    int[] entries = new int[group.length];
    for (int i = 0; i < group.length; i++) {
      entries[i] = at[i] < ends[i] ? choices.entries(group[i])[at[i]] : -1;
      frame = entries[i] < 0 ? frame : Math.min(frame, choices.frame(entries[i]));
    }
    for (int i = 0; i < group.length; i++) {
      if (entries[i] >= 0 && choices.frame(entries[i]) == frame) {
        at[i]++;
      } else {
        entries[i] = -1;
      }
    }
    return frame == Integer.MAX_VALUE ? new int[0] : entries;
  }

  /** Lists every way to give the targets reports that no outsider has. */
  private void enumerate(int[] group, int[] entries, int[] move, int member, List<int[]> moves) {
    if (member == group.length) {
      moves.add(move.clone());
      return;
    }
    move[member] = -1;
    enumerate(group, entries, move, member + 1, moves);
    PairCosts edges = choices.edges();
    int entry = entries[member];
    for (int edge = entry < 0 ? 0 : edges.first(entry);
        entry >= 0 && edge < edges.first(entry + 1);
        edge++) {
      boolean free = choices.holder(edge) < 0;
      for (int target : group) {
        free |= choices.holder(edge) == target;
      }
      for (int i = 0; i < member; i++) {
        free &= move[i] < 0 || edges.column(move[i]) != edges.column(edge);
      }
      if (free && (edge == choices.chosen(entry) || isAmongNearest(entry, edge))) {
        move[member] = edge;
        enumerate(group, entries, move, member + 1, moves);
      }
    }
  }

  private boolean isAmongNearest(int entry, int edge) {
    PairCosts edges = choices.edges();
    int nearer = 0;
    for (int other = edges.first(entry); other < edges.first(entry + 1); other++) {
      nearer += edges.cost(other) < edges.cost(edge) ? 1 : 0;
    }
    return nearer < MOST_EDGES;
  }

  private List<State> step(List<State> states, int[] entries, List<int[]> moves) {
    // No future can make up more than one change of partner for each target.
    double slack = entries.length * CandidatePairs.SWITCH;
    double least = Double.POSITIVE_INFINITY;
    List<State> reached = new ArrayList<>();
    for (State state : states) {
      for (int[] move : moves) {
        double cost = state.cost;
        for (int i = 0; i < move.length; i++) {
          cost +=
              move[i] < 0
                  ? 0
                  : choices.edges().cost(move[i])
                      + CandidatePairs.change(state.last[i], choices.track(move[i]));
        }
        if (cost <= least + slack) {
          least = Math.min(least, cost);
          int[] last = new int[move.length];
          Arrays.setAll(last, i -> move[i] < 0 ? state.last[i] : choices.track(move[i]));
          reached.add(new State(last, cost, state, entries, move));
        }
      }
    }
    reached.sort(Comparator.comparingDouble(State::cost));
    List<State> kept = new ArrayList<>();
    for (State state : reached) {
      if (kept.size() < MOST_STATES
          && kept.stream().noneMatch(better -> dominates(better, state))) {
        kept.add(state);
      }
    }
    return kept;
  }

  /** A state is no use if a cheaper one could change to its tracks and still be as cheap. */
  private static boolean dominates(State better, State state) {
    double cost = better.cost;
    for (int i = 0; i < state.last.length; i++) {
      cost += better.last[i] >= 0 && better.last[i] != state.last[i] ? CandidatePairs.SWITCH : 0;
    }
    return cost <= state.cost;
  }
}
