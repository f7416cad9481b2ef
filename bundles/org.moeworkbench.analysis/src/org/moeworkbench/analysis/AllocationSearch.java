package org.moeworkbench.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.results.Findings;
import org.moeworkbench.engine.results.Score;
import org.moeworkbench.math.function.ClassFunction;
import org.moeworkbench.math.function.UserFunction;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.model.Measure;
import org.moeworkbench.model.Node;
import org.moeworkbench.model.Requirement;
import org.moeworkbench.model.meta.ModelQueries;

/**
 * Finds the factor by which each requirement's errors must shrink to reach an MOE. Requirements do
 * not affect each other, so one evaluation takes a step for them all.
 */
final class AllocationSearch {
  private static final double[] LADDER = {1.1, 1.25, 1.5, 2, 3, 5, 10, 100, 1e4, 1e6};

  private final WhatIfStudy study;
  private final QuestionFocus focus;
  private final double required;
  private final List<AssessedNode> requirements;

  /** By node: the divisors of its errors between which it comes to reach the MOE. */
  private final Map<Integer, Bisection> found = new HashMap<>();

  AllocationSearch(WhatIfStudy study, QuestionFocus focus, double required) {
    this.study = study;
    this.focus = focus;
    this.required = required;
    requirements = focus.requirements(study.present());
  }

  List<Allocation.Share> shares() {
    List<AssessedNode> open =
        requirements.stream()
            .filter(
                node -> !reaches(study.present(), node.index()) && !Double.isNaN(score(node).moe()))
            .filter(node -> functions(node).noneMatch(ClassFunction.class::isInstance))
            .toList();
    climb(open, 1);
    climb(open.stream().filter(this::canGrow).toList(), -1);
    double share = study.isExact() ? 1e-8 : 1e-3;
    while (!found.values().stream().allMatch(pair -> pair.isWithin(share))) {
      Findings findings = evaluate(divisors(Bisection::middle));
      found.replaceAll((node, pair) -> pair.after(pair.middle(), reaches(findings, node)));
    }
    return requirements.stream().map(this::share).toList();
  }

  /** Returns the findings with every factor applied. */
  Findings remedied() {
    return evaluate(divisors(Bisection::holds));
  }

  private Allocation.Share share(AssessedNode node) {
    Bisection pair = found.get(node.index());
    if (pair == null) {
      return new Allocation.Share(
          node,
          score(node),
          reaches(study.present(), node.index()) ? Allocation.Remedy.MET : Allocation.Remedy.NONE,
          Double.NaN);
    }
    return new Allocation.Share(
        node,
        score(node),
        pair.holds() > 1 ? Allocation.Remedy.SHRINK : Allocation.Remedy.GROW,
        Math.max(pair.holds(), 1 / pair.holds()));
  }

  /** A probability cannot be multiplied at will, and a bell gains nothing from larger errors. */
  private boolean canGrow(AssessedNode node) {
    return functions(node).allMatch(FunctionWidening::hasDirection)
        && Objects.requireNonNull(node.variable()).measure() != Measure.DETECTION_PROBABILITY;
  }

  private Stream<UserFunction> functions(AssessedNode node) {
    return InterestedUsers.of(node, focus.view()).orElseThrow().functions().stream();
  }

  private void climb(List<AssessedNode> nodes, int direction) {
    double before = 1;
    for (double rung : LADDER) {
      double divisor = Math.pow(rung, direction);
      Map<Integer, Double> divisors = new HashMap<>();
      nodes.stream()
          .filter(node -> !found.containsKey(node.index()))
          .forEach(node -> divisors.put(node.index(), divisor));
      if (divisors.isEmpty()) {
        return;
      }
      Findings findings = evaluate(divisors);
      for (int node : divisors.keySet()) {
        if (reaches(findings, node)) {
          found.put(node, new Bisection(divisor, before));
        }
      }
      before = divisor;
    }
  }

  private Map<Integer, Double> divisors(Function<Bisection, Double> choice) {
    return found.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> choice.apply(entry.getValue())));
  }

  private Findings evaluate(Map<Integer, Double> divisors) {
    AssessedModel model = study.present().model();
    return study.with(
        "the errors scaled",
        study.options(true),
        copy -> {
          List<Node> nodes = ModelQueries.nodes(copy);
          divisors.forEach(
              (node, divisor) ->
                  model
                      .nodes()
                      .get(node)
                      .functions()
                      .forEach(
                          (user, demand) -> {
                            if (focus.view().includes(user)) {
                              ModelQueries.acceptance(
                                      (Requirement) nodes.get(node), copy.getUsers().get(user))
                                  .orElseThrow()
                                  .setFunction(
                                      FunctionWidening.ofErrors(demand.function(), divisor));
                            }
                          }));
        });
  }

  private boolean reaches(Findings findings, int node) {
    return findings
            .outcome(focus.scenario())
            .bounds(focus.system(), focus.view(), findings.model().nodes().get(node))
            .low()
        >= required - Estimate.ROUNDING;
  }

  private Score score(AssessedNode node) {
    return study.present().outcome(focus.scenario()).score(focus.system(), focus.view(), node);
  }
}
