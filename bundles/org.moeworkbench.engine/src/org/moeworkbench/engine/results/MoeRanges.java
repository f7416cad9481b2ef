package org.moeworkbench.engine.results;

import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Limits;

/** A range for each system, view and node. */
public record MoeRanges(MoeTable lows, MoeTable highs) {
  /** Returns one range. */
  public Limits get(AssessedSystem system, AssessedView view, AssessedNode node) {
    return new Limits(lows.get(system, view, node), highs.get(system, view, node));
  }
}
