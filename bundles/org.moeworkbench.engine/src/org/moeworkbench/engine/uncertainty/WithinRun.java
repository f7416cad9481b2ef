package org.moeworkbench.engine.uncertainty;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunValues;
import org.moeworkbench.engine.score.Tallies;
import org.moeworkbench.math.stats.Limits;
import org.moeworkbench.math.stats.Scatter;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.VariableKind;

/**
 * The scatter within one run in one view, from how much each of its cells moves each MOE. A
 * difference is taken cell by cell, so what the systems share cancels.
 */
public final class WithinRun implements Sampling {
  /** The least step over which a goal's slope is taken. */
  private static final double LEAST_STEP = 1e-6;

  private record Key(int system, int node) {}

  private final AveragingOrder averaging;
  private final RunValues values;
  private final int view;
  private final Map<Integer, ScoredRun> runs;
  private final Map<Integer, double[]> moes = new HashMap<>();
  private final Map<Key, Influence> influences = new HashMap<>();
  private final Map<Key, Scatter> scatters = new HashMap<>();

  /** Takes the run of each system that has tracks. */
  public WithinRun(
      AveragingOrder averaging, RunValues values, int view, Map<Integer, ScoredRun> runs) {
    this.averaging = averaging;
    this.values = values;
    this.view = view;
    this.runs = runs;
    for (int system = 0; system < averaging.context().model().systems().size(); system++) {
      ScoredRun run = runs.get(system);
      moes.put(
          system,
          run == null
              ? values.ofFacts(system, view)
              : run.values().of(system, view, run.tally(), run.counts()));
    }
  }

  @Override
  public double mean(int system, int node) {
    return Math.min(1, moes.get(system)[node]);
  }

  @Override
  public Scatter scatter(int system, int node) {
    return scatters.computeIfAbsent(
        new Key(system, node), key -> scatterOf(influence(system, node)));
  }

  @Override
  public Scatter scatterOfDifference(int first, int second, int node) {
    return scatterOf(influence(first, node).plus(influence(second, node).times(-1)));
  }

  @Override
  public Limits leastLimits(int system, int node) {
    double mean = mean(system, node);
    Scatter scatter = scatter(system, node);
    if (averaging.restsOnOutputs(node)) {
      return Limits.NONE;
    }
    if (isPerRunMeasure(node)) {
      Limits limits = measure(system, node).scoreLimits(values.function(view, node));
      return limits.high() > limits.low() ? limits : limits.union(scatter.unseenLimits(mean));
    }
    // However alike a classifier's probabilities are, it may yet be quite wrong.
    return variable(node).filter(variable -> variable.kind() == VariableKind.CLASS).isPresent()
        ? Limits.ofUnseenOutcomes(mean, scatter.observations())
        : scatter.unseenLimits(mean);
  }

  /** Two scores differ no more surely than the measures that they come from. */
  @Override
  public double leastError(int first, int second, int node) {
    double error = Sampling.super.leastError(first, second, node);
    double difference = Math.abs(mean(first, node) - mean(second, node));
    if (!isPerRunMeasure(node) || difference == 0) {
      return error;
    }
    MeasureInRun one = measure(first, node);
    MeasureInRun other = measure(second, node);
    double variance = scatterOf(one.influence().plus(other.influence().times(-1))).variance();
    return Math.max(
        error, difference * Math.sqrt(variance) / Math.abs(one.value() - other.value()));
  }

  private Scatter scatterOf(Influence influence) {
    return influence.scatter(areIndependent());
  }

  private boolean areIndependent() {
    return runs.values().iterator().next().cells().areIndependent();
  }

  private Optional<AssessedVariable> variable(int node) {
    return Optional.ofNullable(averaging.context().model().nodes().get(node).variable());
  }

  private boolean isPerRunMeasure(int node) {
    return variable(node).filter(AssessedVariable::isPerRun).isPresent();
  }

  private MeasureInRun measure(int system, int node) {
    ScoredRun run = runs.get(system);
    AssessedVariable variable = variable(node).orElseThrow();
    return MeasureInRun.of(
        variable,
        values.measure(system, variable, run.tally(), run.counts()),
        run.cells(),
        run.counts().targets());
  }

  private Influence influence(int system, int node) {
    Key key = new Key(system, node);
    Influence influence = influences.get(key);
    if (influence == null) {
      influence =
          averaging.combinesPerRun(view, node)
              ? ofGoal(system, node)
              : isPerRunMeasure(node)
                  ? measure(system, node).scoreInfluence(values.function(view, node))
                  : averaging.restsOnOutputs(node)
                      ? Influence.unknown(runs.get(system).cells().scores().rows())
                      : ofFrames(system, node);
      influences.put(key, influence);
    }
    return influence;
  }

  /** Returns the influence on the MOE that a timed node's frames give. */
  private Influence ofFrames(int system, int node) {
    RunCells cells = runs.get(system).cells();
    Tallies tallies = cells.scores();
    int slot = averaging.slot(view, node);
    Influence onMean =
        Influence.onRatio(
                tallies.rows(),
                cell -> tallies.sum(cell, slot),
                cell -> tallies.frames(cell, slot),
                leastTime(cells, node))
            .ifObservedIn(areIndependent() ? 2 : Scatter.LEAST_STEPS);
    return averaging.context().model().nodes().get(node).rule() == Rule.JOINT
        ? through(
            onMean, runs.get(system).tally().mean(slot), mean -> averaging.moe(mean, view, node))
        : onMean;
  }

  private double leastTime(RunCells cells, int node) {
    int measurand = averaging.measurandOf(node);
    return measurand >= 0
        ? cells.leastCorrelationTime(measurand)
        : Arrays.stream(averaging.timedCombination(view, node).children())
            .mapToDouble(child -> leastTime(cells, child))
            .average()
            .orElseThrow();
  }

  private Influence ofGoal(int system, int goal) {
    GoalCombination combination = averaging.context().hierarchies().get(view).combination(goal);
    int[] children = combination.children();
    int slot = averaging.slot(view, goal);
    // In a joint goal, the MOE of the timed children together stands in for each of them.
    IntPredicate isJoined =
        child ->
            slot >= 0
                && Arrays.stream(averaging.timedCombination(view, goal).children())
                    .anyMatch(each -> each == child);
    double[] own =
        Arrays.stream(children)
            .mapToDouble(
                child ->
                    isJoined.test(child)
                        ? averaging.moe(runs.get(system).tally().mean(slot), view, goal)
                        : mean(system, child))
            .toArray();
    return IntStream.range(0, children.length)
        .filter(i -> !averaging.isStated(view, children[i]))
        .mapToObj(
            i ->
                through(
                    isJoined.test(children[i])
                        ? ofFrames(system, goal)
                        : influence(system, children[i]),
                    own[i],
                    value -> {
                      double[] changed = own.clone();
                      changed[i] = value;
                      return combination.of(changed);
                    }))
        .reduce(Influence::plus)
        .orElseThrow();
  }

  /**
   * Passes an influence through a function, by its slope over two standard errors either way: a
   * root has no slope at 0.
   */
  private Influence through(Influence influence, double value, DoubleUnaryOperator function) {
    double step = Math.max(LEAST_STEP, 2 * Math.sqrt(scatterOf(influence).variance()));
    double low = Math.max(0, value - step);
    double high = Math.min(1, value + step);
    return influence.times(
        (function.applyAsDouble(high) - function.applyAsDouble(low)) / (high - low));
  }
}
