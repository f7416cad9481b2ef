package org.moeworkbench.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedSystem;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.results.SampledValues;
import org.moeworkbench.engine.score.AveragingOrder;
import org.moeworkbench.engine.score.RunScorer;
import org.moeworkbench.engine.score.Tallies;
import org.moeworkbench.engine.score.TimeGrid;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.DiscreteDistribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.tracks.Recording;
import org.moeworkbench.tracks.column.DoubleColumn;
import org.moeworkbench.tracks.match.Samples;

/**
 * A bounded look at one system's samples, for charts: the errors of the first runs, and the first
 * run's scores.
 */
final class ChartSamples {
  /** Targets beyond so many get no chart of their own. */
  static final int MOST_TARGETS = 4;

  private static final int MOST_VALUES = 4096;

  private final AveragingOrder averaging;
  private final TimeGrid grid;
  private final Map<Integer, Thinned> values = new HashMap<>();
  private final Map<Integer, Map<String, Map<String, Double>>> classes = new HashMap<>();

  /** By target, a row for each cell. */
  private final Tallies[] byTarget = new Tallies[MOST_TARGETS];

  private Tallies firstRun;

  /** Starts an empty one. */
  ChartSamples(AveragingOrder averaging, TimeGrid grid) {
    this.averaging = averaging;
    this.grid = grid;
    Arrays.setAll(byTarget, target -> new Tallies(grid.cells() + 1, averaging.slots()));
    firstRun = new Tallies(grid.cells(), averaging.slots());
  }

  /** Takes a batch that the scorer has just scored. */
  void add(Samples samples, RunScorer scorer, boolean isFirstRun) {
    for (AssessedVariable variable : averaging.context().model().variables()) {
      int measurand = averaging.measurand(variable);
      if (measurand >= 0 && variable.kind() == VariableKind.CLASS) {
        addClasses(
            samples, measurand, classes.computeIfAbsent(variable.index(), key -> new TreeMap<>()));
      } else if (measurand >= 0
          && averaging.needs().units().get(measurand).isLike(variable.unit())) {
        double[][] errors = samples.errors(measurand);
        double factor = averaging.factor(variable);
        Thinned kept = values.computeIfAbsent(variable.index(), key -> new Thinned());
        for (int i = 0; i < samples.size(); i++) {
          int sample = i;
          if (!Double.isNaN(errors[0][i]) && kept.wantsNext()) {
            double[] error = new double[errors.length];
            Arrays.setAll(error, axis -> errors[axis][sample] * factor);
            kept.add(error);
          }
        }
      }
    }
    if (isFirstRun
        && samples.truth().ids().size() > 1
        && samples.truth().ids().size() <= MOST_TARGETS) {
      for (int view = 0; view < averaging.context().hierarchies().size(); view++) {
        for (int node : averaging.timed(view)) {
          addTargets(
              samples, scorer, scorer.scores().ofSamples(view, node), averaging.slot(view, node));
        }
      }
    }
  }

  private static void addClasses(
      Samples samples, int measurand, Map<String, Map<String, Double>> sums) {
    Recording estimate = samples.estimate();
    DoubleColumn labels = estimate.rows().column(Recording.CLASS);
    DoubleColumn[] chances =
        IntStream.range(0, labels.length() > 0 ? 0 : estimate.classes().size())
            .mapToObj(k -> estimate.rows().column(Recording.chanceKey(k)))
            .toArray(DoubleColumn[]::new);
    double[] truths = samples.errors(measurand)[0];
    List<String> trueClasses = samples.truth().classes();
    double[][] chancesByTruth = new double[trueClasses.size()][];
    for (int i = 0; i < samples.size(); i++) {
      if (Double.isNaN(truths[i])) {
        continue;
      }
      int truth = (int) truths[i];
      int row = samples.rows()[i];
      if (labels.length() > 0) {
        add(sums, trueClasses.get(truth), estimate.classes().get((int) labels.get(row)), 1);
      } else if (chancesByTruth[truth] == null) {
        chancesByTruth[truth] = new double[chances.length];
      }
      for (int k = 0; k < chances.length; k++) {
        chancesByTruth[truth][k] += chances[k].get(row);
      }
    }
    for (int truth = 0; truth < chancesByTruth.length; truth++) {
      for (int k = 0; chancesByTruth[truth] != null && k < chances.length; k++) {
        add(sums, trueClasses.get(truth), estimate.classes().get(k), chancesByTruth[truth][k]);
      }
    }
  }

  private static void add(
      Map<String, Map<String, Double>> sums, String truth, String reported, double share) {
    sums.computeIfAbsent(truth, key -> new LinkedHashMap<>()).merge(reported, share, Double::sum);
  }

  private void addTargets(Samples samples, RunScorer scorer, double[] scores, int slot) {
    boolean zero = averaging.scenario().missing() == Missing.ZERO;
    for (int frame = 0, i = 0, miss = 0; scores.length > 0 && frame < samples.frames(); frame++) {
      for (int end = miss + samples.misses(frame); zero && miss < end; miss++) {
        byTarget[samples.missedTargets()[miss]].addScores(scorer.cellOf(frame), slot, 0, 1);
      }
      for (; i < samples.frameEnds()[frame]; i++) {
        if (!Double.isNaN(scores[i])) {
          byTarget[samples.targets()[i]].addScores(scorer.cellOf(frame), slot, scores[i], 1);
        }
      }
    }
  }

  /** Keeps the first run's tallies. */
  void keepFirstRun(Tallies cells) {
    firstRun = cells.copy();
  }

  /** Takes a run's value of a per-run variable. */
  void addMeasure(AssessedVariable variable, double value) {
    Thinned kept = values.computeIfAbsent(variable.index(), key -> new Thinned());
    if (!Double.isNaN(value) && kept.wantsNext()) {
      kept.add(new double[] {value});
    }
  }

  /** Takes what a program put out for a variable in a run, or a formula made of that. */
  void addOutput(AssessedVariable variable, Observation output) {
    if (output instanceof ClassDistribution shares) {
      Map<String, Double> row =
          classes
              .computeIfAbsent(variable.index(), key -> new TreeMap<>())
              .computeIfAbsent("", key -> new LinkedHashMap<>());
      shares.names().forEach(name -> row.merge(name, shares.chance(name), Double::sum));
    } else if (output instanceof NumericObservation observed) {
      Thinned kept = values.computeIfAbsent(variable.index(), key -> new Thinned());
      DiscreteDistribution points =
          observed.distribution() instanceof TransformedDistribution derived
              ? derived.approximately()
              : (DiscreteDistribution) observed.distribution();
      Stream.of(points.values()).filter(value -> kept.wantsNext()).forEach(kept::add);
    }
  }

  /** Returns an even choice of each variable's observed values. */
  Stream<SampledValues> sampledValues(AssessedSystem system) {
    return averaging.context().model().variables().stream()
        .map(
            variable ->
                new SampledValues(
                    system,
                    variable,
                    values.getOrDefault(variable.index(), new Thinned()).kept,
                    variable.axes(),
                    classes.getOrDefault(variable.index(), Map.of())))
        .filter(sampled -> !sampled.values().isEmpty() || !sampled.classes().isEmpty());
  }

  /**
   * Returns a timed node's MOE in each cell of the first run, for one of the first targets or with
   * -1 for all.
   */
  double[] timeline(int view, int node, int target) {
    int slot = averaging.slot(view, node);
    return IntStream.range(0, grid.cells())
        .mapToDouble(
            cell ->
                target < 0
                    ? averaging.moe(firstRun.mean(cell, slot), view, node)
                    : byTarget[target].mean(cell, slot))
        .toArray();
  }

  /** A seeded reservoir. Taking every n-th value instead could lock on to one target. */
  private static final class Thinned {
    private final List<double[]> kept = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private long seen;

    boolean wantsNext() {
      return ++seen <= MOST_VALUES || random.nextDouble() * seen < MOST_VALUES;
    }

    void add(double[] value) {
      if (kept.size() < MOST_VALUES) {
        kept.add(value);
      } else {
        kept.set(random.nextInt(MOST_VALUES), value);
      }
    }
  }
}
