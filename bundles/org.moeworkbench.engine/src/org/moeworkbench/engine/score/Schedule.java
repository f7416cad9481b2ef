package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.TrackSource;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.model.Level;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.VariableKind;

/**
 * The order of averaging in one scenario: for each view and node, the step at which it is combined.
 *
 * <p>A node that has a value in each frame is timed, and has a slot. A run's tally holds a sum and
 * a count of frames for each slot, and then the counts from which the per-run measures follow.
 * Tallies of parts of a run add up, which is what the bootstrap resamples.
 */
public final class Schedule {
  /** The counts at the end of a tally. */
  enum Count {
    SCORED,
    MISSED,
    FALSE,
    FRAMES,
    BREAKS
  }

  private final Context context;
  private final ScenarioPlan scenario;
  private final TrackSource source;
  private final Level[][] levels;
  private final int[][] slots;
  private final int[][] timed;
  private int slotCount;

  /** Works out the order. Faults go to the context's problems. */
  public Schedule(Context context, ScenarioPlan scenario, TrackSource source) {
    this.context = context;
    this.scenario = scenario;
    this.source = source;
    List<NodePlan> nodes = context.plan().nodes();
    int views = context.hierarchies().size();
    levels = new Level[views][nodes.size()];
    slots = new int[views][nodes.size()];
    timed = new int[views][];
    for (int view = 0; view < views; view++) {
      int[] own = slots[view];
      for (int node = nodes.size() - 1; node >= 0; node--) {
        levels[view][node] =
            context.hierarchies().get(view).counts(node)
                ? levelOf(view, nodes.get(node))
                : Level.RUN;
        own[node] = levels[view][node] == Level.RUN ? -1 : slotCount++;
      }
      timed[view] =
          IntStream.iterate(nodes.size() - 1, node -> node >= 0, node -> node - 1)
              .filter(node -> own[node] >= 0)
              .toArray();
    }
  }

  private Level levelOf(int view, NodePlan node) {
    if (!node.isGoal()) {
      VariablePlan variable = Objects.requireNonNull(node.variable());
      if (node.coverage() && variable.measure() != Measure.NONE) {
        context
            .problems()
            .error(
                node.name().source(),
                "coverage",
                "coverage compares two stated sets, but this variable is measured");
      }
      return measurand(variable) >= 0 ? Level.SAMPLE : Level.RUN;
    }
    int[] children = context.hierarchies().get(view).mix(node.index()).children();
    Level level = node.per();
    for (int child : children) {
      // A joint goal takes its root after averaging, so it has an MOE only for a whole run.
      Level known =
          context.plan().nodes().get(child).rule() == Rule.JOINT ? Level.RUN : levels[view][child];
      level = known.getValue() > level.getValue() ? known : level;
    }
    if (level != Level.RUN && Arrays.stream(children).anyMatch(this::isDebiased)) {
      if (children.length > 1) {
        context
            .problems()
            .error(
                node.name().source(),
                "per",
                "a debiased requirement must be averaged before it is combined; set per=\"run\" on"
                    + " this goal, or use the correction 'paper'");
      }
      return Level.RUN;
    }
    return level;
  }

  private boolean isDebiased(int node) {
    VariablePlan variable = context.plan().nodes().get(node).variable();
    ReferencePlan reference = variable == null ? null : scenario.references().get(variable.index());
    return reference != null && reference.isDebiased();
  }

  /** Returns what the scoring shares. */
  public Context context() {
    return context;
  }

  /** Returns the scenario. */
  public ScenarioPlan scenario() {
    return scenario;
  }

  /** Returns where its samples come from. */
  public TrackSource source() {
    return source;
  }

  /** Returns the index of what is measured for a variable in each sample, or -1. */
  public int measurand(VariablePlan variable) {
    return variable.measurand().map(source.needs().measurands()::indexOf).orElse(-1);
  }

  /** Returns what a variable's errors are multiplied by to give them in its unit. */
  public double factor(VariablePlan variable) {
    return variable.kind() == VariableKind.CLASS
        ? 1
        : source.needs().units().get(measurand(variable)).to(variable.unit());
  }

  Level level(int view, int node) {
    return levels[view][node];
  }

  /** Returns a view's timed nodes, each after its children. */
  public int[] timed(int view) {
    return timed[view];
  }

  /** Returns a node's slot, or -1 if it is not timed. */
  public int slot(int view, int node) {
    return slots[view][node];
  }

  /** Returns the number of slots. */
  public int slots() {
    return slotCount;
  }

  /** Returns the length of a tally. */
  public int tallySize() {
    return 2 * slotCount + Count.values().length;
  }

  int place(Count count) {
    return 2 * slotCount + count.ordinal();
  }

  /** Returns a timed node's MOE from a tally; NaN if no frame has one. */
  public double mean(double[] tally, int view, int node) {
    int slot = slots[view][node];
    double mean = tally[2 * slot] / tally[2 * slot + 1];
    return context.plan().nodes().get(node).rule() == Rule.JOINT
        ? context.hierarchies().get(view).mix(node).finish(mean)
        : mean;
  }

  /** Returns whether a tally holds a frame. */
  public boolean hasFrames(double[] tally) {
    return tally[place(Count.FRAMES)] > 0;
  }
}
