package org.moeworkbench.engine.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.moeworkbench.engine.Results;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.DataFile;
import org.moeworkbench.engine.elements.ElementName;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.results.verdict.Contest;
import org.moeworkbench.engine.results.verdict.Judgement;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;
import org.moeworkbench.math.text.Numbers;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.check.Problem;

/**
 * All that an evaluation found.
 *
 * @param outcomes by scenario
 * @param overall their weighted mean
 * @param details by scenario, for those with tracks
 */
public record Findings(
    ScoringContext context,
    List<Outcome> outcomes,
    Outcome overall,
    Map<Integer, TrackDetail> details)
    implements Results {
  /** A threshold set against one system's MOE in one view. No MOE does not reach it. */
  public record Check(Outcome outcome, AssessedNode node, int system, int view) {
    /** Returns the MOE; NaN if there is none. */
    public double moe() {
      return outcome.mean(system, view, node.index());
    }

    /** Returns it with its limits. */
    public Score score() {
      return Score.of(outcome, system, view, node.index());
    }

    /** Returns whether the threshold is reached. */
    public boolean isMet() {
      return !node.misses(moe());
    }

    /** Returns whether the threshold lies within the MOE's limits. */
    public boolean isWithinLimits() {
      Score score = score();
      return score.lowest() < node.threshold() && node.threshold() < score.highest();
    }
  }

  /** Puts the scenarios' outcomes together. */
  public Findings(
      ScoringContext context, List<Outcome> outcomes, Map<Integer, TrackDetail> details) {
    this(context, outcomes, MeanOutcome.of(outcomes, context.plan().scenarios()), details);
  }

  /** Returns the plan. */
  public Plan plan() {
    return context.plan();
  }

  /** Returns whether a node has any meaning in a view. */
  public boolean counts(int view, int node) {
    return context.hierarchies().get(view).counts(node);
  }

  /** Returns the systems that have an MOE for the top goal, best first. */
  public List<Integer> ranked(Outcome outcome, int view) {
    return rankedBy(system -> outcome.mean(system, view, 0));
  }

  /** Returns the systems that have a value, highest first. */
  public List<Integer> rankedBy(IntToDoubleFunction value) {
    return IntStream.range(0, plan().systems().size())
        .filter(system -> !Double.isNaN(value.applyAsDouble(system)))
        .boxed()
        .sorted(Comparator.comparingDouble(system -> -value.applyAsDouble(system)))
        .toList();
  }

  /** Returns a system's place from 1, which equals share; 0 if it has none. */
  public int rank(Outcome outcome, int view, int system) {
    double own = outcome.mean(system, view, 0);
    return Double.isNaN(own)
        ? 0
        : 1
            + (int)
                IntStream.range(0, plan().systems().size())
                    .filter(
                        other ->
                            outcome.mean(other, view, 0)
                                > own + outcome.tolerance(system, other, view, 0))
                    .count();
  }

  /** Compares two different systems. */
  public Comparison compare(Outcome outcome, int view, int node, int first, int second) {
    return Comparison.all(outcome, plan().systems().size(), view, node).stream()
        .flatMap(pair -> Stream.of(pair, pair.reversed()))
        .filter(pair -> pair.first() == first && pair.second() == second)
        .findAny()
        .orElseThrow(() -> new InputException("a system cannot be compared with itself"));
  }

  /** Returns every threshold for every system, in the views that care. */
  public List<Check> checks() {
    return IntStream.range(0, plan().systems().size())
        .mapToObj(this::checks)
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(check -> check.node().index()))
        .toList();
  }

  /** Returns those of one system. */
  public List<Check> checks(int system) {
    List<Check> checks = new ArrayList<>();
    for (AssessedNode node : context.withThresholds()) {
      for (int view = 0; view < plan().views().size(); view++) {
        if (counts(view, node.index())) {
          checks.add(new Check(overall, node, system, view));
        }
      }
    }
    return checks;
  }

  /** Returns the verdict on a node. */
  public Judgement verdict(Outcome outcome, int view, int node) {
    return Judgement.of(new Contest(this, outcome, view, node));
  }

  @Override
  public Judgement verdict(String view) {
    return verdict(overall, index(views(), "view", view), 0);
  }

  /** Says so if the other rule for misses ranks the systems differently in a view. */
  public Optional<String> ruleFlip(int view) {
    IntToDoubleFunction stated = system -> overall.mean(system, view, 0);
    IntToDoubleFunction instead = system -> overall.underOtherRule(system, view);
    List<Integer> ranked = rankedBy(stated);
    if (IntStream.range(1, ranked.size())
        .noneMatch(
            place ->
                instead.applyAsDouble(ranked.get(place))
                    > instead.applyAsDouble(ranked.get(place - 1)) + Estimate.ROUNDING)) {
      return Optional.empty();
    }
    Set<Missing> rules =
        details.values().stream()
            .map(detail -> detail.averaging().scenario().missing())
            .collect(Collectors.toSet());
    String own =
        rules.size() == 1 ? "with missing=" + rules.iterator().next() : "as the model has it";
    String other =
        rules.size() != 1
            ? "with each scenario's other rule"
            : "with missing=" + (rules.contains(Missing.SKIP) ? Missing.ZERO : Missing.SKIP);
    return Optional.of(
        "The ranking for "
            + plan().views().get(view).name().label()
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

  private String inOrder(IntToDoubleFunction value) {
    return rankedBy(value).stream()
        .map(
            system ->
                plan().systems().get(system).label()
                    + " "
                    + Numbers.fixed(value.applyAsDouble(system), 3))
        .collect(Collectors.joining(", "));
  }

  /** Returns the model's file, if it has one, and the data files. */
  public List<DataFile> inputs() {
    return Stream.concat(plan().file().stream(), dataFiles().stream()).toList();
  }

  /** Returns the data files. */
  public List<DataFile> dataFiles() {
    return plan().scenarios().stream()
        .map(ScenarioPlan::source)
        .filter(TrackSource.Files.class::isInstance)
        .map(TrackSource.Files.class::cast)
        .flatMap(
            files -> Stream.concat(Stream.of(files.truth()), files.estimates().values().stream()))
        .flatMap(series -> series.runs().stream())
        .distinct()
        .toList();
  }

  /** Returns the place of an id among some, or refuses with the nearest. */
  public static int index(List<String> ids, String noun, String id) {
    int index = ids.indexOf(id);
    if (index < 0) {
      throw new InputException("unknown " + noun + " " + Names.quote(id) + Names.suggest(id, ids));
    }
    return index;
  }

  /** Returns a scenario's outcome; for null, the mean. */
  public Outcome outcome(@Nullable String scenario) {
    return scenario == null ? overall : outcomes.get(index(scenarios(), "scenario", scenario));
  }

  @Override
  public List<String> systems() {
    return plan().systems().stream().map(ElementName::id).toList();
  }

  @Override
  public List<String> views() {
    return plan().views().stream().map(view -> view.name().id()).toList();
  }

  @Override
  public List<String> goals() {
    return plan().nodes().stream().map(node -> node.name().id()).toList();
  }

  @Override
  public List<String> scenarios() {
    return plan().scenarios().stream().map(scenario -> scenario.name().id()).toList();
  }

  @Override
  public String leadingView() {
    return views().get(plan().leadingView());
  }

  @Override
  public Score moe(@Nullable String scenario, String system, String view, String goal) {
    return Score.of(
        outcome(scenario),
        index(systems(), "system", system),
        index(views(), "view", view),
        index(goals(), "goal", goal));
  }

  @Override
  public Comparison difference(
      @Nullable String scenario, String view, String goal, String first, String second) {
    return compare(
        outcome(scenario),
        index(views(), "view", view),
        index(goals(), "goal", goal),
        index(systems(), "system", first),
        index(systems(), "system", second));
  }

  @Override
  public List<String> ranking(String view) {
    return ranked(overall, index(views(), "view", view)).stream().map(systems()::get).toList();
  }

  @Override
  public boolean thresholdsMet() {
    return checks().stream().allMatch(Check::isMet);
  }

  @Override
  public List<String> warnings() {
    return context.problems().list().stream().map(Problem::describe).toList();
  }
}
