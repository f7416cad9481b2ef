package org.moeworkbench.engine.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeworkbench.engine.elements.AssessedNode;
import org.moeworkbench.engine.hierarchy.GoalCombination;
import org.moeworkbench.engine.plan.InterestedUsers;
import org.moeworkbench.engine.plan.ReferencePlan;
import org.moeworkbench.engine.plan.ScenarioPlan;
import org.moeworkbench.engine.plan.StatedValue;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.distribution.ClassDistribution;
import org.moeworkbench.math.distribution.Distribution;
import org.moeworkbench.math.distribution.NumericObservation;
import org.moeworkbench.math.distribution.Observation;
import org.moeworkbench.math.distribution.TransformedDistribution;
import org.moeworkbench.math.function.Surface;
import org.moeworkbench.math.overlap.Overlap;
import org.moeworkbench.math.overlap.ShiftedMean;
import org.moeworkbench.math.stats.Estimate;
import org.moeworkbench.math.text.Names;

/**
 * The joint rule (27) on stated evidence. Requirements that draw on one distribution are integrated
 * together, and the result stands in for each of them, so that the geometric mean over all children
 * is (27).
 */
record JointDistributions(ScoringContext context, ScenarioPlan scenario, int system, int view) {
  void fill(AssessedNode goal, double[] standIns, double[] errors) {
    GoalCombination combination = context.hierarchies().get(view).combination(goal.index());
    int count = combination.children().length;
    Map<Integer, List<Integer>> byDistribution = new LinkedHashMap<>();
    Map<Integer, Integer> branches = new HashMap<>();
    for (int i = 0; i < count; i++) {
      AssessedNode child = context.model().nodes().get(combination.children()[i]);
      for (int distribution : distributionsUnder(child).distinct().toList()) {
        branches.merge(distribution, 1, Integer::sum);
        if (!child.isGoal()) {
          byDistribution.computeIfAbsent(distribution, key -> new ArrayList<>()).add(i);
        }
      }
    }
    if (branches.entrySet().stream()
        .anyMatch(
            entry ->
                entry.getValue()
                    > Math.max(1, byDistribution.getOrDefault(entry.getKey(), List.of()).size()))) {
      context
          .problems()
          .warn(
              context.placeOf(goal),
              "rule",
              "a goal below it draws on the same distribution as a sibling, and is taken as"
                  + " independent of it; put their requirements straight under this goal");
    }
    for (List<Integer> group : byDistribution.values()) {
      List<AssessedNode> members =
          group.stream().map(i -> context.model().nodes().get(combination.children()[i])).toList();
      double[] powers = group.stream().mapToDouble(i -> count * combination.weight(i)).toArray();
      if (members.size() > 1 || differsFromItsMoe(members.get(0), powers[0])) {
        Integral standIn =
            keptMeanOfProduct(goal, members, powers).root(Arrays.stream(powers).sum());
        for (AssessedNode member : members) {
          standIns[member.index()] = standIn.value();
          errors[member.index()] = standIn.error();
        }
      }
    }
  }

  /** Coverage and a debiased MOE have no score for one draw, so they enter as they are. */
  private boolean differsFromItsMoe(AssessedNode member, double power) {
    return Math.abs(power - 1) > Estimate.ROUNDING
        && !member.coverage()
        && !referenceError(member).map(ReferencePlan::isDebiased).orElse(false);
  }

  private Optional<ReferencePlan> referenceError(AssessedNode member) {
    return stated(member).isFact()
        ? Optional.empty()
        : Optional.ofNullable(scenario.references().get(variable(member)));
  }

  private Stream<Integer> distributionsUnder(AssessedNode node) {
    if (node.isGoal()) {
      return Arrays.stream(context.hierarchies().get(view).combination(node.index()).children())
          .mapToObj(context.model().nodes()::get)
          .flatMap(this::distributionsUnder);
    }
    return Stream.ofNullable(scenario.stated().get(system).get(variable(node)))
        .map(own -> own.shared().key());
  }

  private Integral keptMeanOfProduct(
      AssessedNode goal, List<AssessedNode> members, double[] powers) {
    List<KeptScores.Subject> factors =
        members.stream()
            .map(
                member ->
                    new KeptScores.Subject(
                        scenario.scenario(),
                        system,
                        member,
                        stated(member),
                        referenceError(member).orElse(null)))
            .toList();
    return context
        .kept()
        .ofProduct(
            context,
            factors,
            powers,
            view,
            members.size() == 1 ? members.get(0) : goal,
            scoring ->
                new JointDistributions(scoring, scenario, system, view)
                    .meanOfProduct(goal, members, powers));
  }

  private Integral meanOfProduct(AssessedNode goal, List<AssessedNode> members, double[] powers) {
    List<InterestedUsers> usersByView =
        members.stream()
            .map(
                member ->
                    InterestedUsers.of(member, context.model().views().get(view)).orElseThrow())
            .toList();
    if (members.size() == 1) {
      AssessedNode member = members.get(0);
      return new DistributionScorer(
              context, member, stated(member).observation(), referenceError(member).orElse(null))
          .meanOfPower(usersByView.get(0), powers[0]);
    }
    Observation whole = stated(members.get(0)).shared().whole();
    if (whole instanceof ClassDistribution classes) {
      return Integral.exact(
          IntStream.range(0, classes.chances().length)
              .mapToDouble(
                  k ->
                      classes.chances()[k]
                          * IntStream.range(0, powers.length)
                              .mapToDouble(
                                  i ->
                                      Math.pow(
                                          usersByView
                                              .get(i)
                                              .acceptance(classes.names().get(k), classes.truth()),
                                          powers[i]))
                              .reduce(1, (a, b) -> a * b))
              .sum());
    }
    int[] used =
        members.stream()
            .flatMapToInt(member -> Arrays.stream(stated(member).shared().places()))
            .distinct()
            .sorted()
            .toArray();
    List<Surface> factors = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      AssessedNode member = members.get(i);
      StatedValue own = stated(member);
      InputException.require(
          !member.coverage() && referenceError(member).isEmpty(),
          "the joint rule on one stated distribution takes neither coverage nor a reference error,"
              + " but "
              + Names.quote(member.id())
              + " has one; use the geometric rule");
      NumericObservation observed = (NumericObservation) own.observation();
      double[] reach = observed.distribution().reach(0);
      Surface surface =
          DistributionScorer.wrapped(
              usersByView.get(i).surface(own.shared().places().length, observed.axes()),
              member,
              Math.max(-reach[0], reach[1]));
      factors.add(
          new Surface.OnPart(
              surface,
              Arrays.stream(own.shared().places())
                  .map(place -> Arrays.binarySearch(used, place))
                  .toArray(),
              used.length));
    }
    Distribution together = ((NumericObservation) whole).distribution().select(used);
    ShiftedMean mean =
        Overlap.mean(
            new Surface.Product(factors, powers),
            together instanceof TransformedDistribution derived ? derived.enumerated() : together);
    double value = mean.at(new double[used.length]);
    context.checkError(goal, mean);
    return new Integral(value, mean.error());
  }

  private StatedValue stated(AssessedNode requirement) {
    return scenario.stated().get(system).get(variable(requirement));
  }

  private static int variable(AssessedNode requirement) {
    return Objects.requireNonNull(requirement.variable()).index();
  }
}
