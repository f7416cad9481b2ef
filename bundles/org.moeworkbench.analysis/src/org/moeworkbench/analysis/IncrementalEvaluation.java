package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.moeworkbench.engine.Options;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.elements.AssessedScenario;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.engine.plan.Plan;
import org.moeworkbench.engine.plan.Planner;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.score.ScoringContext;
import org.moeworkbench.engine.score.StatedScores;
import org.moeworkbench.math.notation.FunctionNotation;
import org.moeworkbench.model.MoePackage;
import org.moeworkbench.model.Rule;
import org.moeworkbench.model.check.diagnosis.Problems;
import org.moeworkbench.model.meta.FieldValues;

/**
 * Evaluates a stated model with one weight or width changed, and works out only the integrals that
 * the change touches. It changes the plan and not the model, so it skips validation.
 */
final class IncrementalEvaluation {
  private final Findings present;
  private final Plan plan;
  private final AssessedModel model;
  private final AssessedView view;

  /** By scenario and system. */
  private final List<List<StatedScores>> scores;

  private IncrementalEvaluation(WhatIfStudy study, AssessedView asked) {
    present = study.present();
    AssessedModel whole = present.model();
    // A threshold that is missed in any view puts a system out, so only without them is one view
    // enough.
    boolean thresholds = whole.nodes().stream().anyMatch(AssessedNode::hasThreshold);
    view =
        thresholds
            ? asked
            : new AssessedView(0, asked.name(), asked.isGroup(), asked.members(), asked.order());
    model =
        whole.with(thresholds ? whole.views() : List.of(view), whole.nodes(), whole.scenarios());
    plan = Planner.plan(study.model(), Options.defaults(), new Problems());
    scores = score(model);
  }

  /**
   * Returns one, unless there are samples, or a joint goal, whose children are not scored apart.
   */
  static Optional<IncrementalEvaluation> of(WhatIfStudy study, AssessedView view) {
    return study.isExact()
            && study.present().model().nodes().stream().noneMatch(node -> node.rule() == Rule.JOINT)
        ? Optional.of(new IncrementalEvaluation(study, view))
        : Optional.empty();
  }

  /** Returns the view that was asked about, as the findings that this gives know it. */
  AssessedView view() {
    return view;
  }

  /** Returns the findings with one value changed. */
  Findings with(SensitivityFactor varied, double value) {
    int index = varied.index();
    return switch (varied.kind()) {
      case SCENARIO ->
          combine(
              model.with(
                  model.views(),
                  model.nodes(),
                  replaced(
                      model.scenarios(),
                      index,
                      new AssessedScenario(index, model.scenarios().get(index).name(), value))),
              scores);
      case MEMBER -> {
        FieldValues.number(MoePackage.Literals.MEMBER__WEIGHT, value);
        List<AssessedView.Member> members =
            replaced(
                view.members(),
                index,
                new AssessedView.Member(view.members().get(index).user(), value));
        AssessedModel changed =
            model.with(
                replaced(
                    model.views(),
                    view.index(),
                    new AssessedView(view.index(), view.name(), true, members, view.order())),
                model.nodes(),
                model.scenarios());
        yield combine(changed, score(changed));
      }
      case NODE -> {
        AssessedNode old = model.nodes().get(index);
        yield combine(
            model.with(
                model.views(),
                replaced(model.nodes(), index, old.with(index, value, old.functions())),
                model.scenarios()),
            scores);
      }
      case WIDTH ->
          combine(
              model,
              withFunction(
                  model.nodes().get(index), varied.user(), varied.function().apply(value)));
    };
  }

  private List<List<StatedScores>> withFunction(AssessedNode node, int user, String text) {
    SortedMap<Integer, AssessedNode.Demand> functions = new TreeMap<>(node.functions());
    functions.put(
        user,
        new AssessedNode.Demand(
            FunctionNotation.read(text, Objects.requireNonNull(node.variable()).unit()), text));
    List<List<StatedScores>> alone =
        score(model.with(model.views(), List.of(node.with(0, 1, functions)), model.scenarios()));
    return each(
        (scenario, system) ->
            scores.get(scenario).get(system).with(node.index(), alone.get(scenario).get(system)));
  }

  private List<List<StatedScores>> score(AssessedModel changed) {
    ScoringContext context = contextOf(changed);
    List<List<StatedScores>> all =
        each(
            (scenario, system) -> StatedScores.of(context, plan.scenarios().get(scenario), system));
    context.problems().requireNoError();
    return all;
  }

  private List<List<StatedScores>> each(BiFunction<Integer, Integer, StatedScores> scoresOf) {
    return model.scenarios().stream()
        .map(
            scenario ->
                model.systems().stream()
                    .map(system -> scoresOf.apply(scenario.index(), system.index()))
                    .toList())
        .toList();
  }

  private Findings combine(AssessedModel changed, List<List<StatedScores>> byScenario) {
    ScoringContext context = contextOf(changed);
    return new Findings(
        changed,
        context.hierarchies(),
        changed.scenarios().stream()
            .map(
                scenario ->
                    present
                        .byScenario()
                        .get(scenario.index())
                        .with(
                            scenario,
                            StatedScores.outcome(context, byScenario.get(scenario.index()))))
            .toList(),
        present.provenance());
  }

  private ScoringContext contextOf(AssessedModel changed) {
    return new ScoringContext(plan.with(changed), new Problems());
  }

  private static <T> List<T> replaced(List<T> list, int index, T item) {
    List<T> copy = new ArrayList<>(list);
    copy.set(index, item);
    return copy;
  }
}
