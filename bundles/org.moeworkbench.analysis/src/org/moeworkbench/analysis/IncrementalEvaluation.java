package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.meta.FieldValues;
import org.moeworkbench.model.meta.Problems;

/**
 * Evaluates a stated model with one weight or width changed, and works out only the integrals that
 * the change touches. It changes the plan and not the model, so it skips validation.
 */
final class IncrementalEvaluation {
  private final Plan plan;
  private final ScoringContext context;
  private final int shown;

  /** By scenario and system. */
  private final List<List<StatedScores>> present;

  private IncrementalEvaluation(Plan whole, int view) {
    // A threshold that is missed in any view puts a system out, so only without them is one view
    // enough.
    boolean thresholds = whole.nodes().stream().anyMatch(node -> !Double.isNaN(node.threshold()));
    shown = thresholds ? view : 0;
    plan =
        planOf(
            whole,
            thresholds ? whole.views() : List.of(whole.views().get(view)),
            whole.nodes(),
            whole.scenarios());
    context = new ScoringContext(plan, new Problems());
    present = score(context);
  }

  /**
   * Returns one, unless there are samples, or a joint goal, whose children are not scored apart.
   */
  static Optional<IncrementalEvaluation> of(WhatIfStudy study, int view) {
    Plan plan = study.present().plan();
    return study.isExact() && plan.nodes().stream().noneMatch(node -> node.rule() == Rule.JOINT)
        ? Optional.of(new IncrementalEvaluation(plan, view))
        : Optional.empty();
  }

  /** Returns the index of the view that was asked about, in the findings that this gives. */
  int view() {
    return shown;
  }

  /** Returns the findings with one value changed. */
  Findings with(SensitivityFactor varied, double value) {
    AssessedView view = plan.views().get(shown);
    int index = varied.index();
    return switch (varied.kind()) {
      case SCENARIO -> {
        ScenarioPlan old = plan.scenarios().get(index);
        yield combine(
            contextOf(
                plan.views(),
                plan.nodes(),
                replaced(
                    plan.scenarios(),
                    index,
                    new ScenarioPlan(
                        old.name(),
                        value,
                        old.stated(),
                        old.references(),
                        null,
                        old.missing(),
                        old.seed()))),
            present);
      }
      case MEMBER -> {
        FieldValues.number(MoePackage.Literals.MEMBER__WEIGHT, value);
        double[] weights = view.weights().clone();
        weights[index] = value;
        ScoringContext changed =
            contextOf(
                replaced(
                    plan.views(),
                    shown,
                    new AssessedView(view.name(), true, view.users(), weights, view.order())),
                plan.nodes(),
                plan.scenarios());
        yield combine(changed, score(changed));
      }
      case NODE -> {
        AssessedNode old = plan.nodes().get(index);
        yield combine(
            contextOf(
                plan.views(),
                replaced(plan.nodes(), index, nodeOf(old, index, value, old.functions())),
                plan.scenarios()),
            present);
      }
      case WIDTH ->
          combine(
              context,
              withFunction(plan.nodes().get(index), varied.user(), varied.function().apply(value)));
    };
  }

  private List<List<StatedScores>> withFunction(AssessedNode node, int user, String text) {
    SortedMap<Integer, AssessedNode.Demand> functions = new TreeMap<>(node.functions());
    functions.put(
        user,
        new AssessedNode.Demand(
            FunctionNotation.read(text, Objects.requireNonNull(node.variable()).unit()),
            text,
            node.functions().get(user).source()));
    List<List<StatedScores>> alone =
        score(contextOf(plan.views(), List.of(nodeOf(node, 0, 1, functions)), plan.scenarios()));
    return each(
        (scenario, system) -> {
          StatedScores old = present.get(scenario).get(system);
          return old.with(node.index(), alone.get(scenario).get(system));
        });
  }

  private List<List<StatedScores>> score(ScoringContext within) {
    List<List<StatedScores>> scores =
        each(
            (scenario, system) ->
                StatedScores.of(within, within.plan().scenarios().get(scenario), system));
    within.problems().requireNoError();
    return scores;
  }

  private List<List<StatedScores>> each(BiFunction<Integer, Integer, StatedScores> scores) {
    return IntStream.range(0, plan.scenarios().size())
        .mapToObj(
            scenario ->
                IntStream.range(0, plan.systems().size())
                    .mapToObj(system -> scores.apply(scenario, system))
                    .toList())
        .toList();
  }

  private static Findings combine(ScoringContext within, List<List<StatedScores>> scores) {
    return new Findings(
        within,
        scores.stream().map(systems -> StatedScores.outcome(within, systems)).toList(),
        Map.of());
  }

  private ScoringContext contextOf(
      List<AssessedView> views, List<AssessedNode> nodes, List<ScenarioPlan> scenarios) {
    return new ScoringContext(planOf(plan, views, nodes, scenarios), new Problems());
  }

  private static Plan planOf(
      Plan old, List<AssessedView> views, List<AssessedNode> nodes, List<ScenarioPlan> scenarios) {
    return new Plan(
        old.name(),
        old.text(),
        old.file(),
        old.systems(),
        views,
        0,
        nodes,
        old.variables(),
        scenarios);
  }

  private static AssessedNode nodeOf(
      AssessedNode old,
      int index,
      double weight,
      SortedMap<Integer, AssessedNode.Demand> functions) {
    return new AssessedNode(
        index,
        old.name(),
        old.parent(),
        old.depth(),
        weight,
        old.threshold(),
        old.isGoal(),
        old.rule(),
        old.per(),
        old.children(),
        old.variable(),
        old.coverage(),
        functions);
  }

  private static <T> List<T> replaced(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return copy;
  }
}
