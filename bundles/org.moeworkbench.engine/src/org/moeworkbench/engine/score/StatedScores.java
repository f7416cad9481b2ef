package org.moeworkbench.engine.score;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.plan.NodePlan;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.Stated;
import org.moeworkbench.engine.plan.VariablePlan;
import org.moeworkbench.engine.results.Outcome;
import org.moeworkbench.engine.results.StatedOutcome;
import org.moeworkbench.math.Cancellation;
import org.moeworkbench.model.Rule;

/**
 * The MOEs of what is stated of one system in one scenario.
 *
 * @param values by view and node: requirements only; NaN where nothing is stated
 * @param standIns by view and node; see {@link Hierarchy#combineRun}
 */
public record StatedScores(double[][] values, double[][] standIns) {
  /** Scores a system's facts and figures. Faults go to the context's problems. */
  public static StatedScores of(Context context, ScenarioPlan scenario, int system) {
    Plan plan = context.plan();
    StatedScores scores = new StatedScores(absent(plan), absent(plan));
    Map<Integer, Stated> stated = scenario.stated().get(system);
    for (NodePlan node : plan.nodes()) {
      VariablePlan variable = node.variable();
      Stated own = variable == null ? null : stated.get(variable.index());
      if (variable != null
          && own != null
          && !node.functions().isEmpty()
          && Cancellation.proceed()) {
        ReferencePlan reference = own.isFact() ? null : scenario.references().get(variable.index());
        context
            .problems()
            .check(
                own.source(),
                "value",
                () ->
                    scores.score(
                        context, node, new LawScorer(context, node, own.observation(), reference)));
      } else if (node.rule() == Rule.JOINT) {
        for (int view = 0; view < plan.views().size(); view++) {
          JointLaws joint = new JointLaws(context, scenario, stated, view);
          double[] standIns = scores.standIns[view];
          context.problems().check(node.name().source(), "rule", () -> joint.fill(node, standIns));
        }
      }
    }
    return scores;
  }

  private void score(Context context, NodePlan node, LawScorer scorer) {
    for (int view = 0; view < values.length; view++) {
      values[view][node.index()] =
          node.audience(context.plan().views().get(view)).map(scorer::score).orElse(Double.NaN);
    }
  }

  private static double[][] absent(Plan plan) {
    double[][] values = new double[plan.views().size()][plan.nodes().size()];
    Stream.of(values).forEach(row -> Arrays.fill(row, Double.NaN));
    return values;
  }

  /** Returns every node's MOE in a view, for a scenario with no other evidence. */
  public double[] combined(Context context, int view) {
    Hierarchy hierarchy = context.hierarchies().get(view);
    double[] all = values[view].clone();
    hierarchy.combineRun(all, standIns[view], goal -> true);
    hierarchy.blockedBy(node -> Double.isNaN(values[view][node])).stream()
        .forEach(node -> all[node] = Double.NaN);
    return all;
  }

  /** Returns the outcome of a scenario with no other evidence, from each system's scores. */
  public static Outcome outcome(Context context, List<StatedScores> systems) {
    return new StatedOutcome(
        systems.stream()
            .map(
                scores ->
                    IntStream.range(0, context.plan().views().size())
                        .mapToObj(view -> scores.combined(context, view))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new));
  }
}
