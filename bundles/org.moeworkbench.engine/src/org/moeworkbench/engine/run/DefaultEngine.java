package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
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
import org.moeworkbench.engine.program.RunSeries;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.check.ModelException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.check.diagnosis.Diagnostic;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.ProgramCommand;

/** The engine: it plans, scores each scenario, and puts the findings together. */
public final class DefaultEngine implements Engine {
  @Override
  public Findings evaluate(Assessment assessment, Options options) {
    Problems problems = new Problems();
    Plan plan = Planner.plan(assessment, options, problems);
    ScoringContext context = new ScoringContext(plan, problems, options);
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
    List<StatedScores> stated = statedScores(context, scenario, options);
    EvidenceSource source = scenario.source();
    if (source == null) {
      return found(
          context,
          scenario,
          "stated",
          new ScenarioRuns.Scored(
              StatedScores.outcome(context, stated), Optional.empty(), List.of()));
    }
    source.programRuns().stream()
        .map(RunSeries::program)
        .distinct()
        .forEach(
            program ->
                context
                    .notes()
                    .add(
                        scenario.scenario().id()
                            + ": the runs of  "
                            + program.command()
                            + "  are kept in "
                            + program.keptRuns()
                            + "; delete that folder to have them made afresh"));
    ScenarioRuns.Scored scored =
        new ScenarioRuns(new AveragingOrder(context, scenario, source), stated, options).evaluate();
    return found(context, scenario, source.kind(), scored);
  }

  /** Scores what is stated of each system in a scenario. */
  static List<StatedScores> statedScores(
      ScoringContext context, ScenarioPlan scenario, Options options) {
    List<StatedScores> stated = new ArrayList<>();
    Tasks.inOrder(
        context.model().systems().size(),
        options.threads(),
        system -> StatedScores.of(context, scenario, system),
        stated::add);
    return stated;
  }

  private static ScenarioFindings found(
      ScoringContext context, ScenarioPlan scenario, String kind, ScenarioRuns.Scored scored) {
    EvidenceSource source = scenario.source();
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
    return new ScenarioFindings(
        scenario.scenario(),
        kind,
        scored.outcome(),
        stated,
        references,
        scored.tracks(),
        scored.values(),
        source != null && source.isRandom()
            ? OptionalLong.of(scenario.seed())
            : OptionalLong.empty());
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
                        entry.getValue().citations(),
                        entry.getValue().shared().key())));
  }

  /** Returns the files that a plan's scenarios read. */
  static List<DataFile> filesOf(Plan plan) {
    return plan.scenarios().stream()
        .flatMap(scenario -> Stream.ofNullable(scenario.source()))
        .map(Objects::requireNonNull)
        .flatMap(source -> source.files().stream())
        .distinct()
        .toList();
  }

  /** Takes the notes and problems as they stand. */
  private static Findings findings(ScoringContext context, List<ScenarioFindings> scenarios) {
    return new Findings(
        context.model(),
        context.hierarchies(),
        scenarios,
        new Findings.Provenance(
            context.plan().file(),
            filesOf(context.plan()),
            List.copyOf(context.notes()),
            context.problems().list()));
  }

  @Override
  public List<Problem> validate(Assessment assessment) {
    try {
      Options options = Options.defaults().withRuns(1);
      return ProgramCommand.owners(assessment).isEmpty()
          ? evaluate(assessment, options).provenance().problems()
          : checkWithoutPrograms(assessment, options);
    } catch (ModelException e) {
      return e.problems();
    }
  }

  /**
   * Planning starts nothing, so it may take every program as allowed. Of a scenario that has one,
   * only the facts are scored.
   */
  private static List<Problem> checkWithoutPrograms(Assessment assessment, Options options) {
    Problems problems = new Problems();
    ScoringContext context =
        new ScoringContext(
            Planner.plan(assessment, options.allowingPrograms(command -> true), problems),
            problems);
    for (ScenarioPlan scenario : context.plan().scenarios()) {
      EvidenceSource source = scenario.source();
      if (source == null || source.programRuns().isEmpty()) {
        problems.check(
            context.placeOf(scenario.scenario()), "", () -> evaluate(context, scenario, options));
      } else {
        context
            .model()
            .systems()
            .forEach(system -> StatedScores.of(context, scenario, system.index()));
      }
    }
    return Diagnostic.problems(problems.list());
  }
}
