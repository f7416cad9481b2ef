package org.moeworkbench.analysis;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.text.Numbers;

/**
 * A goal's target, handed down to its requirements so that all are equally met.
 *
 * @param required the MOE that each must reach
 * @param reached the goal's MOE once each requirement that falls short has its factor, and the
 *     others stay as they are
 */
public record Allocation(
    QuestionFocus focus, double target, double required, List<Share> shares, double reached) {
  /** How a requirement can come to reach its share. */
  public enum Remedy {
    /** It does already. */
    MET,
    /** Its errors are divided by the factor. */
    SHRINK,
    /** Its values are multiplied by the factor, since more is better. */
    GROW,
    /** No factor does it. */
    NONE
  }

  /**
   * One requirement.
   *
   * @param factor above 1; NaN unless the remedy is to shrink or to grow
   */
  public record Share(AssessedNode requirement, Score score, Remedy remedy, double factor) {}

  /** Allocates a target. With none it takes the goal's threshold. */
  public static Allocation of(WhatIfStudy study, QuestionFocus focus, @Nullable Double target) {
    Findings present = study.present();
    double aim = focus.target(target);
    // Each rule turns equal MOEs m into a power of m, as long as the children are alike. A search
    // covers the rest.
    ViewHierarchy hierarchy = present.hierarchy(focus.view());
    double required =
        Double.parseDouble(
            Numbers.rounded(
                new Bisection(1, 0)
                    .narrowed(
                        moe ->
                            combined(present.model(), hierarchy, focus.node().index(), moe) >= aim,
                        moe -> moe,
                        1e-15)
                    .holds(),
                13));
    AllocationSearch search = new AllocationSearch(study, focus, required);
    List<Share> shares = search.shares();
    return new Allocation(
        focus,
        aim,
        required,
        shares,
        focus.score(search.remedied(), focus.system()).bounds().low());
  }

  private static double combined(
      AssessedModel model, ViewHierarchy hierarchy, int node, double moe) {
    if (!model.nodes().get(node).isGoal()) {
      return moe;
    }
    GoalCombination combination = hierarchy.combination(node);
    return combination.of(
        Arrays.stream(combination.children())
            .mapToDouble(child -> combined(model, hierarchy, child, moe))
            .toArray());
  }
}
