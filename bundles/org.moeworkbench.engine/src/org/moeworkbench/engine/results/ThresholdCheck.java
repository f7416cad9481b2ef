package org.moeworkbench.engine.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;

/** A threshold set against one system's MOE in one view. No MOE does not reach it. */
public record ThresholdCheck(
    Outcome outcome, AssessedNode node, AssessedSystem system, AssessedView view) {
  /** Returns the MOE; NaN if there is none. */
  public double moe() {
    return outcome.mean(system, view, node);
  }

  /** Returns it with its limits. */
  public Score score() {
    return outcome.score(system, view, node);
  }

  /** Returns whether the threshold is reached. */
  public boolean isMet() {
    return !node.misses(moe());
  }

  /** Returns whether the threshold lies within the MOE's limits. */
  public boolean isWithinLimits() {
    Score score = score();
    return score.lowest() < node.threshold() && node.threshold() < score.highest();
  }
}
