package org.moeworkbench.engine.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.stats.Moments;

/**
 * A scenario's MOEs against time, for charts. A long run is cut into cells of several frames.
 *
 * @param times the middle of each cell, in seconds from the truth's start, or the row's number
 * @param targets their names, if they are few enough for each to have lines of its own; else none
 */
public record Timelines(
    double[] times, int framesPerCell, List<String> targets, Map<Key, Line> lines) {
  /** Whose line it is, by the elements' indices. */
  public record Key(int system, int view, int node) {}

  /** One MOE in each cell; NaN where there is nothing to score. */
  public record Line(Moments overRuns, double[] firstRun, List<double[]> firstRunByTarget) {
    /** Returns the mean over the runs. */
    public double[] mean() {
      return IntStream.range(0, overRuns.size()).mapToDouble(overRuns::mean).toArray();
    }

    /** Returns the 95% limit of its difference from another, equation (37). */
    public double[] limitOfDifference(Line other) {
      return IntStream.range(0, overRuns.size())
          .mapToDouble(cell -> overRuns.pooledLimit(cell, other.overRuns, cell))
          .toArray();
    }
  }

  /** Returns a line, unless the node has an MOE only for a whole run. */
  public Optional<Line> of(AssessedSystem system, AssessedView view, AssessedNode node) {
    return Optional.ofNullable(lines.get(new Key(system.index(), view.index(), node.index())));
  }
}
