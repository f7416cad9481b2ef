package org.moeworkbench.engine.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.elements.AssessedElement;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.math.InputException;
import org.moeworkbench.model.check.Problem;
import org.moeworkbench.model.check.diagnosis.Diagnostic;

/**
 * All that an evaluation found: an immutable value, addressed by element, and all that a renderer
 * sees. The public {@link Results} are its face for programs.
 */
public final class Findings implements Results {
  private final AssessedModel model;
  private final List<ViewHierarchy> hierarchies;
  private final List<ScenarioFindings> scenarios;
  private final Outcome overall;
  private final List<AssessedNode> withThresholds;
  private final Provenance provenance;

  /**
   * Where the numbers came from, and what their reader should know.
   *
   * @param notes how the numbers were got
   */
  public record Provenance(
      Optional<DataFile> modelFile,
      List<DataFile> dataFiles,
      List<String> notes,
      List<Diagnostic> diagnostics) {
    /** Returns the warnings in the terms of the model's file. */
    public List<Problem> problems() {
      return Diagnostic.problems(diagnostics);
    }

    /** Returns the model's file, if it has one, and the data files. */
    public List<DataFile> inputs() {
      return Stream.concat(modelFile.stream(), dataFiles.stream()).toList();
    }
  }

  /** A scenario, and its part in a mean over scenarios. */
  public record ScenarioShare(ScenarioFindings found, double share) {}

  /** Puts the scenarios together. The hierarchies are by view. */
  public Findings(
      AssessedModel model,
      List<ViewHierarchy> hierarchies,
      List<ScenarioFindings> scenarios,
      Provenance provenance) {
    this.model = model;
    this.hierarchies = hierarchies;
    this.scenarios = List.copyOf(scenarios);
    this.provenance = provenance;
    overall =
        MeanOutcome.of(
            scenarios.stream().map(ScenarioFindings::outcome).toList(), model.scenarios());
    withThresholds = model.nodes().stream().filter(AssessedNode::hasThreshold).toList();
  }

  /** Returns all that lies behind the engine's results. */
  public static Findings of(Results results) {
    return (Findings) results;
  }

  /** Returns the model as it was evaluated. */
  public AssessedModel model() {
    return model;
  }

  /** Returns each scenario's findings. */
  public List<ScenarioFindings> byScenario() {
    return scenarios;
  }

  /** Returns the weighted mean over scenarios. */
  public Outcome overall() {
    return overall;
  }

  /** Returns the inputs, notes and problems. */
  public Provenance provenance() {
    return provenance;
  }

  /** Returns those of the scenarios that are recorded or simulated. */
  public List<ScenarioFindings> withTracks() {
    return scenarios.stream().filter(scenario -> scenario.tracks().isPresent()).toList();
  }

  /** Returns whether any figure is an interval, a belief, fuzzy or unknown. */
  public boolean hasOpenFigures() {
    return scenarios.stream()
        .flatMap(scenario -> scenario.stated().stream())
        .flatMap(own -> own.values().stream())
        .anyMatch(ScenarioFindings.Stated::isOpen);
  }

  /** Returns the scenarios that an outcome rests on, each with its share of it. */
  public List<ScenarioShare> sharesOf(Outcome outcome) {
    List<ScenarioFindings> parts =
        scenarios.stream()
            .filter(
                each ->
                    outcome == overall ? each.scenario().weight() > 0 : outcome == each.outcome())
            .toList();
    double total = parts.stream().mapToDouble(each -> each.scenario().weight()).sum();
    return parts.stream()
        .map(
            each ->
                new ScenarioShare(each, parts.size() == 1 ? 1 : each.scenario().weight() / total))
        .toList();
  }

  /** Returns whether a node has any meaning in a view. */
  public boolean counts(AssessedView view, AssessedNode node) {
    return hierarchy(view).counts(node.index());
  }

  /** Returns the hierarchy as a view sees it. */
  public ViewHierarchy hierarchy(AssessedView view) {
    return hierarchies.get(view.index());
  }

  /** Returns the systems that have a value, highest first. */
  public List<AssessedSystem> rankedBy(ToDoubleFunction<AssessedSystem> value) {
    return model.systems().stream()
        .filter(system -> !Double.isNaN(value.applyAsDouble(system)))
        .sorted(Comparator.comparingDouble(system -> -value.applyAsDouble(system)))
        .toList();
  }

  /** Returns the systems that have an MOE for the top goal, highest first. */
  public List<AssessedSystem> ranked(Outcome outcome, AssessedView view) {
    return rankedBy(system -> outcome.mean(system, view, model.top()));
  }

  /** Returns a system's place from 1, which equals share; 0 if it has none. */
  public int rank(Outcome outcome, AssessedView view, AssessedSystem system) {
    double own = outcome.mean(system, view, model.top());
    return Double.isNaN(own)
        ? 0
        : 1
            + (int)
                model.systems().stream()
                    .filter(
                        other ->
                            outcome.mean(other, view, model.top())
                                > own + outcome.tolerance(system, other, view, model.top()))
                    .count();
  }

  /** Compares every pair of systems. */
  public List<Comparison> comparisons(Outcome outcome, AssessedView view, AssessedNode node) {
    return Comparison.all(outcome, model.systems(), view, node);
  }

  /** Returns every threshold for every system, in the views that care. */
  public List<ThresholdCheck> checks() {
    return model.systems().stream()
        .map(this::checks)
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(check -> check.node().index()))
        .toList();
  }

  /** Returns those of one system. */
  public List<ThresholdCheck> checks(AssessedSystem system) {
    return withThresholds.stream()
        .flatMap(
            node ->
                model.views().stream()
                    .filter(view -> counts(view, node))
                    .map(view -> new ThresholdCheck(overall, node, system, view)))
        .toList();
  }

  /** Returns the verdict on a node. */
  public Judgement verdict(Outcome outcome, AssessedView view, AssessedNode node) {
    return Judgement.of(new Contest(this, outcome, view, node));
  }

  /** Returns the outcome of the scenario with an id; for null, the mean. */
  public Outcome outcome(@Nullable String scenario) {
    return scenario == null
        ? overall
        : scenarios
            .get(AssessedElement.find(model.scenarios(), "scenario", scenario).index())
            .outcome();
  }

  /** Returns the system with an id, or refuses. */
  public AssessedSystem system(String id) {
    return AssessedElement.find(model.systems(), "system", id);
  }

  /** Returns the view with an id, or refuses. */
  public AssessedView view(String id) {
    return AssessedElement.find(model.views(), "view", id);
  }

  /** Returns the goal or requirement with an id, or refuses. */
  public AssessedNode node(String id) {
    return AssessedElement.find(model.nodes(), "goal", id);
  }

  @Override
  public Judgement verdict(String view) {
    return verdict(overall, view(view), model.top());
  }

  @Override
  public List<String> systems() {
    return AssessedElement.ids(model.systems());
  }

  @Override
  public List<String> views() {
    return AssessedElement.ids(model.views());
  }

  @Override
  public List<String> goals() {
    return AssessedElement.ids(model.nodes());
  }

  @Override
  public List<String> scenarios() {
    return AssessedElement.ids(model.scenarios());
  }

  @Override
  public String leadingView() {
    return model.leadingView().id();
  }

  @Override
  public Score moe(@Nullable String scenario, String system, String view, String goal) {
    return outcome(scenario).score(system(system), view(view), node(goal));
  }

  @Override
  public Comparison difference(
      @Nullable String scenario, String view, String goal, String first, String second) {
    List<AssessedSystem> asked = List.of(system(first), system(second));
    return comparisons(outcome(scenario), view(view), node(goal)).stream()
        .flatMap(pair -> Stream.of(pair, pair.reversed()))
        .filter(pair -> List.of(pair.first(), pair.second()).equals(asked))
        .findAny()
        .orElseThrow(() -> new InputException("a system cannot be compared with itself"));
  }

  @Override
  public List<String> ranking(String view) {
    return AssessedElement.ids(ranked(overall, view(view)));
  }

  @Override
  public boolean thresholdsMet() {
    return checks().stream().allMatch(ThresholdCheck::isMet);
  }

  @Override
  public List<String> warnings() {
    return provenance.problems().stream().map(Problem::describe).toList();
  }
}
