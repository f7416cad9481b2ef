package org.moeworkbench.engine.results.verdict;

import org.moeworkbench.engine.results.Comparison;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.ThresholdCheck;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Numbers;

/** Prints MOEs and their differences, the same way everywhere. */
public final class MoeText {
  /** What stands for a value that is absent. */
  public static final String NONE = "–";

  private static final int USUAL_DECIMALS = 3;
  private static final int MOST_DECIMALS = 12;

  private MoeText() {}

  /** Returns an MOE to three decimals, or to two digits if it would then look like 0. */
  public static String moe(double value) {
    return Double.isNaN(value)
        ? NONE
        : value != 0 && Math.abs(value) < 0.0005
            ? Numbers.rounded(value, 2)
            : Numbers.fixed(value, USUAL_DECIMALS);
  }

  /** Returns an MOE with enough decimals that a near miss is not rounded up to its threshold. */
  public static String against(double threshold, double value) {
    int decimals = USUAL_DECIMALS;
    while (decimals < MOST_DECIMALS
        && value < threshold - Estimate.ROUNDING
        && Numbers.parse(Numbers.fixed(value, decimals)) >= threshold) {
      decimals++;
    }
    return decimals == USUAL_DECIMALS ? moe(value) : Numbers.fixed(value, decimals);
  }

  /** Returns the 95% limits, with enough decimals to tell them apart; empty if there are none. */
  public static String limits(Score score) {
    int decimals = decimalsFor(score.highest() - score.lowest());
    return Double.isNaN(score.lowest())
        ? ""
        : Numbers.fixed(score.lowest(), decimals)
            + " to "
            + Numbers.fixed(score.highest(), decimals);
  }

  /** Returns the lower and the upper bound in the same way; empty if they do not differ. */
  public static String bounds(Score score) {
    return score.isBounded()
        ? limits(new Score(score.moe(), score.bounds().low(), score.bounds().high()))
        : "";
  }

  /**
   * Returns the limits and the bounds, whichever there are, each of the two named where it could be
   * mistaken.
   */
  public static String ranges(Score score) {
    String limits = limits(score);
    return !score.isBounded()
        ? limits
        : (limits.isEmpty() ? "" : "limits " + limits + ", ") + "bounds " + bounds(score);
  }

  /** Returns what a threshold is judged on. */
  public static String judged(ThresholdCheck check) {
    return (check.score().isBounded() ? "a lower bound of " : "")
        + against(check.node().threshold(), check.judged());
  }

  /** Returns a difference, with its margin if that says anything. */
  public static String difference(Comparison pair) {
    boolean hasMargin = pair.halfWidth() > Estimate.ROUNDING && pair.halfWidth() < 1;
    int decimals = decimalsFor(hasMargin ? pair.halfWidth() : Math.abs(pair.difference()));
    return Numbers.fixed(pair.difference(), decimals)
        + (hasMargin ? " ± " + Numbers.fixed(pair.halfWidth(), decimals) : "");
  }

  /** Returns, for example, "p = 0.032", with the reason if the margin alone says otherwise. */
  public static String p(Comparison pair) {
    return pair.adjustedP() < 0.001
        ? "p < 0.001"
        : "p = "
            + Numbers.fixed(pair.adjustedP(), USUAL_DECIMALS)
            + (pair.tests() > 1
                    && !pair.isSignificant()
                    && Math.abs(pair.difference()) > pair.halfWidth()
                ? ", allowing for " + pair.tests() + " pairs of systems"
                : "");
  }

  private static int decimalsFor(double finest) {
    return finest > 0
        ? (int) Math.min(MOST_DECIMALS, Math.max(USUAL_DECIMALS, Math.ceil(-Math.log10(finest))))
        : USUAL_DECIMALS;
  }
}
