package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.engine.Engine;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.evidence.SampleCache;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.results.TrackEvidence;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.check.diagnosis.Problems;

/** The engine: it plans, scores each scenario, and puts the findings together. */
public final class DefaultEngine implements Engine {
  @Override
  public Findings evaluate(Assessment assessment, Options options) {
    Problems problems = new Problems();
    Plan plan = Planner.plan(assessment, options, problems);
    ScoringContext context = new ScoringContext(plan, problems);
    SampleCache.of(options)
        .ifPresent(cache -> cache.retain(AssessedElement.ids(plan.model().scenarios())));
    List<ScenarioFindings> scenarios = new ArrayList<>();
    for (ScenarioPlan scenario : plan.scenarios()) {
      problems
          .attempt(
              context.placeOf(scenario.scenario()), "", () -> evaluate(context, scenario, options))
          .ifPresent(scenarios::add);
    }
    problems.requireNoError();
    new ResultWarnings(context, findings(context, scenarios)).add();
    return findings(context, scenarios);
  }

  private static ScenarioFindings evaluate(
      ScoringContext context, ScenarioPlan scenario, Options options) {
    List<StatedScores> stated = new ArrayList<>();
    Tasks.inOrder(
        context.model().systems().size(),
        options.threads(),
        system -> StatedScores.of(context, scenario, system),
        stated::add);
    EvidenceSource source = scenario.source();
    if (source == null) {
      return found(
          context, scenario, "stated", StatedScores.outcome(context, stated), Optional.empty());
    }
    ScenarioRuns.Scored scored =
        new ScenarioRuns(new AveragingOrder(context, scenario, source), stated, options).evaluate();
    return found(context, scenario, source.kind(), scored.outcome(), Optional.of(scored.tracks()));
  }

  private static ScenarioFindings found(
      ScoringContext context,
      ScenarioPlan scenario,
      String kind,
      Outcome outcome,
      Optional<TrackEvidence> tracks) {
    List<Map<Integer, ScenarioFindings.Stated>> stated =
        scenario.stated().stream().map(DefaultEngine::observations).toList();
    List<ScenarioFindings.ReferenceAllowance> references =
        scenario.references().entrySet().stream()
            .map(
                entry ->
                    new ScenarioFindings.ReferenceAllowance(
                        context.model().variables().get(entry.getKey()),
                        entry.getValue().text(),
                        entry.getValue().correction()))
            .toList();
    return new ScenarioFindings(scenario.scenario(), kind, outcome, stated, references, tracks);
  }

  private static Map<Integer, ScenarioFindings.Stated> observations(
      Map<Integer, StatedValue> byVariable) {
    return byVariable.entrySet().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                Map.Entry::getKey,
                entry ->
                    new ScenarioFindings.Stated(
                        entry.getValue().observation(),
                        entry.getValue().isFact(),
                        entry.getValue().citations())));
  }

  /** Takes the notes and problems as they stand. */
  private static Findings findings(ScoringContext context, List<ScenarioFindings> scenarios) {
    List<DataFile> files =
        context.plan().scenarios().stream()
            .flatMap(scenario -> Stream.ofNullable(scenario.source()))
            .map(Objects::requireNonNull)
            .flatMap(source -> source.files().stream())
            .distinct()
            .toList();
    return new Findings(
        context.model(),
        context.hierarchies(),
        scenarios,
        new Findings.Provenance(
            context.plan().file(), files, List.copyOf(context.notes()), context.problems().list()));
  }

  @Override
  public List<Problem> validate(Assessment assessment) {
    try {
      return evaluate(assessment, Options.defaults().withRuns(1)).provenance().problems();
    } catch (ModelException e) {
      return e.problems();
    }
  }
}
