package org.moeworkbench.engine.run;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.results.ReadingRemark;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.Tallies;
import org.moeworkbench.engine.uncertainty.RunStatistics;
import org.moeworkbench.engine.uncertainty.ScoredRun;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.stats.Moments;
import org.moeworkbench.tracks.match.MatchSummary;

/**
 * What some runs come to. Summaries merge, so runs can be scored anywhere and memory does not grow
 * with them. One that has come from another machine serves only to be merged into another.
 */
final class RunSummary implements Serializable {
  private final transient AveragingOrder averaging;
  private final int timelineCells;
  private final int systems;
  private final int nodes;
  private final List<RunStatistics> statistics;
  private final Moments timelines;
  private final Moments strict;
  private final Moments underOtherRule;
  private final Moments underEqual;
  private final Moments toLowerBound;
  private final Moments toUpperBound;
  private final Map<Integer, MatchSummary> counts = new TreeMap<>();
  private final Map<Integer, long[]> emptyRuns = new TreeMap<>();
  private final List<Map<Integer, ScoredRun>> keptRuns = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();
  private final List<ReadingRemark> remarks = new ArrayList<>();

  /** Takes the number of cells in a timeline; 0 for none. */
  RunSummary(AveragingOrder averaging, int timelineCells) {
    this.averaging = averaging;
    this.timelineCells = timelineCells;
    AssessedModel model = averaging.context().model();
    systems = model.systems().size();
    nodes = model.nodes().size();
    statistics = model.views().stream().map(view -> new RunStatistics(systems, nodes)).toList();
    timelines = new Moments(systems * averaging.slots() * timelineCells);
    strict = new Moments(systems * averaging.views() * nodes);
    underOtherRule = new Moments(systems * averaging.views() * nodes);
    underEqual = new Moments(systems * averaging.views());
    toLowerBound = new Moments(systems * averaging.views() * nodes);
    toUpperBound = new Moments(systems * averaging.views() * nodes);
  }

  private int series(int system, int view) {
    return system * averaging.views() + view;
  }

  /** Adds one run of every system. */
  void addRun(List<SystemRun> bySystem) {
    for (int view = 0; view < averaging.views(); view++) {
      List<double[]> moes = new ArrayList<>(systems);
      for (int system = 0; system < systems; system++) {
        SystemRun run = bySystem.get(system);
        moes.add(run.moes().get(view));
        for (int node = 0; node < nodes; node++) {
          strict.add(series(system, view) * nodes + node, run.strict().get(view)[node]);
          underOtherRule.add(
              series(system, view) * nodes + node, run.underOtherRule().get(view)[node]);
        }
        for (int node = 0; node < nodes && !run.lower().isEmpty(); node++) {
          double moe = run.moes().get(view)[node];
          toLowerBound.add(series(system, view) * nodes + node, run.lower().get(view)[node] - moe);
          toUpperBound.add(series(system, view) * nodes + node, run.upper().get(view)[node] - moe);
        }
        underEqual.add(
            series(system, view),
            run.underEqual().isEmpty() ? Double.NaN : run.underEqual().get(view)[0]);
      }
      statistics.get(view).add(moes);
    }
  }

  /** Adds what one system's run had to score, and its MOEs against time. */
  void addEvidence(int system, MatchSummary run, Tallies cells) {
    counts.merge(system, run, MatchSummary::plus);
    long[] empty = emptyRuns.computeIfAbsent(system, key -> new long[run.measured().length]);
    Arrays.setAll(empty, measurand -> empty[measurand] + (run.measured()[measurand] == 0 ? 1 : 0));
    for (int view = 0; view < averaging.views(); view++) {
      for (int node : averaging.timed(view)) {
        int slot = averaging.slot(view, node);
        for (int cell = 0; cell < timelineCells; cell++) {
          timelines.add(
              firstCell(system, slot) + cell, averaging.moe(cells.mean(cell, slot), view, node));
        }
      }
    }
  }

  void merge(RunSummary other) {
    for (int view = 0; view < statistics.size(); view++) {
      statistics.get(view).merge(other.statistics.get(view));
    }
    timelines.merge(other.timelines);
    strict.merge(other.strict);
    underOtherRule.merge(other.underOtherRule);
    underEqual.merge(other.underEqual);
    toLowerBound.merge(other.toLowerBound);
    toUpperBound.merge(other.toUpperBound);
    other.counts.forEach((system, own) -> counts.merge(system, own, MatchSummary::plus));
    other.emptyRuns.forEach(
        (system, own) -> {
          long[] sums = emptyRuns.computeIfAbsent(system, key -> new long[own.length]);
          Arrays.setAll(sums, measurand -> sums[measurand] + own[measurand]);
        });
    keptRuns.addAll(other.keptRuns);
    warnings.addAll(other.warnings);
    remarks.addAll(other.remarks);
  }

  RunStatistics statistics(int view) {
    return statistics.get(view);
  }

  double strict(int system, int view, int node) {
    return Math.min(1, strict.mean(series(system, view) * nodes + node));
  }

  double underOtherRule(int system, int view, int node) {
    return underOtherRule.mean(series(system, view) * nodes + node);
  }

  /** Returns an MOE's lower bound less the MOE. */
  double toLowerBound(int system, int view, int node) {
    return orZero(toLowerBound.mean(series(system, view) * nodes + node));
  }

  /** Returns its upper bound less the MOE. */
  double toUpperBound(int system, int view, int node) {
    return orZero(toUpperBound.mean(series(system, view) * nodes + node));
  }

  private static double orZero(double mean) {
    return Double.isNaN(mean) ? 0 : mean;
  }

  double underEqual(int system, int view) {
    return underEqual.mean(series(system, view));
  }

  /** Returns in how many runs a system has no sample of a measurand. */
  long emptyRuns(int system, int measurand) {
    return emptyRuns.containsKey(system) ? emptyRuns.get(system)[measurand] : 0;
  }

  /** Returns each run by system, if there are so few that their own noise matters. */
  List<Map<Integer, ScoredRun>> keptRuns() {
    return keptRuns;
  }

  private int firstCell(int system, int slot) {
    return (system * averaging.slots() + slot) * timelineCells;
  }

  /** Returns a slot's MOE in each cell, over the runs. */
  Moments timeline(int system, int slot) {
    return timelines.part(firstCell(system, slot), timelineCells);
  }

  Map<Integer, MatchSummary> counts() {
    return counts;
  }

  List<Message> warnings() {
    return warnings;
  }

  /** Adds remarks, and warns of those that are not the user's own doing. */
  void addRemarks(List<ReadingRemark> added) {
    remarks.addAll(added);
    added.stream()
        .filter(remark -> remark.kind() != ReadingRemark.Kind.FITTED)
        .map(ReadingRemark::placed)
        .filter(warning -> !warnings.contains(warning))
        .forEachOrdered(warnings::add);
  }

  List<ReadingRemark> remarks() {
    return List.copyOf(remarks);
  }
}
