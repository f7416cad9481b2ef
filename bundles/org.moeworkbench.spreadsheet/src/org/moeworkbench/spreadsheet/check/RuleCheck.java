package org.moeworkbench.spreadsheet.check;

import java.util.Comparator;
import java.util.Optional;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;

/**
 * Whether the paper's geometric rule would choose as a weighted sum does.
 *
 * @param best the name of the system that it would choose, if it can choose
 */
public record RuleCheck(Optional<String> best, boolean differs, String sentence) {
  private static final String RULE = "The paper's geometric rule would ";

  /** Compares the rules, if the sheet is a weighted sum of rival systems. */
  public static Optional<RuleCheck> of(SheetResults sum) {
    if (!sum.isWeightedSum() || sum.ranked().size() < 2) {
      return Optional.empty();
    }
    SheetResults geometric = sum.geometric();
    return sum.best()
        .flatMap(favourite -> geometric.best().map(best -> compare(geometric, favourite, best)));
  }

  private static RuleCheck compare(
      SheetResults geometric, AssessedSystem favourite, AssessedSystem best) {
    if (geometric.moe(geometric.ranked().get(0)) == 0) {
      return new RuleCheck(
          Optional.empty(),
          false,
          RULE
              + "give every system 0, since each scores 0 on some criterion. To compare the rules,"
              + " set each Worst to a figure that is truly of no use.");
    }
    if (Math.abs(geometric.moe(best) - geometric.moe(favourite)) <= Estimate.ROUNDING) {
      return new RuleCheck(
          Optional.of(favourite.label()), false, RULE + "choose " + favourite.label() + " too.");
    }
    AssessedNode weakest =
        geometric.findings().model().nodes().stream()
            .filter(
                node ->
                    !node.isGoal()
                        && node.weight() > 0
                        && !Double.isNaN(geometric.moe(favourite, node)))
            .min(Comparator.comparingDouble(node -> geometric.moe(favourite, node)))
            .orElseThrow();
    return new RuleCheck(
        Optional.of(best.label()),
        true,
        RULE
            + "choose otherwise: "
            + best.label()
            + " ("
            + MoeText.moe(geometric.moe(best))
            + "), and not "
            + favourite.label()
            + " ("
            + MoeText.moe(geometric.moe(favourite))
            + "). It lets strengths make up less for a weakness, and "
            + favourite.label()
            + " scores "
            + MoeText.moe(geometric.moe(favourite, weakest))
            + " on "
            + Names.quote(weakest.label())
            + ". To use it, set each goal's rule to geometric.");
  }
}
