package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.TrackDetail;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.function.UserCombination;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.tracks.Measurand;
import org.moeworkbench.tracks.match.MatchRules;
import org.moeworkbench.tracks.match.MatchSummary;

/** The warnings and notes that only the finished results can give. */
record ResultWarnings(Findings findings) {
  private static final double STILL_ACCEPTED = 0.05;

  void add() {
    Plan plan = findings.plan();
    EObject top = plan.nodes().get(0).name().source();
    if (plan.unquantified() > 0) {
      warn(
          top,
          Numbers.count(plan.unquantified(), "requirement")
              + " not quantified (no variable), and left out of the MOE");
    }
    for (int view = 0; view < plan.views().size(); view++) {
      if (!findings.counts(view, 0)) {
        warn(
            plan.views().get(view).name().source(),
            "has no function for any requirement that counts, so it ranks nothing");
      }
    }
    for (AssessedNode node : plan.nodes()) {
      if (!Double.isNaN(node.threshold())
          && IntStream.range(0, plan.views().size())
              .noneMatch(view -> findings.counts(view, node.index()))) {
        warn(
            node.name().source(),
            "its threshold is not checked, since no user function stands at or below it");
      }
    }
    for (int index = 0; index < plan.scenarios().size(); index++) {
      ScenarioPlan scenario = plan.scenarios().get(index);
      warnOfMissingEvidence(scenario, findings.outcomes().get(index));
      scenario
          .references()
          .forEach(
              (variable, reference) ->
                  findings
                      .context()
                      .notes()
                      .add(
                          scenario.name().id()
                              + ": "
                              + plan.variables().get(variable).name().id()
                              + " allows for a reference error of "
                              + reference.text()
                              + " with the correction '"
                              + reference.correction()
                              + "'"));
      if (findings.outcomes().get(index) instanceof SampledOutcome sampled) {
        warnOfPeriods(sampled.detail());
        warnOfGate(sampled.detail());
      }
    }
    new IdleWeights(findings.context()).warn();
    IntStream.range(0, plan.views().size())
        .forEach(view -> findings.ruleFlip(view).ifPresent(flip -> warn(top, flip)));
  }

  private void warn(EObject object, String message) {
    findings.context().problems().warn(object, "", message);
  }

  private void warnOfMissingEvidence(ScenarioPlan scenario, Outcome outcome) {
    Plan plan = findings.plan();
    for (int system = 0; system < plan.systems().size(); system++) {
      List<String> lacking = new ArrayList<>();
      List<String> patchy = new ArrayList<>();
      for (AssessedNode node : plan.nodes()) {
        if (!node.functions().isEmpty()) {
          int user = node.functions().firstKey();
          if (Double.isNaN(outcome.mean(system, user, node.index()))) {
            lacking.add(node.name().id());
          } else if (outcome instanceof SampledOutcome sampled
              && sampled.emptyRuns(system, node.index()) > 0
              && outcome.runs() > 1) {
            patchy.add(
                node.name().id()
                    + " ("
                    + sampled.emptyRuns(system, node.index())
                    + " of "
                    + outcome.runs()
                    + ")");
          }
        }
      }
      EObject source = plan.systems().get(system).source();
      String where = "in the scenario " + Names.quote(scenario.name().id()) + " it has ";
      if (!lacking.isEmpty()) {
        warn(
            source,
            where
                + "no evidence for "
                + Names.list(lacking)
                + ", so no MOE for the goals above, and no rank where they count");
      }
      if (!patchy.isEmpty()) {
        warn(
            source,
            where
                + "runs with no sample for "
                + Names.list(patchy)
                + "; it scores 0 in those runs");
      }
    }
  }

  private void warnOfPeriods(TrackDetail detail) {
    DoubleSummaryStatistics periods =
        detail.counts().values().stream()
            .mapToDouble(MatchSummary::period)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (periods.getCount() > 1 && periods.getMax() > MatchSummary.SAME_PERIOD * periods.getMin()) {
      warn(
          detail.averaging().scenario().name().source(),
          "the systems' periods differ, from "
              + Numbers.rounded(periods.getMin(), 3)
              + " to "
              + Numbers.rounded(periods.getMax(), 3)
              + " s, and a rare reporter misses fewer of its own frames; give them one grid with"
              + " period=\"..\"");
    }
  }

  private void warnOfGate(TrackDetail detail) {
    AveragingOrder averaging = detail.averaging();
    MatchRules rules = averaging.source().rules();
    for (AssessedNode node : findings.plan().nodes()) {
      AssessedVariable variable = node.variable();
      int size = variable == null ? 0 : variable.measurand().map(Measurand::size).orElse(0);
      if (variable == null || size < 2 || !rules.pairing().isByDistance()) {
        continue;
      }
      for (AssessedNode.Demand demand : node.functions().values()) {
        Surface surface =
            new InterestedUsers(
                    new int[1],
                    List.of(demand.function()),
                    new UserCombination(new double[] {1}, 1))
                .surface(size, Measurand.axes(size));
        double gate = rules.gate() * averaging.factor(variable) * (1 + 1e-9);
        double accepted =
            IntStream.range(0, 16)
                .mapToDouble(
                    step ->
                        surface.value(
                            Arrays.copyOf(
                                new double[] {
                                  gate * Math.sin(step * Math.PI / 8),
                                  gate * Math.cos(step * Math.PI / 8)
                                },
                                size)))
                .max()
                .orElse(0);
        if (accepted > STILL_ACCEPTED) {
          warn(
              demand.source(),
              "an error at the gate is still accepted at "
                  + Numbers.fixed(accepted, 2)
                  + ", so the gate flatters by turning poor pairs into misses; widen it");
        }
      }
    }
  }
}
