package org.moeworkbench.engine.variant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.OpenFigure;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.ScenarioFindings;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedRescorer;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.function.Matrices;
import org.moeworkbench.model.Rule;

/**
 * The MOEs of a changed model, without their limits. Each is worked out when it is asked for. Not
 * for two threads.
 */
public final class Variant implements ChangedMoes {
  private final Findings present;
  private final ScoringContext context;
  private final List<KeptScenario> scenarios;
  private final Map<Integer, Changes> changesByView = new HashMap<>();
  private final Map<Integer, VariantRuns> runsByScenario = new HashMap<>();
  private final double[] values;
  private final double[] standIns;

  /**
   * What is taken for the figures that are not known.
   *
   * @param drawn values for some of them
   * @param atLowerBounds whether the others give their lower bounds, and not their MOEs
   */
  public record Figures(Map<OpenFigure.Place, Observation> drawn, boolean atLowerBounds) {
    /** As the model states them. */
    public static final Figures AS_STATED = new Figures(Map.of(), false);

    /** As thresholds take them. */
    public static final Figures LOWER_BOUNDS = new Figures(Map.of(), true);
  }

  Variant(Findings present, ScoringContext context, List<KeptScenario> scenarios) {
    this.present = present;
    this.context = context;
    this.scenarios = scenarios;
    values = new double[context.model().nodes().size()];
    standIns = new double[values.length];
  }

  /** Returns the changed model. */
  public AssessedModel model() {
    return context.model();
  }

  /** Returns the hierarchy as a view sees it. */
  public ViewHierarchy hierarchy(AssessedView view) {
    return context.hierarchies().get(view.index());
  }

  @Override
  public boolean counts(AssessedView view, AssessedNode node) {
    return hierarchy(view).counts(node.index());
  }

  @Override
  public double[] scenarioShares() {
    double[] weights = new double[scenarios.size()];
    double total = 0;
    for (AssessedScenario scenario : model().scenarios()) {
      weights[scenario.index()] = scenario.weight();
      total += scenario.weight();
    }
    return Matrices.scaled(weights, 1 / total);
  }

  @Override
  public double moe(
      double[] shares,
      AssessedSystem system,
      AssessedView view,
      AssessedNode node,
      Figures figures) {
    double sum = 0;
    for (int scenario = 0; scenario < shares.length; scenario++) {
      sum +=
          shares[scenario] == 0
              ? 0
              : shares[scenario] * moeIn(scenario, system, view, node, figures);
    }
    return Math.min(1, sum);
  }

  private Changes changes(int view) {
    return changesByView.computeIfAbsent(view, key -> new Changes(present.model(), model(), view));
  }

  private double moeIn(
      int scenario, AssessedSystem system, AssessedView view, AssessedNode node, Figures figures) {
    ScenarioFindings found = present.byScenario().get(scenario);
    if (!changes(view.index()).touch(node.index()) && figures.drawn.isEmpty()) {
      return figures.atLowerBounds
          ? found.outcome().bounds(system, view, node).low()
          : found.outcome().mean(system, view, node);
    }
    ViewHierarchy hierarchy = hierarchy(view);
    if (!hierarchy.counts(node.index())
        || lacksEvidence(found.outcome(), system, view, node.index())) {
      return Double.NaN;
    }
    KeptScenario kept = scenarios.get(scenario);
    if (!found.isSampled()) {
      scoreStated(kept.facts(system.index()), system, view.index(), node.index(), figures);
      hierarchy.combineRun(node.index(), values, standIns, goal -> true);
      return values[node.index()];
    }
    return runsByScenario
        .computeIfAbsent(scenario, key -> new VariantRuns(context, kept, this::changes))
        .mean(
            system.index(),
            view.index(),
            node.index(),
            values,
            standIns,
            facts -> scoreStated(facts, system, view.index(), node.index(), figures));
  }

  private boolean lacksEvidence(
      Outcome outcome, AssessedSystem system, AssessedView view, int node) {
    if (!model().nodes().get(node).isGoal()) {
      return Double.isNaN(outcome.mean(system, view, model().nodes().get(node)));
    }
    for (int child : hierarchy(view).combination(node).children()) {
      if (lacksEvidence(outcome, system, view, child)) {
        return true;
      }
    }
    return false;
  }

  /** Fills in the values and stand-ins of the stated requirements at and below a node. */
  private void scoreStated(
      KeptScenario.Facts kept, AssessedSystem system, int view, int top, Figures figures) {
    StatedScores before = figures.atLowerBounds ? kept.atLowerBounds() : kept.scores();
    ViewHierarchy hierarchy = context.hierarchies().get(view);
    int count = hierarchy.lastBelow(top) + 1 - top;
    System.arraycopy(before.values()[view], top, values, top, count);
    System.arraycopy(before.standIns()[view], top, standIns, top, count);
    StatedRescorer rescorer = new StatedRescorer(context, kept.plan(), system.index(), view);
    Changes changes = changes(view);
    for (int index = top; index < top + count; index++) {
      AssessedNode node = model().nodes().get(index);
      AssessedVariable variable = node.variable();
      if (node.rule() == Rule.JOINT && changes.touch(index) && hierarchy.counts(index)) {
        rescorer.fillStandIns(node, standIns);
      }
      if (variable == null || Double.isNaN(values[index])) {
        continue;
      }
      OptionalDouble drawn =
          figures.drawn.isEmpty()
              ? OptionalDouble.empty()
              : rescorer.scoreDrawn(
                  node,
                  input ->
                      Optional.ofNullable(
                          figures.drawn.get(
                              new OpenFigure.Place(
                                  kept.plan().scenario().index(), system.index(), input))));
      if (drawn.isPresent()) {
        values[index] = drawn.getAsDouble();
      } else if (changes.touch(index)) {
        boolean isLinear =
            !changes.touchFunction(index)
                && rescorer.isLinearInUsers(node)
                && !(figures.atLowerBounds && before.isOpen(view, index));
        values[index] =
            isLinear
                ? rescorer.weightedMean(node, before.values())
                : rescorer.score(node, figures.atLowerBounds);
      }
    }
  }
}
