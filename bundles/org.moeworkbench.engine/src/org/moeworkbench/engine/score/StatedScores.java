package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.engine.results.MoeRanges;
import org.moeworkbench.engine.results.MoeTable;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.StatedOutcome;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.math.distribution.EpistemicObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.model.Rule;

/**
 * The MOEs of what is stated of one system in one scenario.
 *
 * @param values by view and node: requirements only; NaN where nothing is stated
 * @param standIns by view and node; see {@link ViewHierarchy#combineRun}
 * @param errors by view and node: bounds on the numerical errors of both
 * @param open by view and node, for the requirements whose figure is not known
 */
public record StatedScores(
    double[][] values, double[][] standIns, double[][] errors, List<Map<Integer, OpenScore>> open) {
  /** Scores a system's facts and figures. Faults go to the context's problems. */
  public static StatedScores of(ScoringContext context, ScenarioPlan scenario, int system) {
    AssessedModel model = context.model();
    StatedScores scores =
        new StatedScores(
            absent(model),
            absent(model),
            new double[model.views().size()][model.nodes().size()],
            Stream.<Map<Integer, OpenScore>>generate(HashMap::new)
                .limit(model.views().size())
                .toList());
    scores.fill(context, scenario, system, variable -> true);
    return scores;
  }

  /**
   * Returns the scores of one run, from the scenario with that run's outputs. A requirement whose
   * output has no sample scores 0.
   */
  public StatedScores withOutputs(ScoringContext context, ScenarioPlan run, int system) {
    StatedScores scores = new StatedScores(copy(values), copy(standIns), copy(errors), open);
    Predicate<AssessedVariable> isPutOut = variable -> run.restsOnOutputs(system, variable);
    scores.fill(context.keepingNothing(), run, system, isPutOut);
    for (AssessedNode node : context.model().nodes()) {
      AssessedVariable variable = node.variable();
      for (int view = 0; variable != null && view < values.length; view++) {
        if (Double.isNaN(scores.values[view][node.index()])
            && context.hierarchies().get(view).counts(node.index())
            && isPutOut.test(variable)) {
          scores.values[view][node.index()] = 0;
        }
      }
    }
    return scores;
  }

  private static double[][] copy(double[][] byView) {
    return Stream.of(byView).map(double[]::clone).toArray(double[][]::new);
  }

  private void fill(
      ScoringContext context,
      ScenarioPlan scenario,
      int system,
      Predicate<AssessedVariable> isWanted) {
    AssessedModel model = context.model();
    Map<Integer, StatedValue> stated = scenario.stated().get(system);
    for (AssessedNode node : model.nodes()) {
      AssessedVariable variable = node.variable();
      StatedValue own = variable == null ? null : stated.get(variable.index());
      if (variable != null
          && own != null
          && !node.functions().isEmpty()
          && isWanted.test(variable)
          && Cancellation.proceed()) {
        ReferencePlan reference = own.isFact() ? null : scenario.references().get(variable.index());
        context
            .problems()
            .check(
                own.source(),
                own.field(),
                () ->
                    score(
                        context,
                        new KeptScores.Subject(scenario.scenario(), system, node, own, reference)));
      } else if (node.rule() == Rule.JOINT && !hasOpenChild(model, node, stated)) {
        for (int view = 0; view < model.views().size(); view++) {
          JointDistributions joint = new JointDistributions(context, scenario, system, view);
          double[] ownStandIns = standIns[view];
          double[] ownErrors = errors[view];
          context
              .problems()
              .check(context.placeOf(node), "rule", () -> joint.fill(node, ownStandIns, ownErrors));
        }
      }
    }
  }

  /** Such a child is refused when its own turn comes. */
  private static boolean hasOpenChild(
      AssessedModel model, AssessedNode goal, Map<Integer, StatedValue> stated) {
    return model.children(goal).stream()
        .filter(child -> child.weight() > 0 && !child.functions().isEmpty())
        .map(child -> stated.get(Objects.requireNonNull(child.variable()).index()))
        .anyMatch(own -> own != null && own.observation() instanceof EpistemicObservation);
  }

  private void score(ScoringContext context, KeptScores.Subject subject) {
    int node = subject.requirement().index();
    List<StatedScore> scores = context.kept().byView(context, subject, own -> scorer(own, subject));
    for (int view = 0; view < values.length; view++) {
      StatedScore score = scores.get(view);
      values[view][node] = score.moe().value();
      errors[view][node] = Math.max(errors[view][node], score.moe().error());
      OpenScore left = score.open();
      if (left != null) {
        open.get(view).put(node, left);
      }
    }
  }

  /** Returns what scores a figure, by view. */
  private static IntFunction<StatedScore> scorer(
      ScoringContext context, KeptScores.Subject subject) {
    AssessedNode node = subject.requirement();
    Observation observation = subject.figure().observation();
    Function<InterestedUsers, StatedScore> scorer;
    if (observation instanceof EpistemicObservation figure) {
      EpistemicScorer own = new EpistemicScorer(context, node, figure, subject.reference());
      scorer =
          users -> {
            EpistemicScorer.Scored scored = own.score(users);
            return new StatedScore(scored.moe(), scored.open());
          };
    } else {
      DistributionScorer own =
          new DistributionScorer(context, node, observation, subject.reference());
      scorer = users -> new StatedScore(own.score(users), null);
    }
    return view ->
        InterestedUsers.of(node, context.model().views().get(view))
            .map(scorer)
            .orElse(StatedScore.ABSENT);
  }

  /** Returns whether a figure is not known. */
  public boolean hasOpenFigure() {
    return open.stream().anyMatch(byNode -> !byNode.isEmpty());
  }

  /** Returns whether a requirement's figure is not known. */
  public boolean isOpen(int view, int requirement) {
    return open.get(view).containsKey(requirement);
  }

  /** Returns the scores with each requirement at its lower bound. */
  public StatedScores atLowerBounds() {
    return at(score -> score.bounds().low());
  }

  /** Returns them with each at its upper bound. */
  public StatedScores atUpperBounds() {
    return at(score -> score.bounds().high());
  }

  private StatedScores at(ToDoubleFunction<OpenScore> end) {
    double[][] moved = new double[values.length][];
    for (int view = 0; view < moved.length; view++) {
      double[] row = values[view].clone();
      open.get(view).forEach((node, score) -> row[node] = end.applyAsDouble(score));
      moved[view] = row;
    }
    return new StatedScores(moved, standIns, errors, open);
  }

  private static double[][] absent(AssessedModel model) {
    double[][] values = new double[model.views().size()][model.nodes().size()];
    Stream.of(values).forEach(row -> Arrays.fill(row, Double.NaN));
    return values;
  }

  /** Returns every node's MOE in a view, for a scenario with no other evidence. */
  public double[] combined(ScoringContext context, int view) {
    ViewHierarchy hierarchy = context.hierarchies().get(view);
    double[] all = values[view].clone();
    hierarchy.combineRun(all, standIns[view], goal -> true);
    hierarchy.restingOn(node -> Double.isNaN(values[view][node])).stream()
        .forEach(node -> all[node] = Double.NaN);
    return all;
  }

  /** Returns how far each node's MOE would rise if every integral were too low by its error. */
  private double[] combinedErrors(ScoringContext context, int view, double[] moes) {
    double[] raised = Matrices.plus(values[view], errors[view], 1);
    context
        .hierarchies()
        .get(view)
        .combineRun(raised, Matrices.plus(standIns[view], errors[view], 1), goal -> true);
    Arrays.setAll(raised, node -> raised[node] > moes[node] ? raised[node] - moes[node] : 0);
    return raised;
  }

  /** Returns the outcome of a scenario with no other evidence, from each system's scores. */
  public static Outcome outcome(ScoringContext context, List<StatedScores> systems) {
    Map<List<Integer>, double[]> moes = new HashMap<>();
    MoeTable.Rows combined =
        (system, view) ->
            moes.computeIfAbsent(
                List.of(system, view), key -> systems.get(system).combined(context, view));
    MoeTable means = new MoeTable(context.model(), combined);
    MoeTable errors =
        new MoeTable(
            context.model(),
            (system, view) ->
                systems.get(system).combinedErrors(context, view, combined.of(system, view)));
    if (systems.stream().noneMatch(StatedScores::hasOpenFigure)) {
      return new StatedOutcome(
          means, errors, new MoeRanges(means, means), new MoeRanges(means, means));
    }
    return new StatedOutcome(
        means,
        errors,
        ranges(context, systems, OpenScore::bounds),
        ranges(context, systems, OpenScore::plausible));
  }

  private static MoeRanges ranges(
      ScoringContext context, List<StatedScores> systems, Function<OpenScore, Limits> range) {
    List<StatedScores> lows =
        systems.stream().map(own -> own.at(score -> range.apply(score).low())).toList();
    List<StatedScores> highs =
        systems.stream().map(own -> own.at(score -> range.apply(score).high())).toList();
    return new MoeRanges(
        new MoeTable(context.model(), (system, view) -> lows.get(system).combined(context, view)),
        new MoeTable(context.model(), (system, view) -> highs.get(system).combined(context, view)));
  }
}
