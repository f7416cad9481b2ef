package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.model.Missing;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.match.Pairing;

/** Turns a run's tally into every node's MOE for that run. Threads may share it. */
public final class RunValues {
  private record Counted(int node, AssessedVariable variable, Surface surface) {}

  private final AveragingOrder averaging;
  private final List<StatedScores> facts;
  private final List<List<Counted>> counted = new ArrayList<>();

  /** Takes the scores of each system's facts. */
  public RunValues(AveragingOrder averaging, List<StatedScores> facts) {
    this.averaging = averaging;
    this.facts = facts;
    AssessedModel model = averaging.context().model();
    for (AssessedView view : model.views()) {
      List<Counted> own = new ArrayList<>();
      for (AssessedNode node : model.nodes()) {
        AssessedVariable variable = node.variable();
        if (variable != null && variable.isPerRun()) {
          InterestedUsers.of(node, view)
              .ifPresent(
                  interestedUsers ->
                      own.add(
                          new Counted(
                              node.index(), variable, interestedUsers.surface(1, List.of()))));
        }
      }
      counted.add(own);
    }
  }

  /** Returns the MOEs of a system that has facts here and no tracks. */
  public double[] ofFacts(int system, int view) {
    return facts.get(system).combined(averaging.context(), view);
  }

  /**
   * Returns the MOEs by node. What has no sample in this run scores 0, or a silent run would cost
   * nothing. A debiased requirement's MOE is not yet clipped.
   */
  public double[] of(int system, int view, RunTally tally, MatchSummary summary) {
    return of(
        facts.get(system).values()[view], facts.get(system).standIns()[view], view, tally, summary);
  }

  /** Does the same with other scores for the facts, and for what stands in for them. */
  public double[] of(
      double[] ofFacts, double[] standInsOfFacts, int view, RunTally tally, MatchSummary summary) {
    double[] values = ofFacts.clone();
    double[] standIns = standInsOfFacts.clone();
    for (int node : averaging.timed(view)) {
      double mean = tally.mean(averaging.slot(view, node));
      values[node] = Double.isNaN(mean) ? 0 : averaging.moe(mean, view, node);
      if (averaging.combinesPerRun(view, node)) {
        for (int child : averaging.timedCombination(view, node).children()) {
          standIns[child] = values[node];
        }
      }
    }
    for (Counted each : counted.get(view)) {
      double[] measured = {measure(each.variable, tally, summary)};
      values[each.node] = Double.isNaN(measured[0]) ? 0 : each.surface.value(measured);
    }
    averaging
        .context()
        .hierarchies()
        .get(view)
        .combineRun(values, standIns, goal -> averaging.combinesPerRun(view, goal));
    return values;
  }

  /**
   * Returns a per-run measure in its variable's unit. With equal pairing there are no pairs to
   * count.
   */
  public double measure(AssessedVariable variable, RunTally tally, MatchSummary summary) {
    if (averaging.source().rules().pairing() == Pairing.EQUAL) {
      return Double.NaN;
    }
    double scored = tally.count(Tallies.Event.SCORED);
    double value =
        switch (variable.measure()) {
          case DETECTION_PROBABILITY -> scored / (scored + tally.count(Tallies.Event.MISSED));
          case FALSE_TRACKS ->
              tally.count(Tallies.Event.FALSE_REPORT) / tally.count(Tallies.Event.FRAME);
          case TRACK_BREAKS -> tally.count(Tallies.Event.BREAK) / summary.targets();
          default -> summary.waiting() / summary.targets();
        };
    return value / variable.unit().factor();
  }

  /** Returns the nodes that have no MOE for a system whose runs have these counts. */
  public BitSet blocked(int system, int view, MatchSummary total) {
    AssessedModel model = averaging.context().model();
    return averaging
        .context()
        .hierarchies()
        .get(view)
        .restingOn(
            node -> {
              AssessedVariable variable =
                  Objects.requireNonNull(model.nodes().get(node).variable());
              int measurand = averaging.measurand(variable);
              if (measurand >= 0) {
                // A system that reported nothing at all has earned its zeros; one that lacks just
                // this variable has not.
                return total.measured()[measurand] == 0
                    && (total.scored() > 0 || averaging.scenario().missing() == Missing.SKIP);
              }
              return variable.isPerRun()
                  ? averaging.source().rules().pairing() == Pairing.EQUAL
                  : Double.isNaN(facts.get(system).values()[view][node]);
            });
  }

  /** Returns the users' function for a requirement on a per-run measure. */
  public Surface function(int view, int node) {
    return counted.get(view).stream()
        .filter(each -> each.node == node)
        .findAny()
        .orElseThrow()
        .surface;
  }

  /** Returns the outcome that the systems' facts alone would give. */
  public Outcome outcomeOfFacts() {
    return StatedScores.outcome(averaging.context(), facts);
  }
}
