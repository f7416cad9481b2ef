package org.moeworkbench.engine.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;

/** A threshold set against one system's MOE in one view. No MOE does not reach it. */
public record ThresholdCheck(
    Outcome outcome, AssessedNode node, AssessedSystem system, AssessedView view) {
  /** Returns what is set against the threshold: the MOE's lower bound; NaN if there is none. */
  public double judged() {
    return outcome.bounds(system, view, node).low();
  }

  /** Returns the MOE with its limits and bounds. */
  public Score score() {
    return outcome.score(system, view, node);
  }

  /** Returns whether the threshold is reached. */
  public boolean isMet() {
    return !node.misses(judged());
  }

  /** Returns whether the threshold lies within the MOE's limits. */
  public boolean isWithinLimits() {
    Score score = score();
    double level = node.threshold() + (score.moe() - judged());
    return score.lowest() < level && level < score.highest();
  }
}
