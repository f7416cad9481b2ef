package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedVariable;
import org.moeworkbench.engine.evidence.EvidenceSource;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.hierarchy.ViewHierarchy;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.math.message.Fix;
import org.moeworkbench.math.message.Message;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Missing;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.VariableKind;
import org.moeworkbench.tracks.match.MatchSummary;
import org.moeworkbench.tracks.read.RequiredMeasurands;

/**
 * The order of averaging in one scenario: for each view and node, the step at which it is combined.
 *
 * <p>A node that has a value in each frame is timed, and has a slot in the {@link Tallies}.
 */
public final class AveragingOrder {

  private final ScoringContext context;
  private final ScenarioPlan scenario;
  private final EvidenceSource source;
  private final RequiredMeasurands needs;
  private final Level[][] levels;
  private final GoalCombination[][] timedCombinations;
  private final int[][] slots;
  private final int[][] timed;
  private final int[] measurands;
  private final BitSet[] sampled;
  private final List<BitSet> coverages = new ArrayList<>();
  private final List<Integer> coverageBySlot = new ArrayList<>();
  private int slotCount;

  /** Works out the order. Faults go to the context's problems. */
  public AveragingOrder(ScoringContext context, ScenarioPlan scenario, EvidenceSource source) {
    this.context = context;
    this.scenario = scenario;
    this.source = source;
    needs = scenario.formulas().withDerived(source.needs());
    List<AssessedNode> nodes = context.model().nodes();
    int views = views();
    measurands =
        nodes.stream()
            .mapToInt(
                node -> {
                  AssessedVariable variable = node.variable();
                  return variable == null ? -1 : measurand(variable);
                })
            .toArray();
    levels = new Level[views][nodes.size()];
    timedCombinations = new GoalCombination[views][nodes.size()];
    slots = new int[views][nodes.size()];
    timed = new int[views][];
    sampled = new BitSet[views];
    for (int view = 0; view < views; view++) {
      int[] own = slots[view];
      sampled[view] = sampledNodes(view);
      for (int node = nodes.size() - 1; node >= 0; node--) {
        levels[view][node] =
            context.hierarchies().get(view).counts(node)
                ? levelOf(view, nodes.get(node))
                : Level.RUN;
        own[node] = levels[view][node] == Level.RUN ? -1 : slotCount++;
        if (own[node] >= 0) {
          coverageBySlot.add(coverage(view, node));
        }
      }
      timed[view] =
          IntStream.iterate(nodes.size() - 1, node -> node >= 0, node -> node - 1)
              .filter(node -> own[node] >= 0)
              .toArray();
    }
  }

  private int coverage(int view, int node) {
    BitSet below = new BitSet();
    if (measurands[node] >= 0) {
      below.set(measurands[node]);
    } else {
      Arrays.stream(timedCombinations[view][node].children())
          .forEach(child -> below.or(coverages.get(coverageOf(slots[view][child]))));
    }
    if (!coverages.contains(below)) {
      coverages.add(below);
    }
    return coverages.indexOf(below);
  }

  /**
   * Numbers the set of measurands that a slot's node rests on. Nodes that rest on the same lack a
   * score in the same samples.
   */
  int coverageOf(int slot) {
    return coverageBySlot.get(slot);
  }

  /** Returns how many such sets there are. */
  int coverages() {
    return coverages.size();
  }

  private BitSet sampledNodes(int view) {

    return context
        .hierarchies()
        .get(view)
        .restingOn(
            node ->
                measurands[node] >= 0
                    || Objects.requireNonNull(context.model().nodes().get(node).variable())
                        .isPerRun()
                    || restsOnOutputs(node));
  }

  /** Returns whether a node is a requirement on what some system's program puts out. */
  public boolean restsOnOutputs(int node) {
    AssessedVariable variable = context.model().nodes().get(node).variable();
    return variable != null
        && context.model().systems().stream()
            .anyMatch(system -> scenario.restsOnOutputs(system.index(), variable));
  }

  /** Returns what each sample has: what is measured, and what formulas make of that. */
  public RequiredMeasurands needs() {
    return needs;
  }

  /** Returns whether nothing at or below a node is sampled. */
  public boolean isStated(int view, int node) {
    return !sampled[view].get(node);
  }

  private Level levelOf(int view, AssessedNode node) {
    if (!node.isGoal()) {
      AssessedVariable variable = Objects.requireNonNull(node.variable());
      if (node.coverage() && variable.measure() != Measure.NONE) {
        context
            .problems()
            .error(
                context.placeOf(node),
                "coverage",
                "coverage compares two stated sets, but this variable is measured");
      }
      return measurand(variable) >= 0 ? Level.SAMPLE : Level.RUN;
    }
    GoalCombination combination = timedPart(view, node);
    timedCombinations[view][node.index()] = combination;
    int[] children = combination.children();
    Level level = node.per();
    for (int child : children) {
      Level known = knownPer(view, child);
      level = known.getValue() > level.getValue() ? known : level;
    }
    if (node.rule() == Rule.JOINT
        && node.per() == Level.RUN
        && children.length > 1
        && Arrays.stream(children).noneMatch(child -> knownPer(view, child) == Level.RUN)) {
      context
          .problems()
          .warn(
              context.placeOf(node),
              "per",
              "its children are averaged over the run before they are combined, so the joint rule"
                  + " loses their dependence and acts as the geometric one; combine them per sample"
                  + " to keep it");
    }
    if (level != Level.RUN && Arrays.stream(children).anyMatch(this::isDebiased)) {
      if (children.length > 1) {
        context
            .problems()
            .error(
                context.placeOf(node),
                "per",
                Message.of("a debiased requirement must be averaged before it is combined")
                    .fixedBy("use the correction 'paper', or on this goal", Fix.set("per", "run")));
      }
      return Level.RUN;
    }
    return level;
  }

  /** A joint goal takes its root after averaging, so it has an MOE only for a whole run. */
  private Level knownPer(int view, int node) {
    return context.model().nodes().get(node).rule() == Rule.JOINT ? Level.RUN : levels[view][node];
  }

  /**
   * A child that is known per run is the same in every sample, so a joint goal can take it out of
   * the mean and keep the dependence of the others.
   */
  private GoalCombination timedPart(int view, AssessedNode goal) {
    GoalCombination whole = context.hierarchies().get(view).combination(goal.index());
    if (goal.rule() != Rule.JOINT
        || Arrays.stream(whole.children()).noneMatch(child -> knownPer(view, child) == Level.RUN)) {
      return whole;
    }
    GoalCombination part =
        whole.among(child -> knownPer(view, child) != Level.RUN && !isDebiased(child));
    return part.children().length == 0 ? whole : part;
  }

  /** Returns how a timed goal combines in each sample or frame. */
  public GoalCombination timedCombination(int view, int goal) {
    return timedCombinations[view][goal];
  }

  /** Returns whether a node is a goal that combines MOEs of the whole run. */
  public boolean combinesPerRun(int view, int node) {
    ViewHierarchy hierarchy = context.hierarchies().get(view);
    return hierarchy.counts(node)
        && context.model().nodes().get(node).isGoal()
        && (levels[view][node] == Level.RUN
            || timedCombinations[view][node] != hierarchy.combination(node));
  }

  /** Returns whether a node has an MOE in each frame. */
  public boolean hasTimeline(int view, int node) {
    return slots[view][node] >= 0 && !combinesPerRun(view, node);
  }

  private boolean isDebiased(int node) {
    AssessedVariable variable = context.model().nodes().get(node).variable();
    ReferencePlan reference = variable == null ? null : scenario.references().get(variable.index());
    return reference != null && reference.isDebiased();
  }

  /** Returns what the scoring shares. */
  public ScoringContext context() {
    return context;
  }

  /** Returns the scenario. */
  public ScenarioPlan scenario() {
    return scenario;
  }

  /** Returns where its samples come from. */
  public EvidenceSource source() {
    return source;
  }

  /** Returns the index of what is measured for a variable in each sample, or -1. */
  public int measurand(AssessedVariable variable) {
    return variable.measurand().map(needs.measurands()::indexOf).orElse(-1);
  }

  /** Returns what a variable's errors are multiplied by to give them in its unit. */
  public double factor(AssessedVariable variable) {
    return variable.kind() == VariableKind.CLASS
        ? 1
        : needs.units().get(measurand(variable)).to(variable.unit());
  }

  Level level(int view, int node) {
    return levels[view][node];
  }

  /** Returns a view's timed nodes, each after its children. */
  public int[] timed(int view) {
    return timed[view];
  }

  /** Returns those of every view. */
  int[][] timed() {
    return timed;
  }

  /** Returns whether another order has the same nodes at the same steps. */
  boolean hasStepsOf(AveragingOrder other) {
    return Arrays.deepEquals(levels, other.levels)
        && coverages.equals(other.coverages)
        && coverageBySlot.equals(other.coverageBySlot);
  }

  /** Returns a node's slot, or -1 if it is not timed. */
  public int slot(int view, int node) {
    return slots[view][node];
  }

  /** Returns the number of slots. */
  public int slots() {
    return slotCount;
  }

  /**
   * Returns a timed node's MOE from the mean of its frames' scores. For a joint goal with children
   * that are known per run, it is that of the other children.
   */
  public double moe(double mean, int view, int node) {
    return context.model().nodes().get(node).rule() == Rule.JOINT
        ? timedCombinations[view][node].finish(mean)
        : mean;
  }

  /** Returns the index of what is measured for a node in each sample, or -1. */
  public int measurandOf(int node) {
    return measurands[node];
  }

  /**
   * Returns the measurands that one of several runs leaves blank throughout, if blanks would
   * otherwise be left out.
   */
  public BitSet withheld(MatchSummary counts) {
    BitSet withheld = new BitSet();
    for (int measurand = 0;
        source.runs() > 1
            && scenario.missing() == Missing.SKIP
            && measurand < counts.blank().length;
        measurand++) {
      withheld.set(measurand, counts.measured()[measurand] == 0 && counts.blank()[measurand] > 0);
    }
    return withheld;
  }

  /** Returns the number of views. */
  public int views() {
    return context.hierarchies().size();
  }
}
