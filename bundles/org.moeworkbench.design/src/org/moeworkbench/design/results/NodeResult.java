package org.moeworkbench.design.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.MoeColours;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.engine.results.verdict.MoeText;

/**
 * What a system's cell shows of the results.
 *
 * @param explanation the same in full
 * @param moe for its colour; NaN for grey
 * @param missed whether it is marked for a missed threshold
 */
public record NodeResult(String text, String explanation, double moe, boolean missed) {
  static final NodeResult NONE = new NodeResult(MoeText.NONE, "not evaluated", Double.NaN, false);

  static NodeResult of(
      Findings findings, AssessedSystem system, AssessedView view, AssessedNode node) {
    if (!findings.counts(view, node)) {
      return new NodeResult("n/a", "not judged in this view", Double.NaN, false);
    }
    Score score = findings.overall().score(system, view, node);
    boolean missed = node.misses(score.bounds().low());
    String mark = missed ? " !" : "";
    String verdict = missed ? "; misses its least MOE" : "";
    if (score.value().isEmpty()) {
      return new NodeResult(MoeText.NONE + mark, "no evidence" + verdict, Double.NaN, missed);
    }
    String ranges = MoeText.ranges(score);
    String limits = ranges.isEmpty() ? "" : " (" + ranges + ")";
    return new NodeResult(
        MoeText.moe(score.moe()) + mark,
        "MOE " + MoeText.against(node.threshold(), score.moe()) + limits + verdict,
        score.moe(),
        missed);
  }

  /** Returns it without colour or verdict, and marked as no longer true. */
  NodeResult stale() {
    return Double.isNaN(moe)
        ? NONE
        : new NodeResult("(" + MoeText.moe(moe) + ")", "out of date", Double.NaN, false);
  }

  /** Returns its colour, as 0xRRGGBB. */
  public int fill() {
    return MoeColours.fill(moe);
  }
}
