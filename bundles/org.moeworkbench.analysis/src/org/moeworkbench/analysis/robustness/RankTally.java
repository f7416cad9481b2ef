package org.moeworkbench.analysis.robustness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.math.function.Matrices;

/** What some draws come to. Tallies of lots merge. */
final class RankTally {
  private static final int WITNESSES = 8;

  private final List<AssessedSystem> ranked;
  private final double[][] ranks;
  private final double[] moes;
  private final double[][] winningWeights;
  private final List<List<Witness>> witnesses;
  private int draws;

  /** A weighting under which a system came first, and its lead there. */
  private record Witness(double[] weighting, double lead) {}

  RankTally(List<AssessedSystem> ranked, int systems, int weights) {
    this.ranked = ranked;
    ranks = new double[systems][systems];
    moes = new double[systems];
    winningWeights = new double[systems][weights];
    witnesses = Stream.<List<Witness>>generate(ArrayList::new).limit(systems).toList();
  }

  /** Adds a draw. Systems that are tied share their ranks evenly. */
  void add(double[] weighting, DrawnContest.Standings standings) {
    draws++;
    for (AssessedSystem system : ranked) {
      int own = system.index();
      int level = standings.level()[own];
      for (int rank = standings.ahead()[own]; rank < standings.ahead()[own] + level; rank++) {
        ranks[own][rank] += 1.0 / level;
      }
      moes[own] += standings.moes()[own];
      if (standings.win(system) > 0) {
        winningWeights[own] = Matrices.plus(winningWeights[own], weighting, standings.win(system));
        double rival = 0;
        for (AssessedSystem other : ranked) {
          rival = other == system ? rival : Math.max(rival, standings.moes()[other.index()]);
        }
        keep(own, new Witness(weighting, standings.moes()[own] - rival));
      }
    }
  }

  private void keep(int system, Witness witness) {
    List<Witness> kept = witnesses.get(system);
    int place = kept.size();
    while (place > 0 && kept.get(place - 1).lead < witness.lead) {
      place--;
    }
    kept.add(place, witness);
    kept.subList(Math.min(WITNESSES, kept.size()), kept.size()).clear();
  }

  void merge(RankTally other) {
    draws += other.draws;
    for (int system = 0; system < moes.length; system++) {
      ranks[system] = Matrices.plus(ranks[system], other.ranks[system], 1);
      winningWeights[system] =
          Matrices.plus(winningWeights[system], other.winningWeights[system], 1);
      moes[system] += other.moes[system];
      for (Witness witness : other.witnesses.get(system)) {
        keep(system, witness);
      }
    }
  }

  /** Returns a system's chance of each rank. */
  List<Double> chances(AssessedSystem system) {
    return Arrays.stream(ranks[system.index()])
        .mapToObj(count -> Math.min(1, count / draws))
        .toList();
  }

  /** Returns its mean MOE over the draws; NaN if it has none. */
  double expectedMoe(AssessedSystem system) {
    return ranked.contains(system) ? moes[system.index()] / draws : Double.NaN;
  }

  /**
   * Returns weightings that favour a system: the mean of those under which it came first, and then
   * those of its widest leads. None if it never did.
   */
  List<double[]> favourable(AssessedSystem system) {
    double wins = ranks[system.index()][0];
    return wins == 0
        ? List.of()
        : Stream.concat(
                Stream.<double[]>of(Matrices.scaled(winningWeights[system.index()], 1 / wins)),
                witnesses.get(system.index()).stream().map(Witness::weighting))
            .toList();
  }
}
