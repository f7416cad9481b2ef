package org.moeworkbench.analysis;

import java.util.List;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedSystem;

/**
 * What one weight or width does to a result.
 *
 * @param flip the nearest change of winner; nothing if the search found none
 */
public record FactorEffect(
    SensitivityFactor varied, Standing halved, Standing doubled, Optional<Flip> flip) {
  /** A width is searched up to this factor either way. */
  public static final double WIDEST = 100;

  /**
   * How the present winner stands at a value. NaN marks a value that the model cannot take.
   *
   * @param lead over the best of the others that may win; NaN if there is none
   * @param best the system that wins
   * @param isLost whether the present winner is no longer among the winners
   */
  public record Standing(
      double value, double moe, double lead, AssessedSystem best, boolean isLost) {
    static Standing of(VariantContest.Ranking ranking, AssessedSystem winner, double value) {
      List<AssessedSystem> ranked = ranking.contenders();
      double own = ranking.moes()[winner.index()];
      double rival =
          ranked.stream()
              .filter(system -> !system.equals(winner))
              .mapToDouble(system -> ranking.moes()[system.index()])
              .findFirst()
              .orElse(Double.NaN);
      return new Standing(
          value,
          own,
          (Double.isNaN(own) ? 0 : own) - rival,
          ranked.isEmpty() ? winner : ranked.get(0),
          !ranked.isEmpty() && !ranking.winners().contains(winner));
    }
  }

  /**
   * A change of winner.
   *
   * @param value a round number just past the boundary, at which the new winner is the best
   * @param boundary where the two are level
   * @param ratio how far that is from the present value, as a factor of 1 or more
   */
  public record Flip(double value, double boundary, double ratio, AssessedSystem winner) {}

  /** Returns how far the winner's MOE moves between half and double. */
  public double swing() {
    return Math.abs(doubled.moe - halved.moe);
  }
}
