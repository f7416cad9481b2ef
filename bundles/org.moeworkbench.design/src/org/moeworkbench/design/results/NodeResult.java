package org.moeworkbench.design.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;
import org.moeworkbench.math.text.Numbers;

/**
 * What a box shows of the results.
 *
 * @param moe for its colour; NaN for grey
 * @param missed whether it is marked for a missed threshold
 */
public record NodeResult(String text, double moe, boolean missed) {
  static final NodeResult NONE = new NodeResult("not evaluated", Double.NaN, false);

  static NodeResult of(
      Findings findings, AssessedSystem system, AssessedView view, AssessedNode node) {
    if (!findings.counts(view, node)) {
      return new NodeResult("not judged in this view", Double.NaN, false);
    }
    Score score = findings.overall().score(system, view, node);
    boolean missed = node.misses(score.moe());
    String verdict = missed ? "\nmisses its threshold" : "";
    if (score.value().isEmpty()) {
      return new NodeResult("no evidence" + verdict, Double.NaN, missed);
    }
    String limits = score.low().isEmpty() ? "" : " (" + MoeText.limits(score) + ")";
    return new NodeResult(
        "MOE " + MoeText.against(node.threshold(), score.moe()) + limits + verdict,
        score.moe(),
        missed);
  }

  /** Returns it without colour or verdict, and marked as no longer true. */
  NodeResult stale() {
    return Double.isNaN(moe)
        ? NONE
        : new NodeResult("stale: was " + Numbers.fixed(moe, 3), Double.NaN, false);
  }
}
