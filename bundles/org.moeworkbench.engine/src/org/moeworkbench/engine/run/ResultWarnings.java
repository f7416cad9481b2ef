package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.SystemCounts;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;

/** The warnings and notes that only the finished results can give. */
record ResultWarnings(ScoringContext context, Findings findings) {
  void add() {
    AssessedModel model = findings.model();
    if (model.unquantified() > 0) {
      warn(
          model.top(),
          Numbers.count(model.unquantified(), "requirement")
              + " not quantified (no variable), and left out of the MOE");
    }
    model.views().stream()
        .filter(view -> !findings.counts(view, model.top()))
        .forEach(
            view ->
                warn(view, "has no function for any requirement that counts, so it ranks nothing"));
    model.nodes().stream()
        .filter(
            node ->
                node.hasThreshold()
                    && model.views().stream().noneMatch(view -> findings.counts(view, node)))
        .forEach(
            node ->
                warn(
                    node,
                    "its threshold is not checked, since no user function stands at or below it"));
    for (ScenarioFindings scenario : findings.byScenario()) {
      model.systems().forEach(system -> warnOfMissingEvidence(scenario, system));
      scenario
          .references()
          .forEach(
              reference ->
                  context
                      .notes()
                      .add(
                          scenario.scenario().id()
                              + ": "
                              + reference.variable().id()
                              + " allows for a reference error of "
                              + reference.text()
                              + " with the correction '"
                              + reference.correction()
                              + "'"));
      scenario.tracks().ifPresent(tracks -> warnOfPeriods(scenario.scenario(), tracks));
    }
    noteErrorsOfFormulas();
    noteWideBounds();
    new IdleWeights(context).warn();
    model.views().forEach(this::warnOfFlip);
  }

  private void warn(AssessedElement element, String message) {
    context.problems().warn(context.placeOf(element), "", message);
  }

  private void noteErrorsOfFormulas() {
    AssessedModel model = findings.model();
    for (AssessedVariable variable :
        model.judged().stream().filter(AssessedVariable::isDerived).toList()) {
      double error = 0;
      for (AssessedNode node : model.requirementsOn(variable)) {
        for (AssessedView view : model.views()) {
          error =
              Math.max(
                  error,
                  findings.byScenario().stream()
                      .flatMapToDouble(
                          found ->
                              model.systems().stream()
                                  .mapToDouble(
                                      system ->
                                          found.outcome().integrationError(system, view, node)))
                      .max()
                      .orElse(0));
        }
      }
      if (error > 0) {
        context
            .notes()
            .add(
                "distributions pass through the formula of "
                    + variable.label()
                    + " by quasi-Monte-Carlo, with an error of up to "
                    + Numbers.rounded(error, 2)
                    + " in its MOEs");
      }
    }
  }

  private void noteWideBounds() {
    AssessedModel model = findings.model();
    Set<Integer> bounded =
        findings.byScenario().stream()
            .flatMap(scenario -> scenario.stated().stream())
            .flatMap(own -> own.entrySet().stream())
            .filter(entry -> entry.getValue().isBounded())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    Set<Integer> judged = new HashSet<>();
    for (AssessedNode node : model.nodes()) {
      AssessedVariable variable = node.variable();
      if (variable != null
          && !node.functions().isEmpty()
          && bounded.contains(variable.index())
          && !judged.add(variable.index())) {
        context
            .notes()
            .add(
                variable.label()
                    + " is bounded and feeds several requirements, each of which takes its own"
                    + " worst and best value; so the bounds of the goals above are safe, but may be"
                    + " wide");
      }
    }
  }

  private void warnOfMissingEvidence(ScenarioFindings scenario, AssessedSystem system) {
    int runs = scenario.outcome().runs();
    List<String> lacking = new ArrayList<>();
    List<String> patchy = new ArrayList<>();
    for (AssessedNode node : findings.model().nodes()) {
      if (node.functions().isEmpty()) {
        continue;
      }
      long empty =
          scenario
              .tracks()
              .flatMap(tracks -> tracks.countsOf(system))
              .flatMap(counts -> counts.of(Objects.requireNonNull(node.variable())))
              .map(SystemCounts.OfVariable::emptyRuns)
              .orElse(0L);
      if (Double.isNaN(
          scenario
              .outcome()
              .mean(system, findings.model().views().get(node.functions().firstKey()), node))) {
        lacking.add(node.label());
      } else if (empty > 0 && runs > 1) {
        patchy.add(node.label() + " (" + empty + " of " + runs + ")");
      }
    }
    String where = "in the scenario " + Names.quote(scenario.scenario().label()) + " it has ";
    if (!lacking.isEmpty()) {
      warn(
          system,
          where
              + "no evidence for "
              + Names.list(lacking)
              + ", so no MOE for the goals above, and no rank where they count"
              + (scenario.isSampled()
                  ? ""
                  : findings.isSampled()
                      ? "; state a figure, or if other scenarios are to supply it, make this one's figures facts and delete it"
                      : "; a figure that is not known can be stated as interval(low, high)"));
    }
    if (!patchy.isEmpty()) {
      warn(
          system,
          where + "runs with no sample for " + Names.list(patchy) + "; it scores 0 in those runs");
    }
  }

  private void warnOfPeriods(AssessedScenario scenario, TrackEvidence tracks) {
    DoubleSummaryStatistics periods =
        tracks.counts().stream()
            .mapToDouble(SystemCounts::period)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (periods.getCount() > 1 && periods.getMax() > SystemCounts.SAME_PERIOD * periods.getMin()) {
      context
          .problems()
          .warn(
              context.placeOf(scenario),
              "",
              Message.of(
                      "the systems' periods differ, from "
                          + Numbers.rounded(periods.getMin(), 3)
                          + " to "
                          + Numbers.rounded(periods.getMax(), 3)
                          + " s, and a rare reporter misses fewer of its own frames")
                  .fixedBy("to hold them to one", Fix.set("period")));
    }
  }

  /** Says so if the other rule for misses ranks the systems differently. */
  private void warnOfFlip(AssessedView view) {
    AssessedNode top = findings.model().top();
    ToDoubleFunction<AssessedSystem> stated = system -> findings.overall().mean(system, view, top);
    ToDoubleFunction<AssessedSystem> instead =
        system -> findings.overall().underOtherRule(system, view, top);
    List<AssessedSystem> ranked = findings.rankedBy(stated);
    if (IntStream.range(1, ranked.size())
        .noneMatch(
            place ->
                instead.applyAsDouble(ranked.get(place))
                    > instead.applyAsDouble(ranked.get(place - 1)) + Estimate.ROUNDING)) {
      return;
    }
    Set<Missing> rules =
        findings.byScenario().stream()
            .flatMap(scenario -> scenario.tracks().stream())
            .map(tracks -> tracks.settings().missing())
            .collect(Collectors.toSet());
    String own = rules.size() == 1 ? whenMisses(rules.iterator().next()) : "as the model has it";
    String other =
        rules.size() != 1
            ? "with each scenario's other rule"
            : whenMisses(rules.contains(Missing.SKIP) ? Missing.ZERO : Missing.SKIP);
    warn(
        top,
        "The ranking for "
            + view.label()
            + " flips with the rule for missed targets: "
            + own
            + " it is "
            + inOrder(stated)
            + "; "
            + other
            + " it is "
            + inOrder(instead)
            + ".");
  }

  private String inOrder(ToDoubleFunction<AssessedSystem> value) {
    return findings.rankedBy(value).stream()
        .map(system -> system.label() + " " + Numbers.fixed(value.applyAsDouble(system), 3))
        .collect(Collectors.joining(", "));
  }

  private static String whenMisses(Missing rule) {
    return rule == Missing.SKIP ? "when they are left out" : "when they score 0";
  }
}
