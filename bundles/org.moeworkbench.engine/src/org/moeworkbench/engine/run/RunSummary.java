package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.Schedule;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * What some runs come to. Summaries merge, so runs can be scored anywhere and memory does not grow
 * with them.
 */
final class RunSummary {
  private final Schedule schedule;
  private final TimeGrid grid;
  private final int systems;
  private final int views;
  private final int nodes;
  private final Moments values;
  private final Moments differences;
  private final Moments timelines;

  /** The top goal under the other rule for misses, and then under equal pairing. */
  private final Moments asides;

  private final Map<Integer, MatchSummary> counts = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();

  RunSummary(Schedule schedule, TimeGrid grid) {
    this.schedule = schedule;
    this.grid = grid;
    Plan plan = schedule.context().plan();
    systems = plan.systems().size();
    views = plan.views().size();
    nodes = plan.nodes().size();
    values = new Moments(systems * views * nodes);
    differences = new Moments(systems * (systems - 1) / 2 * views * nodes);
    timelines = new Moments(systems * schedule.slots() * grid.cells());
    asides = new Moments(2 * systems * views);
  }

  int index(int system, int view, int node) {
    return (system * views + view) * nodes + node;
  }

  /** The first system has the lower index. */
  int pairIndex(int first, int second, int view, int node) {
    return index(second * (second - 1) / 2 + first, view, node);
  }

  int asideIndex(boolean equalPairing, int system, int view) {
    return ((equalPairing ? systems : 0) + system) * views + view;
  }

  /** Adds one run's MOEs in one view, by system and node. */
  void addValues(int view, double[][] bySystem) {
    for (int second = 0; second < systems; second++) {
      for (int node = 0; node < nodes; node++) {
        values.add(index(second, view, node), bySystem[second][node]);
        for (int first = 0; first < second; first++) {
          differences.add(
              pairIndex(first, second, view, node), bySystem[first][node] - bySystem[second][node]);
        }
      }
    }
  }

  void addTimelines(int system, double[][] cells) {
    for (int view = 0; view < views; view++) {
      for (int node : schedule.timed(view)) {
        int slot = schedule.slot(view, node);
        for (int cell = 0; cell < grid.cells(); cell++) {
          timelines.add(
              TrackDetail.series(schedule, grid, system, slot, cell),
              schedule.mean(cells[cell], view, node));
        }
      }
    }
  }

  void merge(RunSummary other) {
    values.merge(other.values);
    differences.merge(other.differences);
    timelines.merge(other.timelines);
    asides.merge(other.asides);
    other.counts.forEach((system, own) -> counts.merge(system, own, MatchSummary::plus));
    warnings.addAll(other.warnings);
  }

  Moments values() {
    return values;
  }

  Moments differences() {
    return differences;
  }

  Moments timelines() {
    return timelines;
  }

  Moments asides() {
    return asides;
  }

  Map<Integer, MatchSummary> counts() {
    return counts;
  }

  List<String> warnings() {
    return warnings;
  }
}
